package org.pitchline.core.quantity;

import java.util.Locale;
import java.util.Optional;

/** The other ways in which people and programs write the units. */
public final class UnitSpellings {
  private UnitSpellings() {}

  /** Returns the symbol for a word such as {@code sec} or {@code KG}, which has the same value. */
  public static Optional<String> symbolFor(String word) {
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
          case "thou", "mils" -> "mil";
          case "lbs", "lbm", "pound", "pounds" -> "lb";
          case "ounce", "ounces" -> "oz";
          case "tonne", "tonnes" -> "t";
          case "n", "newton", "newtons" -> "N";
          case "kn" -> "kN";
          case "nm" -> "Nm";
          case "ncm", "cnm" -> "Ncm";
          case "nmm" -> "N*mm";
          case "knm" -> "kN*m";
          case "ozin", "inoz" -> "oz-in";
          case "lbin", "inlb", "inlbs" -> "in-lb";
          case "lbft", "ftlb", "ftlbs" -> "ft-lb";
          case "w", "watt", "watts" -> "W";
          case "kw" -> "kW";
          case "degree", "degrees", "º" -> "deg";
          case "turn", "turns", "revs" -> "rev";
          case "percent" -> "%";
          case "mps" -> "m/s";
          case "ips" -> "in/s";
          case "fps" -> "ft/s";
          case "s2" -> "s^2";
          case "s3" -> "s^3";
          case "m2" -> "m^2";
          case "m3" -> "m^3";
          case "cm2" -> "cm^2";
          case "kgm", "kgcm" -> "kg*" + word.substring(2).toLowerCase(Locale.ROOT);
          case "kgm2" -> "kg*m^2";
          case "kgcm2" -> "kg*cm^2";
          default -> null;
        };
    return Optional.ofNullable(known);
  }

  /**
   * Returns a product of units that a data sheet joins with hyphens. There, the pound in lb-in and
   * lb-in-s² is a force, and the pound in lb-in² a mass: a mass times one length means its weight.
   */
  public static Quantity ofHyphenated(Quantity product) {
    Dimension dimension = product.dimension();
    return dimension.mass() == 1 && dimension.length() == 1 && dimension.time() >= 0
        ? product.times(Unit.GRAVITY.quantity())
        : product;
  }
}
