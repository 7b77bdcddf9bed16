package org.pitchline.core.drive;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Checks one motor against its duty. */
public record MotorChecks(MotorDuty duty, Motor motor) {
  /** The inertia ratio up to which a servo is easy to tune, where no maker says. It is our own. */
  private static final double USUAL_INERTIA_RATIO = 10;

  /** The share of its peak torque that a motor of our choice may use. The rest is in reserve. */
  static final double USABLE_PEAK = 0.8;

  /** Runs every check, on a sheet that already holds the duty's results. */
  public void check(Sheet sheet) {
    sheet.use(motor);
    checkPeak(sheet);
    keepReserve(sheet);
    checkRms(sheet);
    sheet.check(ResultKind.MOTOR_PEAK_SPEED, curve().speedLimit());
    writePower(sheet);
    Train train = duty.train();
    EmergencyStop.of(train.demand(), duty.torque())
        .ifPresent(stop -> stop.check(sheet, curve(), duty.speed()));
    checkInertia(sheet);
    new MotorMount(sheet, motor, train.transmission()).check();
    if (train.transmission().reducer().isEmpty()) {
      new ShaftLoads(sheet, motor, train.demand(), train.shaft())
          .check(() -> train.demand().load().mean(LoadCycle.LOAD, 3));
    }
    train.torqueLimit().ifPresent(limit -> adviseOnTorqueLimit(sheet, limit));
  }

  MotorCurve curve() {
    return new MotorCurve(motor);
  }

  private void writePower(Sheet sheet) {
    duty.power().write(sheet, "at the motor");
    duty.doubt()
        .ifPresent(
            doubt -> {
              sheet.doubt(ResultKind.PEAK_POWER, doubt);
              sheet.doubt(ResultKind.MEAN_POWER, doubt);
            });
  }

  private void checkPeak(Sheet sheet) {
    Limit limit = curve().peakLimit();
    boolean fast =
        !Bound.AT_MOST.holds(
            duty.speed(), motor.rating(Rating.RATED_SPEED).orElse(Double.MAX_VALUE));
    limit.use(sheet);
    sheet.ledger().use(motor, Rating.RATED_SPEED, Rating.RATED_POWER);
    if (limit.exact().isPresent() && motor.ratings().has(Rating.RATED_SPEED)) {
      sheet.assume("the motor gives its peak torque up to its rated speed");
    }
    if (fast && curve().hasLine()) {
      sheet.ledger().use(motor, Rating.TORQUE_AT_MAX_SPEED);
    }
    sheet
        .ledger()
        .explain(
            Place.of(motor, Rating.TORQUE_AT_MAX_SPEED),
            fast ? "the motor has no max_speed" : "the motor stays within its rated speed");
    double worst = fast && Bound.AT_MOST.holds(limit.excess(duty.peak()), 1) ? worstAtSpeed() : 0;
    if (Bound.AT_MOST.holds(worst, 1)) {
      sheet.check(ResultKind.MOTOR_PEAK_TORQUE, limit);
      return;
    }
    String start =
        "Above its rated speed, "
            + motor.name().model()
            + " is asked for "
            + Numbers.percent(worst)
            + " of ";
    Place place = Topic.MOTOR.place();
    if (curve().hasLine() && limit.exact().isPresent()) {
      var check =
          new Check(
              ResultKind.MOTOR_PEAK_TORQUE,
              false,
              Status.FAIL,
              Optional.of(DisplayUnit.NM.show(duty.peak())),
              Bound.AT_MOST,
              Optional.of(DisplayUnit.NM.show(duty.peak() / worst)),
              true,
              place);
      sheet.block(
          Obstacle.Kind.FAILED,
          sheet.add(check, start + "the torque that it has left at that speed."),
          worst);
    } else {
      List<Rating> missing =
          Stream.of(Rating.MAX_SPEED, Rating.TORQUE_AT_MAX_SPEED)
              .filter(rating -> !motor.ratings().has(rating))
              .toList();
      sheet.block(
          Obstacle.Kind.UNKNOWN,
          sheet.unknown(
              ResultKind.MOTOR_PEAK_TORQUE,
              place,
              start
                  + "the torque that it is known to have at that speed. "
                  + MessageParts.ask(
                      motor, missing.isEmpty() ? List.of(Rating.PEAK_TORQUE) : missing)),
          worst);
    }
  }

  /** A designer who names a motor decides on the reserve, so this is no message of the axis. */
  private void keepReserve(Sheet sheet) {
    double used =
        duty.peak() / curve().peakLimit().exact().map(Limit.Figure::si).orElse(Double.MAX_VALUE);
    if (!Bound.AT_MOST.holds(used, USABLE_PEAK)) {
      String message =
          "The cycle takes "
              + Numbers.percent(used)
              + " of "
              + motor.name().model()
              + "'s peak torque, which leaves less than "
              + Numbers.percent(1 - USABLE_PEAK)
              + " in reserve.";
      sheet.block(
          Obstacle.Kind.NO_RESERVE,
          FindingCode.AUTO_CHOICE.at(Topic.MOTOR.place(), message),
          used / USABLE_PEAK);
    }
  }

  private double worstAtSpeed() {
    double gain = duty.train().transmission().gain();
    double ratedSpeed = motor.rating(Rating.RATED_SPEED).orElseThrow();
    return duty.train()
        .demand()
        .load()
        .peak(
            (speed, acceleration, direction, load) ->
                Math.abs(speed) * gain <= ratedSpeed
                    ? 0
                    : duty.torque().at(speed, acceleration, direction, load)
                        / Math.max(Double.MIN_NORMAL, curve().available(Math.abs(speed) * gain)));
  }

  /** A motor that runs above its rated speed on average has less continuous torque. */
  private void checkRms(Sheet sheet) {
    Limit limit = curve().rmsLimit();
    limit.use(sheet);
    double mean = duty.train().demand().cycle().meanSpeed() * duty.train().transmission().gain();
    double excess =
        limit.excess(duty.rms()) * mean / motor.rating(Rating.RATED_SPEED).orElse(Double.MAX_VALUE);
    if (Bound.AT_MOST.holds(limit.excess(duty.rms()), 1) && !Bound.AT_MOST.holds(excess, 1)) {
      sheet.block(
          Obstacle.Kind.UNKNOWN,
          sheet.unknown(
              ResultKind.MOTOR_RMS_TORQUE,
              Topic.MOTOR.place(),
              "Motor RMS torque "
                  + DisplayUnit.NM.show(duty.rms())
                  + " is above the "
                  + DisplayUnit.NM.show(duty.rms() / excess)
                  + " that "
                  + motor.name().model()
                  + " is known to give continuously at its mean speed of "
                  + DisplayUnit.RPM.show(mean)
                  + ". Ask the maker."),
          excess);
    } else {
      sheet.check(ResultKind.MOTOR_RMS_TORQUE, limit);
    }
  }

  /**
   * A limit that the user states is a check. A maker's is advice, which a good tuner can exceed.
   */
  private void checkInertia(Sheet sheet) {
    boolean limited = motor.ratings().isUsers(Rating.MAX_INERTIA_RATIO);
    if (limited && duty.inertiaRatio().isPresent()) {
      sheet.check(ResultKind.INERTIA_RATIO, Limit.of(motor, Rating.MAX_INERTIA_RATIO));
    } else if (limited) {
      sheet.ledger().use(motor, Rating.MAX_INERTIA_RATIO);
      sheet.unknown(
          ResultKind.INERTIA_RATIO,
          Topic.MOTOR.place(),
          "The inertia ratio cannot be checked without the inertia of both the motor and the"
              + " load.");
    } else {
      double ratio = duty.inertiaRatio().orElse(0);
      double advised = advisedInertiaRatio(motor, duty.train().transmission().reducer());
      if (!Bound.AT_MOST.holds(ratio, advised)) {
        Finding finding =
            FindingCode.HIGH_INERTIA_RATIO.at(
                Topic.MOTOR.place(),
                "The inertia ratio is "
                    + Numbers.format(ratio)
                    + ", above the advised "
                    + Numbers.format(advised)
                    + ". Raise the gear ratio, or give the limit that you accept as"
                    + " max_inertia_ratio.");
        sheet.block(Obstacle.Kind.NO_RESERVE, sheet.report(finding), ratio / advised);
      }
    }
  }

  /** Returns the lowest inertia ratio that the makers of the motor and of the reducer advise. */
  static double advisedInertiaRatio(Motor motor, Optional<Part> reducer) {
    double own = motor.rating(Rating.MAX_INERTIA_RATIO).orElse(USUAL_INERTIA_RATIO);
    return Math.min(
        own,
        reducer.map(part -> part.rating(Rating.ADVISED_INERTIA_RATIO).orElse(own)).orElse(own));
  }

  private void adviseOnTorqueLimit(Sheet sheet, double limit) {
    if (!Bound.AT_MOST.holds(duty.peak(), limit)) {
      Finding finding =
          FindingCode.TORQUE_LIMIT_TOO_LOW.at(
              Topic.MOTOR.place(),
              "The cycle needs "
                  + DisplayUnit.NM.show(duty.peak())
                  + " at the motor, but the parts after it are safe only up to "
                  + DisplayUnit.NM.show(limit)
                  + ". No torque limit can both run the cycle and protect them in a jam. Take"
                  + " stronger parts, or ramp more gently.");
      sheet.block(Obstacle.Kind.NO_RESERVE, sheet.report(finding), duty.peak() / limit);
      return;
    }
    Limit peak = curve().peakLimit();
    boolean exceeds = !Bound.AT_MOST.holds(peak.passing().orElse(0), limit);
    if (exceeds || peak.exact().isEmpty()) {
      String can =
          exceeds
              ? " can give " + DisplayUnit.NM.show(peak.passing().getAsDouble()) + ", more"
              : "'s peak torque is not known, and may be more";
      String caveat =
          duty.train()
              .transmission()
              .reducer()
              .filter(Gearbox.class::isInstance)
              .filter(
                  box ->
                      !box.ratings().has(Rating.PEAK_TORQUE)
                          && !box.ratings().has(Rating.RATED_TORQUE))
              .map(
                  box ->
                      " That protects the teeth: "
                          + box.name().model()
                          + "'s own limit is not known, and may be lower.")
              .orElse("");
      sheet.report(
          FindingCode.SET_TORQUE_LIMIT.at(
              Topic.MOTOR.place(),
              motor.name().model()
                  + can
                  + " than the parts after it carry. Set the drive's torque limit to "
                  + DisplayUnit.NM.show(limit)
                  + " at most; the cycle needs "
                  + DisplayUnit.NM.show(duty.peak())
                  + "."
                  + caveat));
    }
  }
}
