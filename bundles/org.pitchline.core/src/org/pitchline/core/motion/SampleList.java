package org.pitchline.core.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The samples of a motion that is known in closed form, gathered phase by phase. */
final class SampleList implements Samples {
  private static final int TIME = 0;
  private static final int WEIGHT = 1;
  private static final int SPEED = 2;
  private static final int ACCELERATION = 3;
  private static final int FIELDS = 4;

  /** Each smooth phase is cut into this many parts, of three Gauss points each. */
  private static final int PARTS = 8;

  private static final double GAUSS_OFFSET = Math.sqrt(0.15);

  private final double direction;
  private double[] data = new double[9 * FIELDS];
  private int size;
  private double now;

  /** Starts a motion in a direction. Speeds and accelerations are then given along it. */
  SampleList(double direction) {
    this.direction = direction;
  }

  /** Adds a phase of even acceleration. Its load is constant, so one weighted sample is exact. */
  SampleList ramp(double duration, double from, double to) {
    if (duration > 0) {
      double acceleration = (to - from) / duration;
      add(0, 0, from, acceleration);
      add(duration / 2, duration, (from + to) / 2, acceleration);
      add(duration, 0, to, acceleration);
      now += duration;
    }
    return this;
  }

  /** Adds a phase whose acceleration rises or falls smoothly, by functions of its own time. */
  SampleList curve(double duration, DoubleUnaryOperator speed, DoubleUnaryOperator acceleration) {
    if (duration > 0) {
      double part = duration / PARTS;
      double[] offsets = {0, 0.5 - GAUSS_OFFSET, 0.5, 0.5 + GAUSS_OFFSET};
      double[] weights = {0, 5.0 / 18, 8.0 / 18, 5.0 / 18};
      for (int i = 0; i <= PARTS * offsets.length; i++) {
        int whole = i / offsets.length;
        double at = (whole + offsets[i % offsets.length]) * part;
        add(
            at,
            weights[i % offsets.length] * part,
            Math.max(0, speed.applyAsDouble(at)),
            acceleration.applyAsDouble(at));
      }
      now += duration;
    }
    return this;
  }

  private void add(double after, double weight, double speed, double acceleration) {
    if ((size + 1) * FIELDS > data.length) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    int at = size++ * FIELDS;
    data[at + TIME] = now + after;
    data[at + WEIGHT] = weight;
    data[at + SPEED] = direction * speed;
    data[at + ACCELERATION] = direction * acceleration;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double time(int index) {
    return data[index * FIELDS + TIME];
  }

  @Override
  public double weight(int index) {
    return data[index * FIELDS + WEIGHT];
  }

  @Override
  public double speed(int index) {
    return data[index * FIELDS + SPEED];
  }

  @Override
  public double acceleration(int index) {
    return data[index * FIELDS + ACCELERATION];
  }

  @Override
  public double direction(int index) {
    return direction;
  }
}
