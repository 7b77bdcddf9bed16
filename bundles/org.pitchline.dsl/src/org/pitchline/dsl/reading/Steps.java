package org.pitchline.dsl.reading;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.motion.Step;
import org.pitchline.dsl.vocabulary.Travel;

/**
 * A duty that has been read.
 *
 * @param travel the kind of axis that it is for; empty if it suits both
 */
record Steps(List<Step> steps, Optional<Travel> travel) {
  /** Returns whether it states the total load, so that the axis needs no mass or inertia. */
  boolean hasPhases() {
    return steps.stream().anyMatch(Step.Phase.class::isInstance);
  }
}
