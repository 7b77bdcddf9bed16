package org.pitchline.core.quantity;

import java.math.BigDecimal;
import java.math.MathContext;

/** An SI value with the unit that it is shown in. Positive infinity means unlimited. */
public record Measure(double si, DisplayUnit unit) {
  private static final MathContext WITHOUT_NOISE = new MathContext(14);

  /** Returns the number in the display unit, free of the conversion's binary noise. */
  public double value() {
    double value = unit.fromSi(si);
    return Double.isFinite(value) ? new BigDecimal(value, WITHOUT_NOISE).doubleValue() : value;
  }

  /** Tells whether there is no bound, as for the life of a part without load. */
  public boolean unlimited() {
    return Double.isInfinite(si);
  }

  /** Returns the value with this many significant digits, and its unit. */
  public String text(int digits) {
    String number = Numbers.format(unit.fromSi(si), digits);
    return unlimited() || unit == DisplayUnit.NONE ? number : number + " " + unit.symbol();
  }

  /** Returns the value for a reader, such as "1319 N" or "21 259 h". */
  @Override
  public String toString() {
    return text(Numbers.DIGITS);
  }
}
