package org.pitchline.core.drive;

import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Rating;
import org.pitchline.core.sheet.Limit;

/**
 * A motor's ratings as plain numbers, for a {@link MotorEstimate} that reads them many thousand
 * times. A rating that is not known is no limit, and a missing inertia or brake is 0.
 *
 * @param knownSpeed the highest speed that is known to pass; 0 if there is none
 */
public record MotorFigures(
    Motor motor,
    double inertia,
    double ratedTorque,
    double peakTorque,
    double maxSpeed,
    double knownSpeed,
    double brakeTorque) {
  /** Reads the figures of a motor. */
  public static MotorFigures of(Motor motor) {
    var curve = new MotorCurve(motor);
    double none = Double.POSITIVE_INFINITY;
    return new MotorFigures(
        motor,
        motor.rating(Rating.INERTIA).orElse(0),
        motor.rating(Rating.RATED_TORQUE).orElse(none),
        curve.peakLimit().exact().map(Limit.Figure::si).orElse(none),
        motor.rating(Rating.MAX_SPEED).orElse(none),
        curve.speedLimit().passing().orElse(0),
        motor.rating(Rating.BRAKE_TORQUE).orElse(0));
  }

  double knownTorqueAt(double speed) {
    double peak =
        Double.isFinite(peakTorque) ? peakTorque : Double.isFinite(ratedTorque) ? ratedTorque : 0;
    return Math.max(Double.MIN_NORMAL, new MotorCurve(motor).available(speed, peak));
  }

  /** A limit that the user states is a check of its own, and takes the place of the advice. */
  double advisedInertiaRatio(Transmission drive) {
    return motor.ratings().isUsers(Rating.MAX_INERTIA_RATIO)
        ? Double.POSITIVE_INFINITY
        : MotorChecks.advisedInertiaRatio(motor, drive.reducer());
  }
}
