package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.part.features.Counterbore;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Listing;

/**
 * A family of rack pieces with one tooth form. Lengths are in metres.
 *
 * @param lengths the sizes on offer, longest first; empty where any length can be made
 * @param firstHole the distance from a piece's start to its first side hole
 * @param axisHeight the height of the pinion's axis above the rack's base
 * @param taps the tapped holes of {@code holes bottom}, where they are published
 * @param dowels the dowel holes, one near each end
 * @param counterbore of each side hole
 * @param meshPinion the pinion of the user's mesh that the rack is built on
 * @param toothBuild that of involute teeth, with the pinion that runs on them
 */
public record Rack(
    Listing listing,
    Ratings ratings,
    Gearing gearing,
    List<Length> lengths,
    OptionalDouble firstHole,
    OptionalDouble axisHeight,
    Optional<Taps> taps,
    Optional<Dowels> dowels,
    Optional<Counterbore> counterbore,
    Optional<Toothing.Involute> meshPinion,
    ToothBuild toothBuild)
    implements Part {
  /** How a length comes to be. */
  public enum Supply {
    /** A standard piece with two finished ends. */
    STANDARD,
    /** Cut by the vendor from a standard piece. */
    VENDOR_CUT,
    /** Bought at a standard length and cut by the customer. */
    CUSTOMER_CUT
  }

  /** One length on offer, with either side holes or bottom taps. */
  public record Length(
      double size,
      Supply supply,
      boolean bottom,
      OptionalInt holes,
      OptionalDouble mass,
      OptionalDouble pitchError) {
    /** Returns a standard length of which nothing else is known. */
    public static Length plain(double size) {
      return new Length(
          size,
          Supply.STANDARD,
          false,
          OptionalInt.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());
    }
  }

  /** A row of tapped holes in the base. The offset is from the side face. */
  public record Taps(double first, double pitch, double offset, int thread, double depth) {}

  /** The dowel holes of a piece. */
  public record Dowels(double endDistance, double diameter) {}

  @Override
  public PartKind kind() {
    return PartKind.RACK;
  }
}
