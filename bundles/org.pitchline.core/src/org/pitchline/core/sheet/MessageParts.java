package org.pitchline.core.sheet;

import java.util.List;
import java.util.Locale;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.English;

/** Figures, keywords and requests as the messages of the checks write them. */
public final class MessageParts {
  private static final int MOST_DIGITS = 12;

  private MessageParts() {}

  /** Joins sizes that share a unit, as in "992, 896 or 800 mm". */
  public static String either(List<Double> sizes, DisplayUnit unit) {
    return (English.either(
                sizes.stream()
                    .map(size -> Numbers.format(unit.fromSi(size), Numbers.DIGITS + 1))
                    .toList())
            + " "
            + unit.symbol())
        .strip();
  }

  /** Returns the word of the language for a constant. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the digits that it takes for a value and its limit to read differently. */
  public static int digitsToTellApart(Measure value, Measure limit) {
    int digits = Numbers.DIGITS;
    while (digits < MOST_DIGITS && value.text(digits).equals(limit.text(digits))) {
      digits++;
    }
    return digits;
  }

  /** Says how to come by missing ratings of a part. */
  public static String ask(Part part, List<Rating> ratings) {
    String names = English.all(ratings.stream().map(Rating::keyword).toList());
    if (part.is(Trait.FROM_USERS_TABLE)) {
      return "Give " + names + " in " + part.listing().source() + ".";
    }
    return part.name().catalogued()
        ? "Ask "
            + part.listing().company()
            + " for "
            + (ratings.size() > 1 ? "the figures" : "the figure")
            + ", and give "
            + names
            + " in the "
            + part.kind().keyword()
            + "'s block."
        : "Give " + names + " in the " + part.kind().keyword() + "'s block.";
  }
}
