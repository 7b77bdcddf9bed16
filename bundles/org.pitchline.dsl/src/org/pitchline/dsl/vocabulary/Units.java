package org.pitchline.dsl.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.quantity.UnitSpellings;

/** The unit symbols of the language. */
public final class Units {
  /** The symbol of standard gravity. */
  public static final String GRAVITY = "g";

  /** The units that the language began with. Any later one may also name a let, which then wins. */
  private static final Set<String> RESERVED =
      Set.of(
          ("um μm mm cm m km in ft kg t lb N kN kgf lbf Nm ms s min h W kW"
                  + " deg ° rad rev arcmin arcsec rpm % g")
              .split(" "));

  /** Units as data sheets print them, which would otherwise read as a faulty sum or quotient. */
  private static final Map<String, String> OF_DATA_SHEETS =
      Map.of(
          "N.m", "Nm", "kg.m", "kg*m", "kg.cm", "kg*cm", "kgf.m", "kgf*m", "kgf.cm", "kgf*cm",
          "r/min", "rpm", "U/min", "rpm", "1/min", "rpm");

  private Units() {}

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** Returns how the language writes a unit such as {@code N.m} or {@code N-m}. */
  public static Optional<String> fromDataSheet(String typed) {
    return Optional.ofNullable(OF_DATA_SHEETS.get(typed.replace('-', '.')));
  }

  /** Returns whether a word is a unit. */
  public static boolean isSymbol(String word) {
    return find(word).isPresent();
  }

  /** Returns the unit with a symbol, in which the Greek mu stands for the micro sign. */
  public static Optional<Unit> find(String symbol) {
    return Unit.bySymbol(symbol.replace('\u03bc', '\u00b5'));
  }

  /** Returns every symbol. */
  public static List<String> symbols() {
    List<String> symbols = new ArrayList<>();
    for (Unit unit : Unit.values()) {
      symbols.addAll(unit.symbols());
    }
    return symbols;
  }

  /** Returns the unit that a word such as {@code sec} or {@code KG} stands for elsewhere. */
  public static Optional<String> otherSpelling(String word) {
    return UnitSpellings.symbolFor(word);
  }
}
