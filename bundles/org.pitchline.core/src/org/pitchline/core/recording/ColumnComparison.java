package org.pitchline.core.recording;

import java.util.Arrays;
import java.util.Optional;
import org.pitchline.core.quantity.Numbers;

/**
 * Checks that two columns show one motion. A drive filters and delays its signals, so a value
 * agrees if the other column takes it at about the same time.
 */
final class ColumnComparison {
  /** The share of a signal's area that may lie outside the other's. */
  private static final double TOLERANCE = 0.05;

  private static final double DELAY = 0.01;
  private static final int LEAST_ROWS = 2;

  private final TimeSeries series;
  private final double window;
  private final int block;

  private ColumnComparison(TimeSeries series, double window) {
    this.series = series;
    this.window = window;
    double rows = Math.ceil(Math.max(DELAY, window) / series.usualStep());
    this.block = (int) Math.min(series.rows(), Math.max(LEAST_ROWS, rows));
  }

  /** Compares a column with one that it is a derivative of. */
  static Optional<TraceFlaw> of(TimeSeries series, ColumnEstimate rate, ColumnEstimate base) {
    var comparison = new ColumnComparison(series, Math.max(rate.window(), base.window()));
    boolean speeds = rate.column() == MotionColumn.VELOCITY;
    double[] given = comparison.alike(speeds ? rate.speed() : rate.acceleration());
    double[] derived = comparison.alike(speeds ? base.speed() : base.acceleration());
    double error = speeds ? rate.speedError() + base.speedError() : rate.error() + base.error();
    return comparison.flaw(rate.column(), given, base.column(), derived, error);
  }

  /** Compares a table of corners, in which only the mean speed of each step can be told twice. */
  static Optional<TraceFlaw> ofCorners(TimeSeries series, double[] speed, double[] position) {
    double[] given = new double[speed.length - 1];
    double[] derived = new double[given.length];
    Arrays.setAll(given, row -> (speed[row] + speed[row + 1]) / 2);
    Arrays.setAll(derived, row -> series.slope(position, row));
    // A curved ramp has a mean speed of one to two thirds of its top speed, and not a half.
    double curve = TimeSeries.peak(speed) / 6;
    return new ColumnComparison(series, 0)
        .flaw(MotionColumn.VELOCITY, given, MotionColumn.POSITION, derived, curve);
  }

  private Optional<TraceFlaw> flaw(
      MotionColumn rate, double[] given, MotionColumn base, double[] derived, double error) {
    if (!strays(given, derived, error) && !strays(derived, given, error)) {
      return Optional.empty();
    }
    return Optional.of(
        new TraceFlaw(
            TraceFlaw.Kind.DISAGREEING,
            "has columns that disagree: its "
                + rate.word()
                + " "
                + relation(given, derived)
                + " what its "
                + base.word()
                + " gives. Check their units, and that they belong to one axis. To read only one, name it in the trace's block."));
  }

  /** Smooths both columns alike, so that one does not show a peak that the other has lost. */
  private double[] alike(double[] values) {
    return window == 0 ? values : series.smoothed(values, window);
  }

  private boolean strays(double[] values, double[] other, double error) {
    double outside = 0;
    double area = 0;
    for (int first = 0; first < values.length; first += block) {
      var near =
          Arrays.stream(
                  other, Math.max(0, first - block), Math.min(other.length, first + 2 * block))
              .summaryStatistics();
      for (int row = first; row < Math.min(values.length, first + block); row++) {
        double gap = Math.max(values[row] - near.getMax(), near.getMin() - values[row]);
        outside += Math.max(0, gap - error);
        area += Math.max(Math.abs(values[row]), Math.abs(other[row]));
      }
    }
    double rounding = 1e-9 * values.length;
    return outside > TOLERANCE * area + rounding;
  }

  /** Where one is a multiple of the other, the factor usually gives the wrong unit away. */
  private static String relation(double[] given, double[] derived) {
    double product = 0;
    double givenSquares = 0;
    double derivedSquares = 0;
    for (int row = 0; row < given.length; row++) {
      product += given[row] * derived[row];
      givenSquares += given[row] * given[row];
      derivedSquares += derived[row] * derived[row];
    }
    return product * product > 0.95 * givenSquares * derivedSquares
        ? "is " + Numbers.format(product / derivedSquares, 3) + " times"
        : "does not follow";
  }
}
