package org.pitchline.core.recording;

import java.util.Arrays;

/**
 * Estimates the measuring noise of a recorded column. Sixth differences cancel any smooth motion,
 * and their lower quartile ignores its corners, so what is left is noise.
 */
final class Noise {
  /** White noise stays within this many standard deviations in all but one row in two million. */
  static final double REACH = 5;

  private static final int ORDER = 6;
  private static final int LEAST_ROWS = 30;
  private static final int BLOCK = 100;
  private static final int MOST_BLOCKS = 300;
  private static final double NEGLIGIBLE = 1e-12;

  /** Noise turns the jerk round in most rows; a real motion does so in few. */
  private static final double LEAST_FLIPS = 0.25;

  /** The lower quartile and the median of the size of a normal variable, in standard deviations. */
  private static final double QUARTILE = 0.3186;

  private static final double MEDIAN = 0.6745;

  /** By chance, the noisiest block of an evenly noisy column is up to this much above the rest. */
  private static final double BLOCK_SCATTER = 1.5;

  private final TimeSeries series;
  private final double[] values;
  private final int jerkOrder;
  private final double floor;
  private final double[] sizes;
  private int count;
  private int flips;

  private Noise(TimeSeries series, MotionColumn column, double[] values) {
    this.series = series;
    this.values = values;
    this.jerkOrder = column.order() + 1;
    this.floor = NEGLIGIBLE * TimeSeries.peak(values);
    this.sizes = new double[Math.min(values.length, 2 * MOST_BLOCKS * BLOCK)];
  }

  /** Returns the standard deviation where it is largest, or 0 for a clean or short column. */
  static double of(TimeSeries series, MotionColumn column, double[] values) {
    return new Noise(series, column, values).estimate();
  }

  private double estimate() {
    int stride = BLOCK * Math.max(1, values.length / BLOCK / MOST_BLOCKS);
    double noisiestBlock = 0;
    for (int first = 0; first < values.length; first += stride) {
      noisiestBlock = Math.max(noisiestBlock, probeBlock(first));
    }
    if (count < LEAST_ROWS || flips < LEAST_FLIPS * count) {
      return 0;
    }
    Arrays.sort(sizes, 0, count);
    return Math.max(
        Math.max(sizes[count / 4] / QUARTILE, noisiestBlock / BLOCK_SCATTER),
        resolution() / Math.sqrt(12));
  }

  /** Rows at rest or at an exactly even speed are left out, since an encoder shows no error. */
  private double probeBlock(int first) {
    int start = count;
    int flipsBefore = flips;
    for (int row = first; row < first + BLOCK && row + ORDER < values.length; row++) {
      double size = Math.abs(difference(row, ORDER));
      if (size > floor) {
        sizes[count++] = size;
        double turn = difference(row + 1, jerkOrder) * difference(row + 2, jerkOrder);
        flips += turn < -floor * size ? 1 : 0;
      }
    }
    int probed = count - start;
    if (probed < BLOCK / 2 || flips - flipsBefore < 2 * LEAST_FLIPS * probed) {
      return 0;
    }
    Arrays.sort(sizes, start, count);
    return sizes[start + probed / 2] / MEDIAN;
  }

  /** Returns the size of one count or last digit: the least by which two steps ever differ. */
  private double resolution() {
    double least = Double.POSITIVE_INFINITY;
    for (int row = 2; row < values.length; row++) {
      double bend = Math.abs(values[row] - 2 * values[row - 1] + values[row - 2]);
      least = bend > floor ? Math.min(least, bend) : least;
    }
    return Double.isFinite(least) ? least : 0;
  }

  /** Returns a divided difference, scaled so that it passes white noise at its own size. */
  private double difference(int first, int order) {
    double step = (series.time(first + order) - series.time(first)) / order;
    double sum = 0;
    double squares = 0;
    for (int i = first; i <= first + order; i++) {
      double product = 1;
      for (int j = first; j <= first + order; j++) {
        product *= i == j ? 1 : (series.time(i) - series.time(j)) / step;
      }
      sum += (values[i] - values[first]) / product;
      squares += 1 / (product * product);
    }
    return sum / Math.sqrt(squares);
  }
}
