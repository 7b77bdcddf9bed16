package org.pitchline.core.motion;

import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;

/** Turns a move from rest to rest into samples. */
final class Moves {
  private final double distance;
  private final Place place;
  private final SampleList samples;

  private Moves(Step.Move move, Place place) {
    this.distance = Math.abs(move.distance());
    this.place = place;
    this.samples = new SampleList(Math.signum(move.distance()));
  }

  static Samples sample(Step.Move move, Place place) {
    var moves = new Moves(move, place);
    Profile profile = move.profile();
    if (profile instanceof Profile.Trapezoid trapezoid) {
      moves.trapezoid(trapezoid);
    } else if (profile instanceof Profile.JerkLimited limited) {
      moves.jerkLimited(limited);
    } else if (profile instanceof Profile.Timed timed) {
      moves.timed(timed);
    } else {
      moves.cam((Profile.Cam) profile);
    }
    return moves.samples;
  }

  private void trapezoid(Profile.Trapezoid profile) {
    double accel = profile.accel().rate(profile.speed());
    double decel = profile.decel().rate(profile.speed());
    double speed = Math.min(profile.speed(), MoveTiming.triangleSpeed(distance, accel, decel));
    double ramps = speed / accel + speed / decel;
    samples
        .ramp(speed / accel, 0, speed)
        .ramp(distance / speed - ramps / 2, speed, speed)
        .ramp(speed / decel, speed, 0);
  }

  private void timed(Profile.Timed profile) {
    double accel = profile.accel().orElse(profile.time() / 3);
    double decel = profile.decel().orElse(accel);
    if (!Bound.AT_MOST.holds(accel + decel, profile.time())) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_MOVE,
          place,
          "The ramps take "
              + DisplayUnit.S.show(accel)
              + " and "
              + DisplayUnit.S.show(decel)
              + ", but together they can take no more than the move's time of "
              + DisplayUnit.S.show(profile.time())
              + ".");
    }
    double speed = distance / (profile.time() - (accel + decel) / 2);
    samples
        .ramp(accel, 0, speed)
        .ramp(profile.time() - accel - decel, speed, speed)
        .ramp(decel, speed, 0);
  }

  private void cam(Profile.Cam profile) {
    double time = profile.time();
    CamLaw law = profile.law();
    double[] corners = law.corners();
    for (int i = 1; i < corners.length; i++) {
      double start = corners[i - 1];
      samples.curve(
          (corners[i] - start) * time,
          t -> distance / time * law.speed(start + t / time),
          t -> distance / time / time * law.acceleration(start + t / time));
    }
  }

  private void jerkLimited(Profile.JerkLimited profile) {
    double speed = MoveTiming.topSpeed(distance, profile);
    edge(0, speed, profile.accel(), profile.jerk());
    samples.ramp((distance - MoveTiming.rampDistance(profile, speed)) / speed, speed, speed);
    edge(speed, 0, profile.decel(), profile.jerk());
  }

  /** Adds a change of speed: the acceleration builds up, holds, and dies away. */
  private void edge(double from, double to, double limit, double jerk) {
    double change = Math.abs(to - from);
    double peak = Math.min(limit, Math.sqrt(change * jerk));
    double build = peak / jerk;
    double signed = Math.copySign(jerk, to - from);
    double gain = signed * build * build / 2;
    samples.curve(build, t -> from + signed * t * t / 2, t -> signed * t);
    if (change / peak - build > Bound.TOLERANCE * build) {
      samples.ramp(change / peak - build, from + gain, to - gain);
    }
    samples.curve(
        build, t -> to - signed * (build - t) * (build - t) / 2, t -> signed * (build - t));
  }
}
