package org.pitchline.ui.style;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The widget for sentences that are only read. */
public final class ProseText {
  private ProseText() {}

  /** Creates one that wraps its lines, and that {@code css/dark.css} styles. */
  public static StyledText create(Composite parent) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(8, 6, 8, 6);
    text.setData("org.eclipse.e4.ui.css.id", "org-pitchline-ui-prose");
    return text;
  }
}
