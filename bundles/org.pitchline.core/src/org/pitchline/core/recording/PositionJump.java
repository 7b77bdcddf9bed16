package org.pitchline.core.recording;

import java.util.Arrays;
import java.util.Optional;

/**
 * A step in a recorded position that no axis made: a counter wrapped, or a row is stale or wrong.
 *
 * @param row the first row after the jump
 * @param size the signed distance that the motion around it does not account for
 */
public record PositionJump(int row, double size) {
  private static final int LEAST_ROWS = 8;
  private static final int NEIGHBOURS = 2;

  /** The tip of a triangular move stands out by twice its acceleration, and a jump by more. */
  private static final double STANDS_OUT = 4;

  /** A jump below this share of the top speed is within what a drive's ripple can be. */
  private static final double LEAST_SHARE = 0.02;

  /**
   * Finds the first jump. The median of five speeds follows any real ramp but ignores one wrong
   * step, so a jump is a step far off that median.
   *
   * @param velocity if it is recorded, it can vouch for a move that takes a single step
   */
  public static Optional<PositionJump> first(
      double[] time, double[] position, Optional<double[]> velocity) {
    if (time.length < LEAST_ROWS) {
      return Optional.empty();
    }
    var series = new TimeSeries(time);
    double[] slopes = new double[time.length - 1];
    Arrays.setAll(slopes, row -> series.slope(position, row));
    double[] medians = medians(slopes);
    double steepest = 0;
    for (int row = 1; row < medians.length; row++) {
      steepest = Math.max(steepest, Math.abs(medians[row] - medians[row - 1]));
    }
    double noise = 2 * Noise.REACH * Noise.of(series, MotionColumn.POSITION, position);
    double least = Math.max(LEAST_SHARE * TimeSeries.peak(medians), 1e-9 * TimeSeries.peak(slopes));
    for (int row = 0; row < slopes.length; row++) {
      double excess = slopes[row] - medians[row];
      double beyondNoise = Math.abs(excess) - noise / series.step(row);
      if (beyondNoise > least
          && (beyondNoise > STANDS_OUT * steepest || catchesUp(slopes, row))
          && !isRampAtAnEnd(slopes, medians, row)
          && !isVouchedFor(slopes[row], medians[row], row, velocity)) {
        return Optional.of(new PositionJump(row + 1, excess * series.step(row)));
      }
    }
    return Optional.empty();
  }

  private static double[] medians(double[] values) {
    double[] medians = new double[values.length];
    double[] five = new double[2 * NEIGHBOURS + 1];
    for (int row = 0; row < values.length; row++) {
      int first = Math.max(0, Math.min(values.length - five.length, row - NEIGHBOURS));
      System.arraycopy(values, first, five, 0, five.length);
      Arrays.sort(five);
      medians[row] = five[NEIGHBOURS];
    }
    return medians;
  }

  /** After stale rows, one step makes up for them all, and the motion then goes on as before. */
  private static boolean catchesUp(double[] slopes, int row) {
    return row > 0
        && row + 2 < slopes.length
        && slopes[row - 1] == 0
        && slopes[row] / slopes[row + 1] > 1.7
        && Math.abs(slopes[row + 2] / slopes[row + 1] - 1) < 0.2;
  }

  /** At an end the median has only one side to go by, and misses a short ramp from or to rest. */
  private static boolean isRampAtAnEnd(double[] slopes, double[] medians, int row) {
    double share = slopes[row] / medians[row];
    return (row < NEIGHBOURS || row >= slopes.length - NEIGHBOURS) && share >= 0 && share < 1;
  }

  private static boolean isVouchedFor(
      double slope, double median, int row, Optional<double[]> velocity) {
    return velocity
        .filter(
            speed ->
                Math.min(Math.abs(speed[row] - slope), Math.abs(speed[row + 1] - slope))
                        < Math.abs(slope - median) / 2
                    || (speed[row] - slope) * (speed[row + 1] - slope) < 0)
        .isPresent();
  }
}
