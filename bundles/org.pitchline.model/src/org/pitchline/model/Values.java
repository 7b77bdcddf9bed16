package org.pitchline.model;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Converts the core's SI values and the user's text to what the layout stores. */
final class Values {
  /** The layout keeps nine decimals, which drops the binary noise of converting units. */
  private static final double PLACES = 1e9;

  /** What XML cannot hold, or a line of text should not. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

  private Values() {}

  static double millimetres(double metres) {
    return clean(metres * 1000);
  }

  static double millimetres(OptionalDouble metres) {
    return millimetres(metres.orElse(0));
  }

  static double degrees(double radians) {
    return clean(Math.toDegrees(radians));
  }

  static double clean(double value) {
    double scaled = Math.rint(value * PLACES);
    // Adding zero turns −0 into 0.
    return Double.isFinite(scaled) ? scaled / PLACES + 0.0 : value;
  }

  static Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  static String text(String text) {
    // Nearly all text is plain ASCII, and the pattern would be a sixth of an edit's time.
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
      }
    }
    return text;
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
