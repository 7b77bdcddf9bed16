package org.pitchline.dsl.value;

import java.util.StringJoiner;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.dsl.vocabulary.QuantityKind;

/** Puts dimensions into words. */
public final class Dimensions {
  private Dimensions() {}

  /** Returns "a length", or for a dimension with no name "a value in kg/s". */
  static String noun(Dimension dimension) {
    return QuantityKind.of(dimension)
        .map(QuantityKind::noun)
        .orElseGet(() -> "a value in " + baseUnits(dimension));
  }

  /** Returns a dimension in SI base units, such as {@code kg*m^2/s}. */
  public static String baseUnits(Dimension of) {
    String[] symbols = {"kg", "m", "rad", "s", "A"};
    int[] powers = {of.mass(), of.length(), of.angle(), of.time(), of.current()};
    StringJoiner above = new StringJoiner("*").setEmptyValue("1");
    StringBuilder below = new StringBuilder();
    for (int at = 0; at < symbols.length; at++) {
      String factor = symbols[at] + (Math.abs(powers[at]) == 1 ? "" : "^" + Math.abs(powers[at]));
      if (powers[at] > 0) {
        above.add(factor);
      } else if (powers[at] < 0) {
        below.append('/').append(factor);
      }
    }
    return above.toString() + below;
  }
}
