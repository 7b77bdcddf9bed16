package org.pitchline.core.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.part.listing.Listing;

/**
 * A cam, air or electric indexer.
 *
 * @param stations the station counts on offer; empty where they are not published
 * @param torque the output torque in Nm, where only a range is published
 * @param inertia the allowable inertia in kg·m², where only a range is published
 * @param conditions what the published figures hold for; may be empty
 */
public record IndexUnit(
    Listing listing,
    Ratings ratings,
    List<Integer> stations,
    Range torque,
    Range inertia,
    String conditions)
    implements Part {
  /**
   * A rating that depends on the variant.
   *
   * @param least what every variant carries
   * @param most what no variant exceeds
   * @param onlyStations the one station count that the figures hold for
   */
  public record Range(OptionalDouble least, OptionalDouble most, OptionalInt onlyStations) {
    /** Nothing is published. */
    public static final Range UNKNOWN =
        new Range(OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.empty());
  }

  @Override
  public PartKind kind() {
    return PartKind.INDEX_UNIT;
  }
}
