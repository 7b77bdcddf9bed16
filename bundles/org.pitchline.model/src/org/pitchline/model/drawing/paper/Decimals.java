package org.pitchline.model.drawing.paper;

import java.math.BigDecimal;

/** Writes numbers with a decimal point and no needless zeros, the same in any locale. */
public final class Decimals {
  private static final double LARGEST_EXACT = 1e15;

  private Decimals() {}

  /** Returns a finite number rounded to at most this many decimal places. */
  public static String format(double value, int places) {
    double scaled = value * Math.pow(10, places);
    BigDecimal rounded =
        Math.abs(scaled) < LARGEST_EXACT
            ? BigDecimal.valueOf(Math.round(scaled), places)
            : BigDecimal.valueOf(value);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Returns a length as a drawing gives it: millimetres to three places, with no unit. */
  public static String length(double millimetres) {
    return format(millimetres, 3);
  }

  /** Returns an angle in degrees to two places, with its sign. */
  public static String angle(double degrees) {
    return format(degrees, 2) + "°";
  }

  /** Returns the smallest of 1, 2, 5, 10, 20 and so on, or a tenth of such, that reaches a size. */
  public static double roundStep(double atLeast) {
    double decade = Math.pow(10, Math.floor(Math.log10(atLeast)));
    for (int factor : new int[] {1, 2, 5}) {
      if (factor * decade >= atLeast) {
        return factor * decade;
      }
    }
    return 10 * decade;
  }
}
