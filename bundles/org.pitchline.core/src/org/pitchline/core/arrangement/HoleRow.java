package org.pitchline.core.arrangement;

import java.util.OptionalDouble;

/**
 * Evenly spaced holes in one piece. Along a rack they are measured in metres from the piece's
 * start, and around a ring in radians.
 *
 * @param offset the height above a rack's base, a tap's distance from the side face, or the radius
 *     of a ring's bolt circle
 * @param depth of a tapped hole; empty for one that goes through
 */
public record HoleRow(
    Use use,
    double first,
    double pitch,
    int count,
    double offset,
    double diameter,
    OptionalDouble depth) {
  /** What the holes are for. */
  public enum Use {
    /** A bolt passes through, across the rack or along the ring's axis. */
    BOLT,
    /** A bolt screws up into the rack's base. */
    TAP,
    DOWEL
  }
}
