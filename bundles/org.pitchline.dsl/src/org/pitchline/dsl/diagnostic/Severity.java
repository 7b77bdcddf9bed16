package org.pitchline.dsl.diagnostic;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
  /** The input is wrong, or a check fails. */
  ERROR,
  /** The design needs a second look, or a check cannot be made. */
  WARNING,
  /** Worth knowing. */
  NOTE;

  /** Returns the word for it in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
