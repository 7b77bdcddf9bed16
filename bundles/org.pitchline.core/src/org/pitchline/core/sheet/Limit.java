package org.pitchline.core.sheet;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;

/**
 * An upper limit from a part's rating. Where the rating is missing, a value can still pass under a
 * lower rating and fail over a higher one. Between them it is unknown.
 *
 * @param wayRound what a designer can do in place of giving the missing rating
 */
public record Limit(
    Part part,
    Rating rating,
    Optional<Figure> exact,
    Optional<Figure> safe,
    Optional<Figure> ceiling,
    Optional<String> wayRound) {
  /** A part that lacks one of these may still be chosen, when none has them all. */
  private static final Set<Rating> OFTEN_UNPUBLISHED =
      EnumSet.of(Rating.RADIAL_LOAD, Rating.AXIAL_LOAD, Rating.RATED_MOMENT, Rating.BRAKE_TORQUE);

  /** Returns a limit to which only the missing rating is an answer. */
  public Limit(
      Part part,
      Rating rating,
      Optional<Figure> exact,
      Optional<Figure> safe,
      Optional<Figure> ceiling) {
    this(part, rating, exact, safe, ceiling, Optional.empty());
  }

  /**
   * A figure in SI units, whether the user supplied it, what it is called and where it is stated.
   */
  public record Figure(double si, boolean users, String label, List<Place> statements) {
    /** Returns a figure that the user cannot state. */
    public Figure(double si, boolean users, String label) {
      this(si, users, label, List.of());
    }

    /** Returns a rating of a part, times a factor. */
    public static Optional<Figure> of(Part part, Rating rating, double factor) {
      OptionalDouble value = part.rating(rating);
      return value.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Figure(
                  value.getAsDouble() * factor,
                  part.ratings().isUsers(rating),
                  rating.label(),
                  List.of(Place.of(part, rating))));
    }
  }

  /** Returns the limit that one rating sets. */
  public static Limit of(Part part, Rating rating) {
    return new Limit(part, rating, Figure.of(part, rating, 1), Optional.empty(), Optional.empty());
  }

  /** Falls back on a figure that stands for the rating. */
  public Limit orElse(Optional<Figure> figure) {
    return exact.isPresent() ? this : new Limit(part, rating, figure, safe, ceiling, wayRound);
  }

  /** Falls back on a lower rating, under which a value passes. The first that is known counts. */
  public Limit safeBelow(Rating lower) {
    return safeBelow(Figure.of(part, lower, 1));
  }

  /** Falls back on a figure under which a value passes. The first that is known counts. */
  public Limit safeBelow(Optional<Figure> figure) {
    return safe.isPresent() ? this : new Limit(part, rating, exact, figure, ceiling, wayRound);
  }

  /** Falls back on a higher rating, over which a value fails. */
  public Limit failsAbove(Rating higher) {
    return failsAbove(Figure.of(part, higher, 1));
  }

  /** Falls back on a figure over which a value fails. The first that is known counts. */
  public Limit failsAbove(Optional<Figure> figure) {
    return ceiling.isPresent() ? this : new Limit(part, rating, exact, safe, figure, wayRound);
  }

  /** Offers a way round a missing rating, in words that follow "Or". */
  public Limit orTry(String words) {
    return new Limit(part, rating, exact, safe, ceiling, Optional.of(words));
  }

  /** Returns the limit where only a share of the rating holds, under a condition in words. */
  public Limit lowered(double share, String condition) {
    return new Limit(
        part,
        rating,
        exact.map(
            whole ->
                new Figure(
                    share * whole.si(),
                    whole.users(),
                    whole.label() + " " + condition,
                    whole.statements())),
        safe,
        ceiling,
        wayRound);
  }

  /** Returns the highest value that is known to pass. */
  public OptionalDouble passing() {
    Optional<Figure> figure = lowest(exact.isPresent() ? exact : safe);
    return figure.isPresent() ? OptionalDouble.of(figure.get().si()) : OptionalDouble.empty();
  }

  /** Returns a value over the highest that is known to pass. */
  public double excess(double value) {
    return passing().isPresent() ? value / passing().getAsDouble() : Obstacle.FAR;
  }

  /** A figure never counts for more than the higher rating, whichever of the two is mistaken. */
  private Optional<Figure> lowest(Optional<Figure> figure) {
    return figure.map(own -> ceiling.filter(higher -> higher.si() < own.si()).orElse(own));
  }

  /** Returns the figure that settles the verdict on a value; none where it is unknown. */
  private Optional<Figure> deciding(double value) {
    if (exact.isPresent()) {
      return lowest(exact);
    }
    if (ceiling.isPresent() && !Bound.AT_MOST.holds(value, ceiling.get().si())) {
      return ceiling;
    }
    return lowest(safe).filter(figure -> Bound.AT_MOST.holds(value, figure.si()));
  }

  /** Records the use of the figures that a verdict can rest on. */
  public void use(Sheet sheet) {
    for (Optional<Figure> used : List.of(exact.or(() -> safe), ceiling)) {
      used.ifPresent(figure -> figure.statements().forEach(sheet.ledger()::use));
    }
  }

  /** Records the verdict on a result. */
  void check(Sheet sheet, Result found) {
    use(sheet);
    ResultKind result = found.kind();
    double value = found.value().si();
    Place place = Topic.of(part.kind()).place();
    Optional<Figure> figure = deciding(value);
    if (figure.isEmpty()) {
      Finding finding = sheet.unknown(result, place, doubt(found));
      if (safe.isPresent() || !OFTEN_UNPUBLISHED.contains(rating)) {
        sheet.block(Obstacle.Kind.UNKNOWN, finding, excess(value));
      }
      return;
    }
    Measure limit = sheet.show(result, figure.get().si());
    var check =
        new Check(
            result,
            false,
            Status.PASS,
            Optional.of(found.value()),
            Bound.AT_MOST,
            Optional.of(limit),
            figure.get().users(),
            place);
    Optional<Doubt> doubt = sheet.doubtOn(result);
    if (!Bound.AT_MOST.holds(value, limit.si())) {
      sheet.block(
          Obstacle.Kind.FAILED,
          sheet.add(check.withStatus(Status.FAIL), failure(found, figure.get())),
          value / limit.si());
    } else if (doubt.isPresent()) {
      sheet.add(
          check.withStatus(Status.UNKNOWN),
          result.label()
              + " "
              + found.value()
              + " is within "
              + part.name().model()
              + "'s "
              + limit
              + ", but "
              + doubt.get().reason());
    } else {
      sheet.add(check);
    }
  }

  private String failure(Result result, Figure figure) {
    Measure limit = result.value().unit().show(figure.si());
    int digits = MessageParts.digitsToTellApart(result.value(), limit);
    String which =
        figure.label().equals(rating.label()) ? "" : English.inSentence(figure.label()) + " of ";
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

  private String doubt(Result result) {
    String missing =
        English.inSentence(rating.label())
            + (part.name().catalogued() ? " is not published. " : " is not given. ");
    String start = result.kind().label() + " " + result.value();
    String middle =
        safe.isPresent()
            ? " is above "
                + part.name().model()
                + "'s "
                + English.inSentence(safe.get().label())
                + " of "
                + result.value().unit().show(safe.get().si())
                + ", and its "
            : " cannot be checked: " + part.name().model() + "'s ";
    return start
        + middle
        + missing
        + MessageParts.ask(part, List.of(rating))
        + wayRound.map(words -> " Or " + words + ".").orElse("");
  }
}
