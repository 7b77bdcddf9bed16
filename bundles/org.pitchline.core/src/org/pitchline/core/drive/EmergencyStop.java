package org.pitchline.core.drive;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.LoadModel;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/**
 * The emergency stop, as the motor sees it.
 *
 * @param instant the load at the worst instant of the stop
 * @param torque the motor's torque for any motion and load
 */
record EmergencyStop(LoadModel.Instant instant, LoadCycle.Signal torque, double topSpeed) {
  private static final int BISECTIONS = 40;

  /** Returns the stop, where the axis has one of its own that slows it down. */
  static Optional<EmergencyStop> of(Demand demand, LoadCycle.Signal torque) {
    return demand
        .stop()
        .filter(stop -> stop.acceleration() != 0)
        .map(stop -> new EmergencyStop(stop, torque, demand.cycle().peakSpeed()));
  }

  void write(Sheet sheet) {
    sheet.put(
        ResultKind.MOTOR_EMERGENCY_TORQUE,
        Math.abs(braking(1)),
        Source.PITCHLINE,
        "the motor's torque at the worst instant of the stop, with its own inertia");
  }

  /** Checks that the motor's peak torque, or else its brake, can make the stop. */
  void check(Sheet sheet, MotorCurve curve, double motorSpeed) {
    Motor motor = curve.motor();
    Limit peak = curve.peakLimit();
    Limit brake = Limit.of(motor, Rating.BRAKE_TORQUE);
    brake.use(sheet);
    double held = brake.passing().orElse(0);
    double driven = curve.available(motorSpeed);
    double needed = braking(1);
    ResultKind kind = ResultKind.MOTOR_EMERGENCY_TORQUE;
    if (needed <= 0) {
      sheet.assume("what resists the motion makes the emergency stop without the motor");
    } else if (held > 0 && held >= driven && Bound.AT_MOST.holds(needed, held)) {
      sheet.check(kind, brake);
    } else if (Bound.AT_MOST.holds(needed, driven)) {
      sheet.check(kind, peak);
    } else if (peak.exact().isEmpty()
        || !curve.hasLine() && Bound.AT_MOST.holds(needed, peak.passing().orElseThrow())) {
      List<Rating> missing =
          List.of(peak.exact().isEmpty() ? Rating.PEAK_TORQUE : Rating.TORQUE_AT_MAX_SPEED);
      sheet.block(
          Obstacle.Kind.UNKNOWN,
          sheet.unknown(
              kind,
              Topic.MOTOR.place(),
              "The emergency stop takes "
                  + DisplayUnit.NM.show(needed)
                  + ", more than "
                  + motor.name().model()
                  + " is known to have at its top speed. "
                  + MessageParts.ask(motor, missing)),
          driven > 0 ? needed / driven : Obstacle.FAR);
    } else {
      fail(sheet, motor, Math.max(held, curve.hasLine() ? driven : peak.passing().orElseThrow()));
    }
  }

  private void fail(Sheet sheet, Motor motor, double available) {
    double needed = braking(1);
    sheet.add(
        new Check(
            ResultKind.MOTOR_EMERGENCY_TORQUE,
            false,
            Status.FAIL,
            Optional.of(DisplayUnit.NM.show(needed)),
            Bound.AT_MOST,
            Optional.of(DisplayUnit.NM.show(available)),
            false,
            Topic.MOTOR.place()));
    double stated = topSpeed / Math.abs(instant.acceleration());
    String outcome =
        braking(0) >= available
            ? "That does not stop the load at all."
            : "With that, the stop takes "
                + DisplayUnit.S.show(stated / reachedShare(available))
                + ", not "
                + DisplayUnit.S.show(stated)
                + ".";
    Finding finding =
        FindingCode.STOP_NOT_POSSIBLE.at(
            Topic.EMERGENCY_STOP.place(),
            "The emergency stop takes "
                + DisplayUnit.NM.show(needed)
                + " at the motor, and "
                + motor.name().model()
                + " has "
                + DisplayUnit.NM.show(available)
                + (motor.ratings().has(Rating.BRAKE_TORQUE)
                    ? " at most, from its torque or its brake. "
                    : " and no brake_torque. ")
                + outcome);
    sheet.block(Obstacle.Kind.FAILED, sheet.report(finding), needed / available);
  }

  /** Returns the share of the stated deceleration that a torque can reach. */
  private double reachedShare(double available) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (braking(middle) > available) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Returns the torque against the motion at a share of the stated deceleration. */
  double braking(double share) {
    double direction = -Math.signum(instant.acceleration());
    LoadModel.Instant slowed = instant.slowedTo(share);
    return -direction
        * torque.at(direction * topSpeed, slowed.acceleration(), direction, slowed.total());
  }
}
