package org.pitchline.files.trace;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.quantity.UnitSpellings;

/**
 * Reads the unit in a heading: the language's units, in any letter case and in common spellings.
 */
final class TraceUnits {
  private static final Quantity ONE = new Quantity(1, Dimension.NONE);
  private static final Quantity MICROSECOND = new Quantity(1e-6, Dimension.TIME);
  private static final Pattern FACTOR =
      Pattern.compile("\\G\\s*([*/.-]?)\\s*([\\p{L}°%]+)(?:(?:\\^|\\*\\*)?(-?[1-3]))?");

  private TraceUnits() {}

  /** The SI value of a unit, if it measures the same as an example. */
  static Optional<Double> factor(String unit, String example) {
    Dimension wanted = parse(example).orElseThrow().dimension();
    return parse(unit).filter(one -> one.dimension().equals(wanted)).map(Quantity::value);
  }

  /** One of a unit such as "mm", "m/s²", "N·m" or "1/min". */
  static Optional<Quantity> parse(String unit) {
    String text =
        Normalizer.normalize(unit, Normalizer.Form.NFKC)
            .replaceAll("[·⋅∙×・]", "*")
            .replaceAll("[−–‐]", "-")
            .replaceAll("[÷∕]", "/")
            .strip()
            .toLowerCase(Locale.ROOT);
    if (text.matches("[1ur] ?/ ?min|min\\^?-1")) {
      return Optional.of(Unit.RPM.quantity());
    }
    Quantity product = ONE;
    int end = 0;
    for (Matcher factor = FACTOR.matcher(text); factor.find(); end = factor.end()) {
      Optional<Quantity> one = symbol(factor.group(2));
      if (one.isEmpty() || end == 0 && !factor.group(1).isEmpty()) {
        return Optional.empty();
      }
      int power =
          (factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3)))
              * ("/".equals(factor.group(1)) ? -1 : 1);
      product =
          product.times(
              new Quantity(Math.pow(one.get().value(), power), one.get().dimension().pow(power)));
    }
    return end > 0 && end == text.length() ? Optional.of(product) : Optional.empty();
  }

  private static Optional<Quantity> symbol(String word) {
    String plain = word.replace('μ', 'u').replace('ı', 'i').replace("\u0307", "");
    if ("us".equals(plain) || "usec".equals(plain)) {
      return Optional.of(MICROSECOND);
    }
    return Unit.bySymbol(UnitSpellings.symbolFor(plain).orElse(plain)).map(Unit::quantity);
  }
}
