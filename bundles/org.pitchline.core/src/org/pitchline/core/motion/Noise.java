package org.pitchline.core.motion;

import java.util.Arrays;

/** Estimates the measuring noise of a recorded column. */
final class Noise {
  private static final int ORDER = 6;
  private static final int LEAST_ROWS = 30;
  private static final int MOST_PROBES = 20_000;
  private static final double NEGLIGIBLE = 1e-12;

  /** Noise turns the third difference round in most rows; a real motion does so in few. */
  private static final double LEAST_FLIPS = 0.25;

  /** The lower quartile of the size of a normal variable, in standard deviations. */
  private static final double QUARTILE = 0.3186;

  private Noise() {}

  /**
   * Returns the standard deviation, or 0 for a clean or short column. High differences cancel any
   * smooth motion, and their lower quartile ignores its corners. Rows at rest or at an exactly even
   * speed are left out, since an encoder shows no error there.
   */
  static double of(double[] time, double[] values) {
    double floor = NEGLIGIBLE * Arrays.stream(values).map(Math::abs).max().orElse(0);
    int stride = Math.max(1, values.length / MOST_PROBES);
    double[] sizes = new double[values.length / stride + 1];
    int active = 0;
    int flips = 0;
    for (int row = 0; row + ORDER < values.length; row += stride) {
      double size = Math.abs(difference(time, values, row, ORDER));
      if (size > floor) {
        sizes[active++] = size;
        double turn = difference(time, values, row + 1, 3) * difference(time, values, row + 2, 3);
        flips += turn < -floor * size ? 1 : 0;
      }
    }
    if (active < LEAST_ROWS || flips < LEAST_FLIPS * active) {
      return 0;
    }
    Arrays.sort(sizes, 0, active);
    return sizes[active / 4] / QUARTILE;
  }

  /** Returns a divided difference, scaled so that it passes white noise at its own size. */
  private static double difference(double[] time, double[] values, int first, int order) {
    double step = (time[first + order] - time[first]) / order;
    double sum = 0;
    double squares = 0;
    for (int i = first; i <= first + order; i++) {
      double product = 1;
      for (int j = first; j <= first + order; j++) {
        product *= i == j ? 1 : (time[i] - time[j]) / step;
      }
      sum += (values[i] - values[first]) / product;
      squares += 1 / (product * product);
    }
    return sum / Math.sqrt(squares);
  }
}
