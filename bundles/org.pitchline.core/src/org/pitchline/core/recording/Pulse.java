package org.pitchline.core.recording;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of rows over which the acceleration keeps its sign, such as one ramp.
 *
 * @param end the row after its last
 * @param top the row of its peak
 * @param peak the size of its largest acceleration
 * @param speedChange the size of the change of speed around its peak
 */
record Pulse(int first, int end, int top, double peak, double speedChange) {
  /** Rows below this share of the peak are a tail, or a gentler ramp that leads into it. */
  private static final double FOOT = 0.25;

  /** Returns the pulses between two rows that rise above a floor, in order of time. */
  static List<Pulse> find(
      TimeSeries series, double[] acceleration, int firstRow, int lastRow, double floor) {
    List<Pulse> pulses = new ArrayList<>();
    int row = firstRow;
    while (row <= lastRow) {
      int first = row;
      int top = row;
      double sign = Math.signum(acceleration[row]);
      do {
        top = sign * acceleration[row] > sign * acceleration[top] ? row : top;
        row++;
      } while (row <= lastRow && sign * acceleration[row] > FOOT * floor);
      if (Math.abs(acceleration[top]) > floor) {
        pulses.add(measure(series, acceleration, first, row, top));
      }
    }
    return pulses;
  }

  private static Pulse measure(
      TimeSeries series, double[] acceleration, int first, int end, int top) {
    double peak = Math.abs(acceleration[top]);
    int from = top;
    while (from > first && Math.abs(acceleration[from - 1]) > FOOT * peak) {
      from--;
    }
    double area = 0;
    for (int row = from; row < end && Math.abs(acceleration[row]) > FOOT * peak; row++) {
      double before = series.step(Math.max(0, row - 1));
      double after = series.step(Math.min(series.rows() - 2, row));
      area += Math.abs(acceleration[row]) * (before + after) / 2;
    }
    return new Pulse(first, end, top, peak, area);
  }

  /** Returns how long an even ramp with the same peak and change of speed would take. */
  double duration() {
    return speedChange / peak;
  }
}
