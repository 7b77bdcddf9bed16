package org.pitchline.ui.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.ui.style.Markdown;

/** A pane of formatted text beside a table, which tells about the selected row. */
public final class Details {
  private final StyledText text;
  private String shown = "";

  /** Creates an empty pane. */
  public Details(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(10, 6, 8, 6);
    text.setCaret(null);
  }

  /** Shows Markdown. The same text again keeps its scroll position. */
  public void show(String markdown) {
    if (!markdown.equals(shown)) {
      shown = markdown;
      Markdown.show(text, markdown);
    }
  }
}
