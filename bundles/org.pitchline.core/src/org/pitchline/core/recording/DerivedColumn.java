package org.pitchline.core.recording;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The speed and acceleration that one column gives, smoothed over any window. */
final class DerivedColumn {
  /** Above this many steps in a window, the noise that is left follows a plain power law. */
  private static final double POWER_LAW_STEPS = 16;

  private final TimeSeries series;
  private final MotionColumn column;
  private final double[] values;
  private final double noise;
  private final double[] speed;
  private final double[] acceleration;

  DerivedColumn(TimeSeries series, MotionColumn column, double[] values) {
    this(series, column, values, Noise.of(series, column, values));
  }

  private DerivedColumn(TimeSeries series, MotionColumn column, double[] values, double noise) {
    this.series = series;
    this.column = column;
    this.values = values;
    this.noise = noise;
    this.speed =
        switch (column) {
          case POSITION -> series.derivative(values);
          case VELOCITY -> values;
          case ACCELERATION -> series.integral(values);
        };
    this.acceleration =
        switch (column) {
          case POSITION -> series.secondDerivative(values);
          case VELOCITY -> series.derivative(values);
          case ACCELERATION -> values;
        };
  }

  TimeSeries series() {
    return series;
  }

  MotionColumn column() {
    return column;
  }

  /** Returns the speed at each row. Like the acceleration, it is not smoothed by a window of 0. */
  double[] speed(double window) {
    return window == 0 ? speed : series.smoothed(speed, window);
  }

  double[] acceleration(double window) {
    if (window > 0) {
      return series.smoothed(acceleration, window);
    }
    return column == MotionColumn.VELOCITY ? series.steeperSlope(values) : acceleration;
  }

  /** Returns how far noise alone can move the speed. */
  double speedError(double window) {
    return error(window, column.order() - 1, pulse -> norm(pulse.speed(pulseWindow(window))));
  }

  /** Returns how far noise alone can move the acceleration. */
  double accelerationError(double window) {
    return error(window, column.order(), pulse -> norm(pulse.acceleration(pulseWindow(window))));
  }

  /**
   * A linear filter scales white noise by the norm of its response to a single 1, so that response
   * is worked out on a short column with steps of 1.
   */
  private double error(double window, int derivatives, ToDoubleFunction<DerivedColumn> response) {
    if (noise == 0) {
      return 0;
    }
    int middle = 3 * (int) pulseWindow(window) + 10;
    double[] time = new double[2 * middle + 1];
    Arrays.setAll(time, row -> row);
    double[] one = new double[time.length];
    one[middle] = 1;
    double gain = response.applyAsDouble(new DerivedColumn(new TimeSeries(time), column, one, 0));
    double step = window == 0 ? series.shortStep() : series.usualStep();
    double wider = Math.max(1, window / step / POWER_LAW_STEPS);
    return Noise.REACH
        * noise
        * gain
        / Math.pow(step, derivatives)
        / Math.pow(wider, derivatives + 0.5);
  }

  private double pulseWindow(double window) {
    return Math.min(window / series.usualStep(), POWER_LAW_STEPS);
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }
}
