package org.pitchline.core.part.features;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the strength of an involute mesh depends on, besides the form of its teeth.
 *
 * @param faceWidth that pinion and rack have in common, in metres
 * @param quality the ISO accuracy class of the coarser of the two
 */
public record ToothBuild(
    OptionalDouble faceWidth,
    Optional<Steel> pinionSteel,
    Optional<Steel> rackSteel,
    OptionalInt quality,
    Optional<PinionSupport> support) {

  /** Nothing is stated. */
  public static final ToothBuild UNSTATED =
      new ToothBuild(
          OptionalDouble.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalInt.empty(),
          Optional.empty());

  /** Returns the same teeth on a shaft that is held in another way. */
  public ToothBuild supportedBy(PinionSupport other) {
    return new ToothBuild(faceWidth, pinionSteel, rackSteel, quality, Optional.of(other));
  }

  /** Returns the same teeth on a rack of this thickness, which may leave less of the face. */
  public ToothBuild noWiderThan(double thickness) {
    return new ToothBuild(
        faceWidth.stream().map(width -> Math.min(width, thickness)).findFirst(),
        pinionSteel,
        rackSteel,
        quality,
        support);
  }
}
