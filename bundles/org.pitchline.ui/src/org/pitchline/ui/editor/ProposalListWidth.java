package org.pitchline.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/**
 * Widens the completion list to its longest line. The platform makes it a quarter of the screen,
 * which cuts off how a part would do, and the Generic Editor has no setting for that.
 *
 * @param longest the longest line in the list
 */
record ProposalListWidth(String longest) {
  /** For the picture, the margins and the scroll bar. */
  private static final int TRIM = 50;

  /** The rest of the screen is for the notes beside the list. */
  private static final double MOST_OF_SCREEN = 0.6;

  static ProposalListWidth of(List<String> lines) {
    return new ProposalListWidth(
        lines.stream().max(Comparator.comparingInt(String::length)).orElse(""));
  }

  /** Finds the list, which is the table of proposals in a window that belongs to the editor's. */
  void applyOver(Control editor) {
    Arrays.stream(editor.getShell().getShells())
        .flatMap(popup -> Arrays.stream(popup.getChildren()))
        .forEach(
            child -> {
              if (child instanceof Table list
                  && Arrays.stream(list.getSelection())
                      .anyMatch(row -> row.getData() instanceof SpecProposal)) {
                widen(list);
              }
            });
  }

  private void widen(Table list) {
    Shell popup = list.getShell();
    Rectangle screen = popup.getMonitor().getClientArea();
    GC gc = new GC(list);
    int width = Math.min(gc.stringExtent(longest).x + TRIM, (int) (screen.width * MOST_OF_SCREEN));
    gc.dispose();
    Rectangle bounds = popup.getBounds();
    if (bounds.width < width) {
      int left = Math.min(bounds.x, screen.x + screen.width - width);
      popup.setBounds(left, bounds.y, width, bounds.height);
    }
  }
}
