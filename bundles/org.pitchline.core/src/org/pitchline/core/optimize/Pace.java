package org.pitchline.core.optimize;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pitchline.core.motion.MoveTiming;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Ramp;
import org.pitchline.core.motion.Step;

/**
 * How fast a move is made, in one form for every way of writing it. Each figure makes the move
 * quicker as it grows. A cam law has only a speed, which is its mean.
 *
 * @param move as the user wrote it, which gives the distance and the kind of profile
 */
record Pace(Step.Move move, double speed, double accel, double decel) {
  static Pace of(Step.Move move) {
    double distance = Math.abs(move.distance());
    Profile profile = move.profile();
    if (profile instanceof Profile.Trapezoid ramps) {
      double speed = ramps.speed();
      return new Pace(move, speed, ramps.accel().rate(speed), ramps.decel().rate(speed));
    }
    if (profile instanceof Profile.JerkLimited curve) {
      return new Pace(move, curve.speed(), curve.accel(), curve.decel());
    }
    if (profile instanceof Profile.Timed timed) {
      double accel = timed.accel().orElse(timed.time() / 3);
      double decel = timed.decel().orElse(accel);
      double speed = distance / (timed.time() - (accel + decel) / 2);
      return new Pace(move, speed, speed / accel, speed / decel);
    }
    return new Pace(move, distance / ((Profile.Cam) profile).time(), 1, 1);
  }

  boolean hasRamps() {
    return !(move.profile() instanceof Profile.Cam);
  }

  /** Tells whether the user wrote one ramp for both, or the same twice. */
  boolean writtenWithEqualRamps() {
    Pace written = of(move);
    return written.accel == written.decel;
  }

  /**
   * Returns the same motion with the figures that it does reach, in its distance and at its jerk.
   */
  Pace reached() {
    if (move.profile() instanceof Profile.JerkLimited curve) {
      double top = MoveTiming.topSpeed(distance(), withJerkOf(curve));
      double steepest = Math.sqrt(top * curve.jerk());
      return new Pace(move, top, Math.min(accel, steepest), Math.min(decel, steepest));
    }
    return hasRamps()
        ? new Pace(
            move, Math.min(speed, MoveTiming.triangleSpeed(distance(), accel, decel)), accel, decel)
        : this;
  }

  /** Returns the seconds that a pace takes whose figures are all reached. */
  double time() {
    if (move.profile() instanceof Profile.JerkLimited curve) {
      return (distance() + MoveTiming.rampDistance(withJerkOf(curve), speed)) / speed;
    }
    return distance() / speed + (hasRamps() ? speed / 2 * (1 / accel + 1 / decel) : 0);
  }

  /** Returns the move at exactly this pace. */
  Step.Move exact() {
    Profile written = move.profile();
    if (written instanceof Profile.JerkLimited curve) {
      return with(withJerkOf(curve));
    }
    return with(
        written instanceof Profile.Cam cam
            ? new Profile.Cam(time(), cam.law())
            : new Profile.Trapezoid(speed, new Ramp.Rate(accel), new Ramp.Rate(decel)));
  }

  /** Returns the move in the user's form, with each figure rounded towards the gentler motion. */
  Step.Move rounded(ToDoubleFunction<MoveFigure> units) {
    double timeUnit = units.applyAsDouble(MoveFigure.TIME);
    double speedUnit = units.applyAsDouble(MoveFigure.SPEED);
    double accelUnit = units.applyAsDouble(MoveFigure.ACCEL);
    double decelUnit = units.applyAsDouble(MoveFigure.DECEL);
    Profile written = move.profile();
    if (written instanceof Profile.Cam cam) {
      return with(new Profile.Cam(Rounding.up(time(), timeUnit), cam.law()));
    }
    if (written instanceof Profile.Timed) {
      double up = Rounding.up(speed / accel, accelUnit);
      double down = Rounding.up(speed / decel, decelUnit);
      double time = Math.max(distance() / speed + (up + down) / 2, up + down);
      return with(
          new Profile.Timed(
              Rounding.up(time, timeUnit), OptionalDouble.of(up), OptionalDouble.of(down)));
    }
    // Gentler ramps need more room, so the speed gives way until the move does reach it.
    double top = Rounding.down(speed, speedUnit);
    while (true) {
      Step.Move rounded = with(rounded(top, accelUnit, decelUnit));
      double reached = of(rounded).reached().speed;
      if (reached >= top) {
        return rounded;
      }
      top = Rounding.down(Math.min(reached, top * (1 - 1e-9)), speedUnit);
    }
  }

  private Profile rounded(double top, double accelUnit, double decelUnit) {
    if (move.profile() instanceof Profile.Trapezoid ramps) {
      return new Profile.Trapezoid(
          top,
          like(ramps.accel(), top, accel, accelUnit),
          like(ramps.decel(), top, decel, decelUnit));
    }
    return new Profile.JerkLimited(
        top,
        Rounding.down(accel, accelUnit),
        Rounding.down(decel, decelUnit),
        ((Profile.JerkLimited) move.profile()).jerk());
  }

  private static Ramp like(Ramp written, double speed, double rate, double unit) {
    return written instanceof Ramp.Time
        ? new Ramp.Time(Rounding.up(speed / rate, unit))
        : new Ramp.Rate(Rounding.down(rate, unit));
  }

  private Profile.JerkLimited withJerkOf(Profile.JerkLimited curve) {
    return new Profile.JerkLimited(speed, accel, decel, curve.jerk());
  }

  private Step.Move with(Profile profile) {
    return new Step.Move(move.distance(), profile, move.resistance(), move.payload());
  }

  private double distance() {
    return Math.abs(move.distance());
  }
}
