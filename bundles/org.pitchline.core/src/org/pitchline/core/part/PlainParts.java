package org.pitchline.core.part;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;

/** Makes the parts of which only a listing and ratings are known: the user's own. */
public final class PlainParts {
  private PlainParts() {}

  /** Returns a part of any kind but a pinion, which follows its rack or ring. */
  public static Part of(PartKind kind, Listing listing, Ratings ratings) {
    return switch (kind) {
      case RACK -> rack(listing, ratings, List.of());
      case RING -> ring(listing, ratings, false);
      case RING_UNIT ->
          new RingUnit(
              listing,
              ratings,
              Quantity.TURN,
              Optional.empty(),
              Optional.empty(),
              MotorSeat.UNKNOWN);
      case INDEX_UNIT -> indexUnit(listing, ratings, List.of());
      case GEARBOX ->
          new Gearbox(listing, ratings, Optional.empty(), MotorSeat.UNKNOWN, List.of(), false);
      case MOTOR -> new Motor(listing, ratings, List.of());
      case PINION -> throw new IllegalArgumentException("A pinion follows its rack or ring");
    };
  }

  /** Returns a rack that comes in some lengths, or in any where none are given. */
  public static Rack rack(Listing listing, Ratings ratings, List<Double> lengths) {
    return new Rack(
        listing,
        ratings,
        Gearing.UNKNOWN,
        lengths.stream()
            .distinct()
            .sorted(Comparator.reverseOrder())
            .map(Rack.Length::plain)
            .toList(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        ToothBuild.UNSTATED);
  }

  /** Returns a ring. Where it has teeth and a segment, that is the nearest of whole teeth. */
  public static Ring ring(Listing listing, Ratings ratings, boolean internal) {
    List<Ring.Segment> segments = List.of();
    if (ratings.has(Rating.TEETH) && ratings.has(Rating.SEGMENT)) {
      double all = ratings.get(Rating.TEETH).getAsDouble();
      double teeth = Math.rint(ratings.get(Rating.SEGMENT).getAsDouble() / Quantity.TURN * all);
      segments =
          List.of(
              new Ring.Segment(
                  (int) Math.max(1, Math.min(all, teeth)),
                  0,
                  OptionalDouble.empty(),
                  OptionalDouble.empty()));
    }
    return new Ring(listing, ratings, Gearing.UNKNOWN, internal, segments, Optional.empty());
  }

  /** Returns an index unit that comes with some numbers of stations, or with any. */
  public static IndexUnit indexUnit(Listing listing, Ratings ratings, List<Integer> stations) {
    return new IndexUnit(
        listing, ratings, stations, IndexUnit.Range.UNKNOWN, IndexUnit.Range.UNKNOWN, "");
  }

  /** Returns what follows the user's code for a rack or a segmented ring: each piece's size. */
  public static String sizeField(PartKind kind, Ratings ratings) {
    return kind == PartKind.RACK ? "-L{length}" : ratings.has(Rating.SEGMENT) ? "-A{angle}" : "";
  }

  /** Says why a ring cannot be cut into its segments, or its pinion cannot run in it. */
  public static Optional<Conflict> conflict(Ring ring) {
    double teeth = ring.rating(Rating.TEETH).orElseThrow();
    if (ring.internal() && ring.rating(Rating.PINION_TEETH).orElseThrow() >= teeth) {
      return Optional.of(
          new Conflict(
              Rating.PINION_TEETH,
              "A pinion inside a ring of "
                  + Numbers.format(teeth)
                  + " teeth must have fewer than that."));
    }
    if (ring.segments().isEmpty()) {
      return Optional.empty();
    }
    double angle = ring.rating(Rating.SEGMENT).orElseThrow();
    double perTooth = Quantity.TURN / teeth;
    int whole = ring.segments().get(0).teeth();
    return Math.abs(angle / perTooth - whole) <= 0.05
        ? Optional.empty()
        : Optional.of(
            new Conflict(
                Rating.SEGMENT,
                "A segment of "
                    + DisplayUnit.DEG.show(angle)
                    + " is not a whole number of this ring's teeth. The nearest that is measures "
                    + DisplayUnit.DEG.show(whole * perTooth).text(6)
                    + "."));
  }

  /** A figure that does not go with the others of its part. */
  public record Conflict(Rating rating, String message) {}
}
