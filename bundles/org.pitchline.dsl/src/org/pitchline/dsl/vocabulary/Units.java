package org.pitchline.dsl.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

  /** Returns whether a word is a unit that no let can be named like. */
  public static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** Returns how the language writes a unit such as {@code N.m}. */
  public static Optional<String> fromDataSheet(String typed) {
    return Optional.ofNullable(OF_DATA_SHEETS.get(typed));
  }

  public static boolean isSymbol(String word) {
    return find(word).isPresent();
  }

  /** Returns the unit with a symbol, in which the Greek mu stands for the micro sign. */
  public static Optional<Unit> find(String symbol) {
    return Unit.bySymbol(symbol.replace('\u03bc', '\u00b5'));
  }

  public static List<String> symbols() {
    return Stream.of(Unit.values()).flatMap(unit -> unit.symbols().stream()).toList();
  }

  /**
   * Returns the units that an unknown word was surely meant to be. A unit that is merely spelt much
   * like it is never among them, since that would change the value: mW is not kW.
   */
  public static List<String> meantBy(String word) {
    boolean prefixed = word.matches("[Mm][A-Z].*|M[a-z]+") && isSymbol(word.substring(1));
    if (prefixed) {
      return List.of();
    }
    return UnitSpellings.symbolFor(word)
        .map(List::of)
        .orElseGet(() -> symbols().stream().filter(symbol -> isSlipFor(word, symbol)).toList());
  }

  /** Whether a word is a symbol in other letter case, with its letters mixed up, or one doubled. */
  private static boolean isSlipFor(String word, String symbol) {
    String last = symbol.substring(symbol.length() - 1);
    return word.equalsIgnoreCase(symbol)
        || symbol.length() > 1 && word.equals(symbol + last)
        || symbol.length() > 2
            && Arrays.equals(word.chars().sorted().toArray(), symbol.chars().sorted().toArray());
  }
}
