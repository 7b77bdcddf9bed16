package org.pitchline.diagram;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pitchline.diagram.scene.Palette;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.sheet.TitleBlock;
import org.pitchline.model.layout.Axis;

/** A tab for each axis, with its verdict. All tabs share one control. */
final class AxisTabs {
  /** Of a longer list of axes, only those around the shown one get a tab. */
  private static final int MOST_TABS = 41;

  private final CTabFolder folder;

  AxisTabs(Composite parent, Consumer<String> onChoice) {
    folder = new CTabFolder(parent, SWT.FLAT | SWT.BOTTOM);
    folder.addListener(SWT.Selection, event -> onChoice.accept((String) event.item.getData()));
  }

  Composite folder() {
    return folder;
  }

  void show(List<Axis> axes, int shown, Control content) {
    int first = Math.max(0, Math.min(shown - MOST_TABS / 2, axes.size() - MOST_TABS));
    int count = Math.max(1, Math.min(MOST_TABS, axes.size()));
    while (folder.getItemCount() < count) {
      new CTabItem(folder, SWT.NONE).setControl(content);
    }
    for (int i = 0; i < Math.min(count, axes.size()); i++) {
      Axis axis = axes.get(first + i);
      folder
          .getItem(i)
          .setText(" " + TitleBlock.signOf(axis.getVerdict()) + " " + axis.getName() + " ");
      folder.getItem(i).setData(axis.getName());
    }
    folder.setSelection(Math.max(0, shown - first));
    while (folder.getItemCount() > count) {
      folder.getItem(count).dispose();
    }
    // Adding or removing a tab that is not selected hides its control, which is everyone's.
    content.setVisible(true);
    folder.setTabHeight(axes.size() > 1 ? SWT.DEFAULT : 0);
    content.setBounds(folder.getClientArea());
  }

  void paintWith(Palette palette) {
    folder.setBackground(palette.colour(Ink.PAPER));
    folder.setForeground(palette.colour(Ink.FAINT));
    folder.setSelectionBackground(palette.colour(Ink.ACCENT_WASH));
    folder.setSelectionForeground(palette.colour(Ink.TEXT));
  }
}
