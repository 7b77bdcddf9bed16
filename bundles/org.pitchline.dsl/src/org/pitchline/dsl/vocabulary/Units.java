package org.pitchline.dsl.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.core.quantity.Unit;

/** The unit symbols of the language. */
public final class Units {
  /** The symbol of standard gravity. */
  public static final String GRAVITY = "g";

  private Units() {}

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
    String known =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "kg", "kgs", "kilo", "kilogram", "kilograms" -> "kg";
          case "s", "sec", "secs", "second", "seconds" -> "s";
          case "ms", "msec" -> "ms";
          case "min", "mins", "minute", "minutes" -> "min";
          case "h", "hr", "hrs", "hour", "hours" -> "h";
          case "m", "meter", "meters", "metre", "metres" -> "m";
          case "inch", "inches" -> "in";
          case "feet", "foot" -> "ft";
          case "micron", "microns" -> "um";
          case "lbs" -> "lb";
          case "tonne", "tonnes" -> "t";
          case "n", "newton", "newtons" -> "N";
          case "kn" -> "kN";
          case "nm" -> "Nm";
          case "kw" -> "kW";
          case "degree", "degrees", "º" -> "deg";
          case "turn", "turns", "revs" -> "rev";
          case "percent" -> "%";
          case "mps" -> "m/s";
          case "s2" -> "s^2";
          case "s3" -> "s^3";
          case "m2" -> "m^2";
          case "m3" -> "m^3";
          case "cm2" -> "cm^2";
          case "kgm", "kgcm" -> "kg*" + word.substring(2);
          case "kgm2" -> "kg*m^2";
          case "kgcm2" -> "kg*cm^2";
          default -> null;
        };
    return Optional.ofNullable(known);
  }
}
