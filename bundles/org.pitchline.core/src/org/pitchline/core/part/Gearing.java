package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.features.Accuracy;
import org.pitchline.core.part.features.Jig;
import org.pitchline.core.part.features.Options;
import org.pitchline.core.part.features.Tolerances;

/**
 * What racks and rings have in common.
 *
 * @param pinion the pinion that belongs to it; empty where the gearbox or the user supplies one
 * @param jig the tool that aligns a joint
 * @param accuracy the published accuracy of each grade
 * @param tolerances the mounting limits of each class that the vendor lists
 * @param offsets how far the pinion may stand from its nominal centre distance
 */
public record Gearing(
    Optional<Pinion> pinion,
    Optional<Jig> jig,
    Options options,
    List<Accuracy> accuracy,
    List<Tolerances> tolerances,
    Optional<Window> offsets) {
  /** A range of lengths in metres. */
  public record Window(double least, double most) {}

  /** That of a user's own part, of which only the ratings are known. */
  public static final Gearing UNKNOWN =
      new Gearing(
          Optional.empty(), Optional.empty(), Options.ANY, List.of(), List.of(), Optional.empty());
}
