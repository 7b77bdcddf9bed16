package org.pitchline.dsl.value;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.dsl.vocabulary.QuantityKind;

/** Puts dimensions into words. */
final class Dimensions {
  private Dimensions() {}

  /** Returns "a length", or for a dimension with no name "a value in kg*s^-1". */
  static String noun(Dimension dimension) {
    return QuantityKind.of(dimension)
        .map(QuantityKind::noun)
        .orElseGet(() -> "a value in " + units(dimension));
  }

  private static String units(Dimension dimension) {
    List<String> factors = new ArrayList<>();
    add(factors, "kg", dimension.mass());
    add(factors, "m", dimension.length());
    add(factors, "rad", dimension.angle());
    add(factors, "s", dimension.time());
    return String.join("*", factors);
  }

  private static void add(List<String> factors, String unit, int exponent) {
    if (exponent != 0) {
      factors.add(exponent == 1 ? unit : unit + "^" + exponent);
    }
  }
}
