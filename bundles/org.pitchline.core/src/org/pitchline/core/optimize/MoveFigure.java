package org.pitchline.core.optimize;

import java.util.Locale;

/** A figure of a move that the optimiser sets. */
public enum MoveFigure {
  SPEED,
  ACCEL,
  DECEL,
  TIME;

  /** Returns its word in the language. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the power with which it grows when the whole move is played faster. */
  int order() {
    return this == ACCEL || this == DECEL ? 2 : 1;
  }
}
