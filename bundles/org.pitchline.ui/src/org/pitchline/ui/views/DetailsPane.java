package org.pitchline.ui.views;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.ui.style.MarkdownRenderer;
import org.pitchline.ui.style.ProseText;

/** A pane of formatted text beside a table, which tells about the selected row. */
public final class DetailsPane {
  private final StyledText text;
  private String shown = "";

  public DetailsPane(Composite parent) {
    text = ProseText.create(parent);
    text.setCaret(null);
  }

  /** Shows Markdown. The same text again keeps its scroll position. */
  public void show(String markdown) {
    if (!markdown.equals(shown)) {
      shown = markdown;
      MarkdownRenderer.show(text, markdown);
    }
  }
}
