package org.pitchline.cli.output;

import java.util.OptionalDouble;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;

/** Writes the figures that several commands show. One that is missing is blank. */
public final class FigureText {
  /** Enough significant digits to show a size or a rating as its vendor prints it. */
  static final int SIZE_DIGITS = 6;

  private FigureText() {}

  public static String percent(OptionalDouble fraction) {
    return fraction.isPresent() ? Numbers.percent(fraction.getAsDouble()) : "";
  }

  /** What follows the name of a reducer. */
  public static String ratio(OptionalDouble ratio) {
    return ratio.isPresent() ? " ratio " + Numbers.format(ratio.getAsDouble()) : "";
  }

  public static String rating(Part part, Rating rating) {
    OptionalDouble value = part.rating(rating);
    return value.isPresent() ? rating.unit().show(value.getAsDouble()).text(SIZE_DIGITS) : "";
  }
}
