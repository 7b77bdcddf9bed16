package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.Ramp;
import org.pitchline.core.motion.Step;
import org.pitchline.core.part.features.Base;

/**
 * How an axis is used and mounted.
 *
 * @param bias a signed force or torque that the drive supplies at all times
 */
public record Service(
    List<Step> duty,
    OptionalDouble stroke,
    OptionalDouble loadFactor,
    OptionalDouble lifeLoadFactor,
    double bias,
    Optional<Ramp> emergencyStop,
    Optional<Mounting> mounting,
    Optional<Base> base) {

  Service withDuty(List<Step> steps) {
    return new Service(
        steps, stroke, loadFactor, lifeLoadFactor, bias, emergencyStop, mounting, base);
  }
}
