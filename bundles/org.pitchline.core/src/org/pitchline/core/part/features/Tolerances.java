package org.pitchline.core.part.features;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The mounting limits of one class, in metres.
 *
 * @param parallelism of the tooth tips to the guide; on a ring, their runout
 * @param sideParallelism of the side face, over the whole run
 * @param runout of the pinion
 */
public record Tolerances(
    MountingClass level,
    double parallelism,
    double sideParallelism,
    OptionalDouble sideParallelismPerPiece,
    OptionalDouble jointStep,
    double runout) {
  /** Finds the limits of one class. */
  public static Optional<Tolerances> of(List<Tolerances> classes, MountingClass level) {
    return classes.stream().filter(limits -> limits.level == level).findFirst();
  }
}
