package org.pitchline.core.arrangement;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Counterbore;

/**
 * Evenly spaced holes in one piece. Along a rack they are measured in metres from the piece's
 * start, and around a ring in radians.
 *
 * @param offset the height above a rack's base, a tap's distance from the side face, or the radius
 *     of a ring's bolt circle
 * @param depth of a tapped hole; empty for one that goes through
 * @param schematic whether the offset is not known, and is only where such holes usually are
 */
public record HoleRow(
    Use use,
    double first,
    double pitch,
    int count,
    double offset,
    double diameter,
    OptionalDouble depth,
    Optional<Counterbore> counterbore,
    boolean schematic) {
  /** Makes a row of plain holes at a known offset. */
  public HoleRow(
      Use use,
      double first,
      double pitch,
      int count,
      double offset,
      double diameter,
      OptionalDouble depth) {
    this(use, first, pitch, count, offset, diameter, depth, Optional.empty(), false);
  }

  public HoleRow counterbored(Optional<Counterbore> recess) {
    return new HoleRow(use, first, pitch, count, offset, diameter, depth, recess, schematic);
  }

  public HoleRow schematicIf(boolean unknown) {
    return new HoleRow(use, first, pitch, count, offset, diameter, depth, counterbore, unknown);
  }

  /** What the holes are for. */
  public enum Use {
    /** A bolt passes through, across the rack or along the ring's axis. */
    BOLT,
    /** A bolt screws up into the rack's base. */
    TAP,
    DOWEL
  }
}
