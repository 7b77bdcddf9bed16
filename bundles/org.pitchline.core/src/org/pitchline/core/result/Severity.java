package org.pitchline.core.result;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
  INFO,
  WARNING,
  ERROR;

  /** Returns the word that JSON uses. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
