package org.pitchline.core.part;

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
}
