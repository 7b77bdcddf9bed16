package org.pitchline.ui.views;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.ui.style.Markdown;
import org.pitchline.ui.style.Prose;

/** A pane of formatted text beside a table, which tells about the selected row. */
public final class Details {
  private final StyledText text;
  private String shown = "";

  /** Creates an empty pane. */
  public Details(Composite parent) {
    text = Prose.create(parent);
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
