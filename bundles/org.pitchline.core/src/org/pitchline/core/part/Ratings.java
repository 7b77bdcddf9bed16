package org.pitchline.core.part;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.core.part.listing.Origin;

/** The known ratings of a part in SI units, and where each comes from. Immutable. */
public final class Ratings {
  /** No rating at all. */
  public static final Ratings NONE = of(Map.of());

  private final Map<Rating, Double> values = new EnumMap<>(Rating.class);
  private final Set<Rating> given = EnumSet.noneOf(Rating.class);

  private final Map<Rating, Origin> origins = new EnumMap<>(Rating.class);

  private Ratings() {}

  /** Returns these figures as a vendor's. */
  public static Ratings of(Map<Rating, Double> values) {
    var ratings = new Ratings();
    ratings.values.putAll(values);
    return ratings;
  }

  /** Returns these figures as those of one document. */
  public static Ratings of(Map<Rating, Double> values, Origin origin) {
    Ratings ratings = of(values);
    for (Rating rating : values.keySet()) {
      ratings.origins.put(rating, origin);
    }
    return ratings;
  }

  /** Returns these ratings with the user's figures laid over them. */
  public Ratings overriddenBy(Map<Rating, Double> user) {
    if (user.isEmpty()) {
      return this;
    }
    Ratings ratings = copy();
    ratings.values.putAll(user);
    ratings.given.addAll(user.keySet());
    ratings.origins.keySet().removeAll(user.keySet());
    return ratings;
  }

  /**
   * Returns these ratings with some taken from another set. One that the other set lacks becomes
   * unknown, and one that the user gave stays.
   */
  public Ratings taking(Collection<Rating> taken, Ratings other) {
    Ratings ratings = copy();
    for (Rating rating : taken) {
      if (!isUsers(rating)) {
        ratings.values.compute(rating, (key, old) -> other.values.get(key));
        ratings.origins.compute(rating, (key, old) -> other.origins.get(key));
      }
    }
    return ratings;
  }

  private Ratings copy() {
    Ratings ratings = of(values);
    ratings.given.addAll(given);
    ratings.origins.putAll(origins);
    return ratings;
  }

  /** Returns where a rating comes from, unless the user gave it. */
  public Optional<Origin> origin(Rating rating) {
    return Optional.ofNullable(origins.get(rating));
  }

  /** Returns the ratings that each document gives. */
  public Map<Origin, List<Rating>> byOrigin() {
    var grouped = new LinkedHashMap<Origin, List<Rating>>();
    origins.forEach(
        (rating, origin) -> grouped.computeIfAbsent(origin, key -> new ArrayList<>()).add(rating));
    return grouped;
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
