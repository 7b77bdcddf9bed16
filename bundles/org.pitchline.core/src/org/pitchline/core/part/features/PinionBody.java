package org.pitchline.core.part.features;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is published of a pinion's shape beyond its teeth, in metres. No check depends on it.
 *
 * @param helix which way helical teeth wind
 */
public record PinionBody(OptionalDouble bore, Optional<Discs> discs, Optional<Winding> helix) {
  public static final PinionBody UNKNOWN =
      new PinionBody(OptionalDouble.empty(), Optional.empty(), Optional.empty());

  /** The two discs that carry the pins of a roller pinion, and the hub in the gap between them. */
  public record Discs(double thickness, double gap, double hubDiameter) {}

  /** The hand of a helix. */
  public enum Winding {
    LEFT,
    RIGHT
  }
}
