package org.pitchline.core.part;

import java.util.Optional;
import java.util.OptionalDouble;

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

  /** Blocks on curved guides. Open arcs have a {@code spacing} (L0) between front and rear. */
  public record GuideBlocks(
      double dynamicLoad, double staticLoad, int count, double radius, OptionalDouble spacing)
      implements Bearing {}

  @Override
  public PartKind kind() {
    return PartKind.RING_UNIT;
  }
}
