package org.pitchline.core.result;

import java.util.Locale;

/** The verdict of a check or of a whole axis, from best to worst. */
public enum Status {
  PASS,
  UNKNOWN,
  FAIL,
  /** The input is wrong, so nothing was sized. A single check is never invalid. */
  INVALID;

  /** Returns the word that JSON uses. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the worse of two verdicts. */
  public Status worst(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
