package org.pitchline.core.optimize;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pitchline.core.quantity.Numbers;

/** Rounds SI values to the digits that a reader is shown, in the unit that they are written in. */
final class Rounding {
  /** A value that misses a round number only by binary noise counts as that number. */
  private static final MathContext WITHOUT_NOISE = new MathContext(12);

  private Rounding() {}

  static double down(double si, double unit) {
    return round(si, unit, RoundingMode.FLOOR);
  }

  static double up(double si, double unit) {
    return round(si, unit, RoundingMode.CEILING);
  }

  private static double round(double si, double unit, RoundingMode mode) {
    return new BigDecimal(si / unit, WITHOUT_NOISE)
            .round(new MathContext(Numbers.DIGITS, mode))
            .doubleValue()
        * unit;
  }
}
