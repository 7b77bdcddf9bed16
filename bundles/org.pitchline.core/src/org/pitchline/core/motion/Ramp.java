package org.pitchline.core.motion;

/** How a speed is reached or left: in a time, or at a rate. */
public sealed interface Ramp {
  /** Returns the size of the acceleration between rest and this speed. */
  double rate(double speed);

  /** A ramp of so many seconds. */
  record Time(double seconds) implements Ramp {
    @Override
    public double rate(double speed) {
      return speed / seconds;
    }
  }

  /** A ramp at an acceleration in m/s² or rad/s². */
  record Rate(double acceleration) implements Ramp {
    @Override
    public double rate(double speed) {
      return acceleration;
    }
  }
}
