package org.pitchline.core.spec;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.PinionSupport;

/**
 * The options of a pinion. Grade and finish follow the rack or ring unless they are given.
 *
 * @param supported whether it runs in bearings of its own, which take the force of the teeth
 * @param support how stiffly its shaft is held, in place of what the mesh or the catalogue says
 */
public record PinionSpec(
    Optional<Grade> grade,
    Optional<Finish> finish,
    boolean lubricator,
    OptionalDouble inertia,
    boolean supported,
    Optional<PinionSupport> support) {
  /** The rack's or ring's own pinion, with no options. */
  public static final PinionSpec DEFAULT =
      new PinionSpec(
          Optional.empty(),
          Optional.empty(),
          false,
          OptionalDouble.empty(),
          false,
          Optional.empty());
}
