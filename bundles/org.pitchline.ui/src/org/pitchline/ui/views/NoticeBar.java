package org.pitchline.ui.views;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A sentence at the edge of a view, which interrupts less than a dialog and takes no room idle. */
public final class NoticeBar {
  private final Composite bar;
  private final Label label;

  /** Adds a hidden notice to a parent with a one-column grid layout. */
  public NoticeBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 5).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.setVisible(false);
    label = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
  }

  public void show(String sentence) {
    String text = LegacyActionTools.escapeMnemonics(sentence);
    if (!label.isDisposed() && !text.equals(label.getText())) {
      label.setText(text);
      ((GridData) bar.getLayoutData()).exclude = text.isEmpty();
      bar.setVisible(!text.isEmpty());
      label.requestLayout();
    }
  }

  public void hide() {
    show("");
  }
}
