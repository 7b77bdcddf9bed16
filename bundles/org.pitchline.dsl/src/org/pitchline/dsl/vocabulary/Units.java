package org.pitchline.dsl.vocabulary;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The unit symbols of the language. */
public final class Units {
  /** The symbol of standard gravity. */
  public static final String GRAVITY = "g";

  private static final Set<String> SYMBOLS =
      Set.of(
          "um μm mm cm m km in ft kg t lb N kN kgf lbf Nm ms s min h W kW deg ° rad rev arcmin arcsec rpm % g"
              .split(" "));

  private Units() {}

  /** Returns whether a word is a unit. */
  public static boolean isSymbol(String word) {
    return SYMBOLS.contains(word);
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
