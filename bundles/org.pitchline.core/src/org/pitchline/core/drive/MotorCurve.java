package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Bound;
import org.pitchline.core.sheet.Limit;

/** The torque and speed that a motor is known to have. */
record MotorCurve(Motor motor) {

  /** Returns the motor's peak torque, as it is rated or from its overload. */
  Limit peakLimit() {
    Optional<Limit.Figure> overloaded =
        Limit.Figure.of(motor, Rating.OVERLOAD, 1)
            .flatMap(
                overload ->
                    Limit.Figure.of(motor, Rating.RATED_TORQUE, overload.si())
                        .map(
                            peak ->
                                new Limit.Figure(
                                    peak.si(),
                                    true,
                                    Rating.PEAK_TORQUE.label(),
                                    overload.statements())));
    return Limit.of(motor, Rating.PEAK_TORQUE).orElse(overloaded).safeBelow(Rating.RATED_TORQUE);
  }

  /** Returns the torque that is known to be there at a speed: the line, or the falling curve. */
  double available(double speed) {
    return available(speed, peakLimit().passing().orElse(0));
  }

  /** Returns the same, for a caller that has looked up the peak torque already. */
  double available(double speed, double peak) {
    double ratedSpeed = motor.rating(Rating.RATED_SPEED).orElse(Double.MAX_VALUE);
    if (Bound.AT_MOST.holds(speed, ratedSpeed)) {
      return peak;
    }
    double continuous = motor.rating(Rating.RATED_TORQUE).orElse(0) * ratedSpeed / speed;
    if (!hasLine()) {
      return continuous;
    }
    double along =
        Math.min(
            1, (speed - ratedSpeed) / (motor.rating(Rating.MAX_SPEED).getAsDouble() - ratedSpeed));
    return peak + (motor.rating(Rating.TORQUE_AT_MAX_SPEED).getAsDouble() - peak) * along;
  }

  boolean hasLine() {
    return motor.ratings().has(Rating.TORQUE_AT_MAX_SPEED) && motor.ratings().has(Rating.MAX_SPEED);
  }

  Limit rmsLimit() {
    return Limit.of(motor, Rating.RATED_TORQUE).failsAbove(peakLimit().exact());
  }

  Limit speedLimit() {
    return Limit.of(motor, Rating.MAX_SPEED).safeBelow(Rating.RATED_SPEED);
  }
}
