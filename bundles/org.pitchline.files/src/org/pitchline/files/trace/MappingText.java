package org.pitchline.files.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.table.HeadingUnits;

/** Writes a mapping as the statements of a trace's block, for messages, fixes and the importer. */
public final class MappingText {
  private static final MathContext DIGITS = new MathContext(12);

  private static final Pattern QUANTITY =
      Pattern.compile("(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([\\p{L}°].*)?");

  /** The units to choose from. Of two that give a number as short, the earlier is taken. */
  private static final List<String> UNITS =
      List.of(
          "s", "ms", "mm", "um", "m", "in", "deg", "rad", "rev", "mm/s", "m/s", "mm/min", "in/s",
          "in/min", "rpm", "deg/s", "rad/s", "m/s^2", "mm/s^2", "in/s^2", "g", "rad/s^2", "deg/s^2",
          "rev/s^2", "N", "kN", "lbf", "Nm");

  private MappingText() {}

  /** Each statement, such as {@code position "enc" { scale 0.1 um }}, by its keyword. */
  public static Map<String, String> statements(TraceMapping mapping) {
    Map<String, String> statements = new LinkedHashMap<>();
    mapping.period().ifPresent(seconds -> statements.put("period", time(seconds)));
    mapping.columns().forEach((signal, column) -> statements.put(signal.keyword(), column(column)));
    mapping.from().ifPresent(seconds -> statements.put("from", time(seconds)));
    mapping.to().ifPresent(seconds -> statements.put("to", time(seconds)));
    statements.replaceAll((keyword, value) -> keyword + " " + value);
    return statements;
  }

  /** The statements on one line. */
  public static String of(TraceMapping mapping) {
    return String.join("  ", statements(mapping).values());
  }

  /** A quantity in the unit that gives it the shortest number. */
  public static String quantity(Quantity value) {
    return UNITS.stream()
        .filter(unit -> one(unit).dimension().equals(value.dimension()))
        .filter(unit -> !"rev".equals(unit) || Math.abs(value.value()) != Quantity.TURN)
        .map(unit -> number(value.value() / one(unit).value()) + " " + unit)
        .min(Comparator.comparingInt(text -> text.indexOf(' ')))
        .orElseGet(() -> number(value.value()));
  }

  /** Reads a number with or without a unit, such as {@code -0.1 um} or {@code 65536}. */
  public static Optional<Quantity> parseQuantity(String text) {
    Matcher parts = QUANTITY.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    double number = Double.parseDouble(parts.group(1));
    Optional<Quantity> one =
        parts.group(2) == null
            ? Optional.of(new Quantity(1, Dimension.NONE))
            : HeadingUnits.parse(parts.group(2));
    return one.map(unit -> new Quantity(number * unit.value(), unit.dimension()))
        .filter(value -> Double.isFinite(value.value()));
  }

  private static String time(double seconds) {
    return quantity(new Quantity(seconds, Dimension.TIME));
  }

  private static String column(ColumnMapping column) {
    String reference =
        column.column() instanceof ColumnReference.Named named
            ? '"' + named.heading() + '"'
            : String.valueOf(((ColumnReference.Numbered) column.column()).number());
    String block =
        column.scale().map(scale -> " scale " + quantity(scale) + " ").orElse("")
            + column.modulo().map(modulo -> " modulo " + quantity(modulo) + " ").orElse("");
    return block.isEmpty() ? reference : reference + " {" + block + "}";
  }

  private static Quantity one(String unit) {
    return HeadingUnits.parse(unit).orElseThrow();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
