package org.pitchline.core.part;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** The known ratings of a part in SI units, and which of them the user gave. Immutable. */
public final class Ratings {
  /** No rating at all. */
  public static final Ratings NONE = of(Map.of());

  private final Map<Rating, Double> values = new EnumMap<>(Rating.class);
  private final Set<Rating> given = EnumSet.noneOf(Rating.class);

  private Ratings() {}

  /** Returns these figures as a vendor's. */
  public static Ratings of(Map<Rating, Double> values) {
    var ratings = new Ratings();
    ratings.values.putAll(values);
    return ratings;
  }

  /** Returns these ratings with the user's figures laid over them. */
  public Ratings overriddenBy(Map<Rating, Double> user) {
    if (user.isEmpty()) {
      return this;
    }
    Ratings ratings = of(values);
    ratings.values.putAll(user);
    ratings.given.addAll(given);
    ratings.given.addAll(user.keySet());
    return ratings;
  }

  /** Returns a rating, which is empty where nobody has stated it. */
  public OptionalDouble get(Rating rating) {
    Double value = values.get(rating);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Tells whether the rating is known. */
  public boolean has(Rating rating) {
    return values.containsKey(rating);
  }

  /** Tells whether the user supplied or replaced the rating. */
  public boolean isUsers(Rating rating) {
    return given.contains(rating);
  }

  /** Returns the ratings that are known, in the order of {@link Rating}. */
  public Set<Rating> known() {
    return Collections.unmodifiableSet(values.keySet());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ratings that && values.equals(that.values) && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
