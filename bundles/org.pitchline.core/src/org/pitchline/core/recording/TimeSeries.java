package org.pitchline.core.recording;

import java.util.Arrays;

/** Derivatives and averages of a column over unevenly spaced times, each in linear time. */
final class TimeSeries {
  /** Three moving averages in a row approach a Gaussian, and never overshoot. */
  private static final int PASSES = 3;

  private static final int MOST_PROBES = 10_000;

  private final double[] time;
  private final int last;
  private final double usualStep;
  private final double shortStep;

  TimeSeries(double[] time) {
    this.time = time;
    this.last = time.length - 1;
    int stride = Math.max(1, last / MOST_PROBES);
    double[] steps = new double[last / stride];
    Arrays.setAll(steps, probe -> step(probe * stride));
    Arrays.sort(steps);
    this.usualStep = steps[steps.length / 2];
    this.shortStep = steps[steps.length / 100];
  }

  static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  int rows() {
    return time.length;
  }

  double time(int row) {
    return time[row];
  }

  /** Returns the seconds from a row to the next. */
  double step(int row) {
    return time[row + 1] - time[row];
  }

  /** Returns the longer of the steps on the two sides of a row. */
  double stepAround(int row) {
    return Math.max(step(Math.max(0, row - 1)), step(Math.min(last - 1, row)));
  }

  /** Returns the median step, which a pause in the recording does not change. */
  double usualStep() {
    return usualStep;
  }

  /** Returns a step that only one in a hundred is shorter than. */
  double shortStep() {
    return shortStep;
  }

  double duration() {
    return time[last] - time[0];
  }

  /** Returns the slope from a row to the next. */
  double slope(double[] values, int row) {
    return (values[row + 1] - values[row]) / step(row);
  }

  /** Returns the first derivative, which is exact for a parabola. */
  double[] derivative(double[] values) {
    double[] bend = secondDerivative(values);
    double[] result = new double[last + 1];
    for (int row = 0; row < last; row++) {
      result[row] = slope(values, row) - bend[row] * (time[row + 1] - time[row]) / 2;
    }
    result[last] = slope(values, last - 1) + bend[last] * (time[last] - time[last - 1]) / 2;
    return result;
  }

  /** Returns the second derivative. The end rows take their neighbours' values. */
  double[] secondDerivative(double[] values) {
    double[] result = new double[last + 1];
    for (int row = 1; row < last; row++) {
      result[row] =
          2 * (slope(values, row) - slope(values, row - 1)) / (time[row + 1] - time[row - 1]);
    }
    result[0] = result[1];
    result[last] = result[last - 1];
    return result;
  }

  /** Returns at each row the steeper of the slopes on its two sides, so no corner is lost. */
  double[] steeperSlope(double[] values) {
    double[] result = new double[last + 1];
    for (int row = 0; row <= last; row++) {
      double before = row > 0 ? slope(values, row - 1) : 0;
      double after = row < last ? slope(values, row) : 0;
      result[row] = Math.abs(before) > Math.abs(after) ? before : after;
    }
    return result;
  }

  /** Returns the running integral, by the trapezoid rule. */
  double[] integral(double[] values) {
    double[] result = new double[last + 1];
    for (int row = 1; row <= last; row++) {
      result[row] =
          result[row - 1] + (values[row - 1] + values[row]) / 2 * (time[row] - time[row - 1]);
    }
    return result;
  }

  /** Smooths with windows of this many seconds. The ends, which no window fits, are held. */
  double[] smoothed(double[] values, double window) {
    double[] result = values;
    for (int pass = 0; pass < PASSES; pass++) {
      result = averaged(result, window);
    }
    int first = firstFitting(window);
    int end = lastFitting(window);
    if (first <= end) {
      Arrays.fill(result, 0, first, result[first]);
      Arrays.fill(result, end, last + 1, result[end]);
    }
    return result;
  }

  /** Continues a smoothed speed into the held ends at the acceleration that it has there. */
  void extendEnds(double[] speed, double[] acceleration, double window) {
    int first = firstFitting(window);
    int end = lastFitting(window);
    for (int row = 0; first <= end && row <= last; row++) {
      int from = Math.max(first, Math.min(end, row));
      if (from != row) {
        double extended = speed[from] + acceleration[from] * (time[row] - time[from]);
        speed[row] = extended * speed[from] > 0 ? extended : 0;
      }
    }
  }

  /** Returns the first row whose window lies wholly within the recording. */
  int firstFitting(double window) {
    int row = 0;
    while (row < last && time[row] - time[0] < reach(window)) {
      row++;
    }
    return row;
  }

  int lastFitting(double window) {
    int row = last;
    while (row > 0 && time[last] - time[row] < reach(window)) {
      row--;
    }
    return row;
  }

  private double reach(double window) {
    return window == 0 ? 0 : PASSES * window / 2 + usualStep;
  }

  private double[] averaged(double[] values, double window) {
    double[] result = new double[last + 1];
    var behind = new Area(values);
    var ahead = new Area(values);
    for (int row = 0; row <= last; row++) {
      double from = Math.max(time[0], time[row] - window / 2);
      double to = Math.min(time[last], time[row] + window / 2);
      result[row] = to > from ? (ahead.upTo(to) - behind.upTo(from)) / (to - from) : values[row];
    }
    return result;
  }

  /** The area under a column up to a time that only moves on. A row holds until halfway. */
  private final class Area {
    private final double[] values;
    private int row;
    private double start = time[0];
    private double sum;

    Area(double[] values) {
      this.values = values;
    }

    double upTo(double end) {
      while (row < last && (time[row] + time[row + 1]) / 2 <= end) {
        double edge = (time[row] + time[row + 1]) / 2;
        sum += values[row++] * (edge - start);
        start = edge;
      }
      return sum + values[row] * (end - start);
    }
  }
}
