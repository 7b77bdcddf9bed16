package org.pitchline.files.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.quantity.UnitSpellings;

/** Reads the unit in a heading: the language's units, in any letter case and common spelling. */
public final class HeadingUnits {
  private static final Quantity ONE = new Quantity(1, Dimension.NONE);
  private static final int LONGEST = 40;
  private static final Pattern PER_MINUTE = Pattern.compile("(?i)[1ur] ?/ ?min|min\\^?-1");

  /** A power of ten or a decimal before the unit, as in "0.1 um" or "10^-4 kg m^2". */
  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?:[x*] ?)?(?:10\\^?(-\\d\\d?)|(\\d+(?:[.,]\\d{1,2}|(?<=^0)[.,]\\d+)?(?:[eE]-?\\d\\d?)?))[ *]*(?=[\\p{L}°])");

  private static final Pattern FACTOR =
      Pattern.compile("\\G\\s*([*/.-]?)\\s*([\\p{L}°%]+)(?:(?:\\^|\\*\\*)?(-?[1-3]))?");

  private HeadingUnits() {}

  /** One of a unit such as "mm", "m/s²", "N·m", "oz-in" or "1/min", in SI. */
  public static Optional<Quantity> parse(String unit) {
    if (unit.isEmpty() || unit.length() > LONGEST) {
      return Optional.empty();
    }
    String text =
        Normalizer.normalize(unit, Normalizer.Form.NFKC)
            .replaceAll("[·⋅∙×・]", "*")
            .replaceAll("[−–‐]", "-")
            .replaceAll("[÷∕]|[_ ]per[_ ]", "/")
            .replaceAll("(?<=m|in|deg|rad|rev)_(?=s|min)", "/")
            .strip();
    if (PER_MINUTE.matcher(text).matches()) {
      return Optional.of(Unit.RPM.quantity());
    }
    Matcher multiple = MULTIPLE.matcher(text);
    if (!multiple.lookingAt()) {
      return product(text);
    }
    double factor =
        Double.parseDouble(
            multiple.group(1) != null
                ? "1e" + multiple.group(1)
                : multiple.group(2).replace(',', '.'));
    return product(text.substring(multiple.end()))
        .filter(one -> factor > 0)
        .map(one -> new Quantity(factor * one.value(), one.dimension()));
  }

  private static Optional<Quantity> product(String text) {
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
    if (end == 0 || end < text.length()) {
      return Optional.empty();
    }
    // No column holds a mass times a length, so "lb·in" is a torque here as well as "lb-in".
    return Optional.of(UnitSpellings.ofHyphenated(product));
  }

  private static Optional<Quantity> symbol(String word) {
    // Lower case in a Turkish locale leaves a dotless i, or an i with a second dot.
    String plain =
        word.toLowerCase(Locale.ROOT).replace('μ', 'u').replace('ı', 'i').replace("\u0307", "");
    return switch (plain) {
      case "usec" -> Optional.of(Unit.MICROSECOND.quantity());
      case "mnm" -> Optional.of(Unit.MILLINEWTON_METRE.quantity());
      case "ns", "nsec" -> Optional.of(new Quantity(1e-9, Dimension.TIME));
      case "mrad" -> Optional.of(new Quantity(1e-3, Dimension.ANGLE));
      default ->
          Unit.bySymbol(word)
              .or(() -> Unit.bySymbol(plain))
              .map(Unit::quantity)
              .or(() -> UnitSpellings.symbolFor(plain).flatMap(HeadingUnits::product));
    };
  }
}
