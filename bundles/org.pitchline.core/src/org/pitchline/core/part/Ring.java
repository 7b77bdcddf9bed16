package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Counterbore;
import org.pitchline.core.part.listing.Listing;

/**
 * A ring gear, in one piece or in segments.
 *
 * @param segments the K1 and then the K2 segment; empty for a one-piece ring
 * @param body the dimensions beyond the pitch circle, where they are known
 */
public record Ring(
    Listing listing,
    Ratings ratings,
    Gearing gearing,
    boolean internal,
    List<Segment> segments,
    Optional<Body> body)
    implements Part {
  /** One size of segment, with its inertia about the ring's axis. */
  public record Segment(int teeth, int holes, OptionalDouble inertia, OptionalDouble mass) {}

  /**
   * The dimensions of a ring, in metres and radians.
   *
   * @param holes the number of bolt holes of a one-piece ring
   * @param holePitch the angle between two bolt holes of a piece
   */
  public record Body(
      double centreDistance,
      double innerDiameter,
      double outerDiameter,
      double thickness,
      double boltCircle,
      int holes,
      double holeDiameter,
      double holePitch,
      Optional<Counterbore> counterbore,
      Optional<Boss> boss) {}

  /** A band around the bore that is thicker than the teeth, by the same on both faces. */
  public record Boss(double diameter, double thickness) {}

  @Override
  public PartKind kind() {
    return PartKind.RING;
  }
}
