package org.pitchline.core.selection;

import java.util.Optional;
import org.pitchline.core.drive.MotorEstimate;
import org.pitchline.core.drive.MotorFigures;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sheet.Sheet;

/** One rack, ring or unit with one gearbox, as the search tries motors on it. */
final class TrainTrial {
  /** An estimate adds up in another order than the full check, so it may differ by rounding. */
  private static final double JUST_OVER = 1 + 1e-6;

  private final StageSizer stages;
  private final Picks picks;
  private final Penalty.Role gearboxRole;
  private final Penalty.Role motorRole;

  private final boolean lifts;
  private final Optional<StageSizer.Estimate> estimate;

  /** The penalty of the stages that have been sized so far. */
  private double known;

  private boolean gearboxSized;

  /** A rotor of this inertia has broken a requirement here, and a heavier one does no better. */
  private double tooHeavy = Double.POSITIVE_INFINITY;

  private TrainTrial(StageSizer stages, Slots slots, Picks picks, double trackPenalty) {
    this.stages = stages;
    this.picks = picks;
    gearboxRole = slots.role(Stage.GEARBOX, stages);
    motorRole = slots.role(Stage.MOTOR, stages);

    lifts = stages.lifts(picks);
    estimate = slots.first().motor() == SlotOption.NONE ? Optional.empty() : stages.estimate(picks);
    known = trackPenalty;
  }

  /** Starts a trial, unless a gearbox on {@code auto} is plainly too small or too slow. */
  static Optional<TrainTrial> of(StageSizer stages, Slots slots, Picks picks, double trackPenalty) {
    return slots.gearbox().auto() && stages.gearboxUse(picks) > JUST_OVER
        ? Optional.empty()
        : Optional.of(new TrainTrial(stages, slots, picks, trackPenalty));
  }

  Picks picks() {
    return picks;
  }

  /**
   * Returns the penalty of the drive with a motor, or no less than a bar that it cannot get under.
   */
  double penaltyWith(SlotOption motor, double bar) {
    if (known >= bar) {
      return known;
    }
    double least = leastForMotor(motor);

    if (known + least < bar && !gearboxSized) {
      gearboxSized = true;
      known += Penalty.of(stages.sheet(Stage.GEARBOX, picks), gearboxRole);
    }
    if (known + least >= bar) {
      return known + least;
    }
    Sheet sheet = stages.sheet(Stage.MOTOR, picks.with(Stage.MOTOR, motor));
    learnFrom(sheet, motor);
    return known + Penalty.of(sheet, motorRole);
  }

  private double leastForMotor(SlotOption option) {
    if (estimate.isEmpty() || motorRole == Penalty.Role.UNAFFECTED) {
      return Penalty.NONE;
    }
    MotorFigures motor = option.figures(lifts);
    if (motor.inertia() >= tooHeavy
        || estimate.get().inertiaRatio(motor) > JUST_OVER * stages.mostInertiaRatio()) {
      return Penalty.RULED_OUT;
    }
    MotorEstimate.Use use = estimate.get().use(motor);
    if (use.ofKnown() > JUST_OVER || aboveBore(motor.motor())) {
      if (motorRole == Penalty.Role.CHOSEN) {
        return Penalty.RULED_OUT;
      }
      boolean fails = use.ofRatings() > JUST_OVER;
      return !fails
          ? Penalty.DOUBTFUL
          : motorRole == Penalty.Role.SUITED
              ? Penalty.graded(Penalty.FAILS, use.ofRatings() / JUST_OVER)
              : Penalty.FAILS;
    }
    boolean open =
        motor.inertia() == 0
            || lifts && motor.brakeTorque() == 0
            || estimate.get().drive().missingInertia().isPresent();
    boolean tight = motorRole != Penalty.Role.NAMED && use.ofReserve() > JUST_OVER;
    return (open ? Penalty.OPEN : Penalty.NONE)
        + (tight ? Penalty.graded(Penalty.TIGHT, use.ofReserve() / JUST_OVER) : Penalty.NONE);
  }

  private boolean aboveBore(Motor motor) {
    return picks.gearbox().part().orElse(null) instanceof Gearbox box
        && motor.shaft(box.seat()).orElse(0)
            > JUST_OVER * box.rating(Rating.BORE).orElse(Double.POSITIVE_INFINITY);
  }

  /** Without this, a requirement that no motor can meet would have every one of them sized. */
  private void learnFrom(Sheet sheet, SlotOption motor) {
    for (Check check : sheet.checks()) {
      boolean ofMotorItself =
          check.result() == ResultKind.INERTIA_RATIO || check.result() == ResultKind.SHAFT;
      if (!check.required()
          || ofMotorItself
          || motorRole == Penalty.Role.UNAFFECTED
          || motor == SlotOption.NONE) {
        continue;
      }
      if (check.value().isEmpty()
          || check.status() == Status.FAIL && !check.result().dependsOnLoad()) {
        known = Penalty.RULED_OUT;
      } else if (check.status() == Status.FAIL && check.bound() == Bound.AT_MOST) {
        tooHeavy = Math.min(tooHeavy, motor.figures(lifts).inertia());
      }
    }
  }
}
