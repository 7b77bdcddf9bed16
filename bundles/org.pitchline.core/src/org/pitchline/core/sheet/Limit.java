package org.pitchline.core.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Result;

/**
 * An upper limit from a part's rating. Where the rating is missing, a value can still pass under a
 * lower rating and fail over a higher one. Between them it is unknown.
 */
public record Limit(
    Part part,
    Rating rating,
    Optional<Figure> exact,
    Optional<Figure> safe,
    Optional<Figure> ceiling) {
  /** A figure in SI units, whether the user supplied it, and what it is called. */
  public record Figure(double si, boolean users, String label) {
    /** Returns a rating of a part, times a factor. */
    public static Optional<Figure> of(Part part, Rating rating, double factor) {
      OptionalDouble value = part.rating(rating);
      return value.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Figure(
                  value.getAsDouble() * factor, part.ratings().isUsers(rating), rating.label()));
    }
  }

  /** Returns the limit that one rating sets. */
  public static Limit of(Part part, Rating rating) {
    return new Limit(part, rating, Figure.of(part, rating, 1), Optional.empty(), Optional.empty());
  }

  /** Falls back on a figure that stands for the rating. */
  public Limit orElse(Optional<Figure> figure) {
    return exact.isPresent() ? this : new Limit(part, rating, figure, safe, ceiling);
  }

  /** Falls back on a lower rating, under which a value passes. The first that is known counts. */
  public Limit safeBelow(Rating lower) {
    return safeBelow(Figure.of(part, lower, 1));
  }

  /** Falls back on a figure under which a value passes. The first that is known counts. */
  public Limit safeBelow(Optional<Figure> figure) {
    return safe.isPresent() ? this : new Limit(part, rating, exact, figure, ceiling);
  }

  /** Falls back on a higher rating, over which a value fails. */
  public Limit failsAbove(Rating higher) {
    return failsAbove(Figure.of(part, higher, 1));
  }

  /** Falls back on a figure over which a value fails. The first that is known counts. */
  public Limit failsAbove(Optional<Figure> figure) {
    return ceiling.isPresent() ? this : new Limit(part, rating, exact, safe, figure);
  }

  /** Returns the highest value that is known to pass. */
  public OptionalDouble passing() {
    Optional<Figure> figure = exact.isPresent() ? exact : safe;
    return figure.isPresent() ? OptionalDouble.of(figure.get().si()) : OptionalDouble.empty();
  }

  /** Returns a value over the highest that is known to pass. */
  public double excess(double value) {
    return passing().isPresent() ? value / passing().getAsDouble() : Obstacle.FAR;
  }

  /** Returns the figure that settles the verdict on a value; none where it is unknown. */
  Optional<Figure> deciding(double value) {
    if (exact.isPresent()) {
      return exact;
    }
    if (ceiling.isPresent() && !Bound.AT_MOST.holds(value, ceiling.get().si())) {
      return ceiling;
    }
    return safe.isPresent() && Bound.AT_MOST.holds(value, safe.get().si())
        ? safe
        : Optional.empty();
  }

  String failure(Result result, Figure figure) {
    Measure limit = result.value().unit().show(figure.si());
    int digits = Words.digitsToTellApart(result.value(), limit);
    String which =
        figure.label().equals(rating.label()) ? "" : Words.inSentence(figure.label()) + " of ";
    return result.kind().label()
        + " "
        + result.value().text(digits)
        + " exceeds "
        + part.name().model()
        + "'s "
        + which
        + limit.text(digits)
        + ".";
  }

  String doubt(Result result) {
    String missing =
        Words.inSentence(rating.label())
            + (part.name().catalogued() ? " is not published. " : " is not given. ");
    String start = result.kind().label() + " " + result.value();
    String middle =
        safe.isPresent()
            ? " is above "
                + part.name().model()
                + "'s "
                + Words.inSentence(safe.get().label())
                + " of "
                + result.value().unit().show(safe.get().si())
                + ", and its "
            : " cannot be checked: " + part.name().model() + "'s ";
    return start + middle + missing + Words.ask(part, List.of(rating));
  }
}
