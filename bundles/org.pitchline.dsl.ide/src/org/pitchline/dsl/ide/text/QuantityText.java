package org.pitchline.dsl.ide.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.dsl.value.Dimensions;
import org.pitchline.dsl.vocabulary.QuantityKind;

/** Units by what they measure, and values as a designer writes them. */
public final class QuantityText {
  private static final int DECIMALS = 4;

  private static final List<DisplayUnit> USUAL =
      List.of(
          DisplayUnit.NONE,
          DisplayUnit.MM,
          DisplayUnit.DEG,
          DisplayUnit.RPM,
          DisplayUnit.S,
          DisplayUnit.N,
          DisplayUnit.NM,
          DisplayUnit.W);

  private QuantityText() {}

  /** The units to offer for a dimension, the usual ones first. */
  public static List<String> units(Dimension dimension) {
    Stream<String> usual =
        Stream.of(QuantityKind.values())
            .filter(kind -> kind.dimension().equals(dimension))
            .flatMap(kind -> kind.units().stream());
    Stream<String> others =
        Stream.of(Unit.values())
            .filter(unit -> unit.quantity().dimension().equals(dimension))
            .map(unit -> unit.symbols().get(0));
    return Stream.concat(usual, others).distinct().toList();
  }

  /** A value for a reader, in the unit that results of its kind have. */
  public static String text(Quantity quantity) {
    Dimension dimension = quantity.dimension();
    for (DisplayUnit unit : USUAL) {
      if (unit.dimension().equals(dimension)) {
        return unit.show(quantity.value()).text(6);
      }
    }
    return Numbers.format(quantity.value(), 6) + " " + Dimensions.baseUnits(dimension);
  }

  /** A number to write into the text. */
  public static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A length or an angle to write into the text. */
  public static String literal(Measure size) {
    return number(size.value()) + " " + size.unit().symbol();
  }
}
