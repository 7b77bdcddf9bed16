package org.pitchline.core.motion;

/** How far a move that is given by its speed and ramps gets, without sampling it. */
public final class MoveTiming {
  private MoveTiming() {}

  /** Returns the speed at which the two ramps of a trapezoid would meet. */
  public static double triangleSpeed(double distance, double accel, double decel) {
    return Math.sqrt(2 * distance / (1 / accel + 1 / decel));
  }

  /**
   * Finds the top speed of an S-curve by bisection, since the distance of its ramps rises with it.
   */
  public static double topSpeed(double distance, Profile.JerkLimited profile) {
    double low = 0;
    double high = profile.speed();
    if (rampDistance(profile, high) <= distance) {
      return high;
    }
    for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
      if (rampDistance(profile, middle) > distance) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** Returns the distance that both ramps of an S-curve cover, to and from this speed. */
  public static double rampDistance(Profile.JerkLimited profile, double speed) {
    return speed
        / 2
        * (rampTime(speed, profile.accel(), profile.jerk())
            + rampTime(speed, profile.decel(), profile.jerk()));
  }

  private static double rampTime(double speed, double limit, double jerk) {
    double peak = Math.min(limit, Math.sqrt(speed * jerk));
    return speed / peak + peak / jerk;
  }
}
