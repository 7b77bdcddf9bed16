package org.pitchline.core.motion;

/**
 * The motion laws of cam indexers, for a move of length 1 in time 1. Each is given by its
 * acceleration over the first half; the second half mirrors it.
 */
public enum CamLaw {
  MODIFIED_SINE(1.0 / 8, 1.0 / 8, 1.0 / 2),
  MODIFIED_TRAPEZOID(1.0 / 8, 3.0 / 8, 1.0 / 2),
  MODIFIED_CONSTANT_VELOCITY(1.0 / 16, 1.0 / 16, 1.0 / 4),
  CYCLOIDAL(1.0 / 4, 1.0 / 4, 1.0 / 2),
  POLYNOMIAL_345((3 - Math.sqrt(3)) / 6, (3 - Math.sqrt(3)) / 6, 1.0 / 2);

  private static final int POWER_SAMPLES = 4000;

  private final double riseEnd;
  private final double flatEnd;
  private final double fallEnd;

  /** A quarter sine rises to the peak, which is held, and a quarter cosine falls to zero. */
  CamLaw(double riseEnd, double flatEnd, double fallEnd) {
    this.riseEnd = riseEnd;
    this.flatEnd = flatEnd;
    this.fallEnd = fallEnd;
  }

  /** Returns the position at a fraction of the time. */
  public double position(double u) {
    if (this == POLYNOMIAL_345) {
      return u * u * u * (10 - 15 * u + 6 * u * u);
    }
    return u > 0.5 ? 1 - position(1 - u) : peakAcceleration() * shape(u).position;
  }

  /** Returns the speed at a fraction of the time. */
  public double speed(double u) {
    if (this == POLYNOMIAL_345) {
      return 30 * u * u * (1 - u) * (1 - u);
    }
    return peakAcceleration() * shape(Math.min(u, 1 - u)).speed;
  }

  /** Returns the acceleration at a fraction of the time. */
  public double acceleration(double u) {
    if (this == POLYNOMIAL_345) {
      return 60 * u * (1 - u) * (1 - 2 * u);
    }
    return u > 0.5 ? -acceleration(1 - u) : peakAcceleration() * shape(u).acceleration;
  }

  /** Returns Vm, the largest speed. */
  public double peakSpeed() {
    return speed(0.5);
  }

  /** Returns Am, the largest acceleration. */
  public double peakAcceleration() {
    return this == POLYNOMIAL_345 ? acceleration(riseEnd) : 0.5 / shape(0.5).position;
  }

  /** Returns Qm = max(A·V) / Am, the cam torque factor. */
  public double torqueFactor() {
    double largest = 0;
    for (int i = 0; i <= POWER_SAMPLES; i++) {
      double u = 0.5 * i / POWER_SAMPLES;
      largest = Math.max(largest, acceleration(u) * speed(u));
    }
    return largest / peakAcceleration();
  }

  /** Returns the fractions of the time between which the curve is smooth and monotonic. */
  double[] corners() {
    return new double[] {0, riseEnd, flatEnd, fallEnd, 1 - fallEnd, 1 - flatEnd, 1 - riseEnd, 1};
  }

  /** Integrates the first half in closed form, for a peak acceleration of 1. */
  private State shape(double u) {
    double rise = 2 * riseEnd / Math.PI;
    double t = Math.min(u, riseEnd);
    var state =
        new State(
            rise * (t - rise * Math.sin(t / rise)),
            rise * (1 - Math.cos(t / rise)),
            Math.sin(t / rise));
    if (u > riseEnd) {
      t = Math.min(u, flatEnd) - riseEnd;
      state = state.after(t, t * t / 2, t, 1);
    }
    if (u > flatEnd) {
      double fall = 2 * (fallEnd - flatEnd) / Math.PI;
      t = Math.min(u, fallEnd) - flatEnd;
      state =
          state.after(
              t,
              fall * fall * (1 - Math.cos(t / fall)),
              fall * Math.sin(t / fall),
              Math.cos(t / fall));
    }
    return u > fallEnd ? state.after(u - fallEnd, 0, 0, 0) : state;
  }

  private record State(double position, double speed, double acceleration) {
    State after(double time, double gainedPosition, double gainedSpeed, double newAcceleration) {
      return new State(
          position + speed * time + gainedPosition, speed + gainedSpeed, newAcceleration);
    }
  }
}
