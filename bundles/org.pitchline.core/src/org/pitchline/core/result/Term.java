package org.pitchline.core.result;

import java.util.List;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;

/**
 * A number that goes into a formula, or that the user put in.
 *
 * @param symbol as the formula writes it
 * @param usersRating whether it is a part's rating that the user supplied
 * @param statements where the user may have stated it; a formula that holds the term uses them
 */
public record Term(
    String symbol, String meaning, Measure value, boolean usersRating, List<Place> statements) {
  /** Returns a term that was worked out, and stands for no statement. */
  public Term(String symbol, String meaning, Measure value, boolean usersRating) {
    this(symbol, meaning, value, usersRating, List.of());
  }

  /** Returns this term as the value of some statements. */
  public Term statedAt(Place... places) {
    return new Term(symbol, meaning, value, usersRating, List.of(places));
  }

  /** Returns a term from an SI value. */
  public static Term of(String symbol, String meaning, double si, DisplayUnit unit) {
    return new Term(symbol, meaning, unit.show(si), false);
  }

  /** Returns a term that is a plain number. */
  public static Term of(String symbol, String meaning, double value) {
    return of(symbol, meaning, value, DisplayUnit.NONE);
  }

  /** Returns a term for a rating that the part has. */
  public static Term of(String symbol, Part part, Rating rating) {
    return new Term(
        symbol,
        rating.label(),
        rating.unit().show(part.rating(rating).orElseThrow()),
        part.ratings().isUsers(rating),
        List.of(Place.of(part, rating)));
  }
}
