package org.pitchline.core.part;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.listing.Listing;

/**
 * A ring with its bearing and reducer, at one ratio.
 *
 * @param angle how far it turns, in radians
 * @param ring the ring inside it
 */
public record RingUnit(
    Listing listing,
    Ratings ratings,
    double angle,
    Optional<Ring> ring,
    Optional<Bearing> bearing,
    MotorSeat seat)
    implements Part {
  /** What carries the table. Values are in N and m. */
  public sealed interface Bearing {}

  /** A cross-roller bearing, whose centre lies {@code offset} (Lc) below the output face. */
  public record CrossRoller(double dynamicLoad, double pitchDiameter, double offset)
      implements Bearing {}

  /**
   * Blocks on an inner and an outer curved guide.
   *
   * @param guideInterval (L1) between the two guides, whose middle lies at the radius
   * @param spacing (L0) between the front and the rear blocks of an open arc
   */
  public record GuideBlocks(
      double dynamicLoad,
      double staticLoad,
      int count,
      double radius,
      double guideInterval,
      OptionalDouble spacing)
      implements Bearing {}

  @Override
  public PartKind kind() {
    return PartKind.RING_UNIT;
  }
}
