package org.pitchline.core.motion;

import java.util.Optional;

/**
 * A recorded profile, with whatever it lacks derived and its noise smoothed. Even samples are the
 * rows, and odd samples the intervals between them. Immutable, so one reading serves every sizing.
 */
public final class Trace implements Samples {
  private static final double NOISE_AT_REST = 5;
  private static final double SHARE_AT_REST = 1e-6;

  private final boolean rotary;
  private final double[] time;
  private final Derivation rows;
  private final Optional<double[]> outsideLoad;
  private final Optional<double[]> friction;
  private final double restingSpeed;
  private final Extent extent;

  /** Derives a trace from its columns, in time linear in their length. */
  public Trace(TraceColumns columns) {
    rotary = columns.rotary();
    time = columns.time();
    rows = Derivation.of(columns);
    outsideLoad = columns.outsideLoad();
    friction = columns.friction();
    restingSpeed =
        Math.max(NOISE_AT_REST * rows.speedNoise(), SHARE_AT_REST * Derivation.peak(rows.speed()));
    extent = Extent.of(columns.position().orElseGet(() -> new Series(time).integral(rows.speed())));
  }

  /** Tells whether it holds angles and torques rather than lengths and forces. */
  public boolean rotary() {
    return rotary;
  }

  /** Returns the number of recorded rows. */
  public int rows() {
    return time.length;
  }

  /** Returns the seconds over which noise was averaged, or 0 where nothing was smoothed. */
  public double smoothingWindow() {
    return rows.window();
  }

  Extent extent() {
    return extent;
  }

  @Override
  public int size() {
    return 2 * time.length - 1;
  }

  @Override
  public double time(int index) {
    return at(time, index) - time[0];
  }

  @Override
  public double weight(int index) {
    return index % 2 == 0 ? 0 : time[index / 2 + 1] - time[index / 2];
  }

  @Override
  public double speed(int index) {
    double speed = at(rows.speed(), index);
    return Math.abs(speed) > restingSpeed ? speed : 0;
  }

  /** Between two rows it is the slope of the speed, held within what the rows themselves say. */
  @Override
  public double acceleration(int index) {
    int row = index / 2;
    double first = rows.acceleration()[row];
    if (index % 2 == 0) {
      return first;
    }
    double second = rows.acceleration()[row + 1];
    double slope = (rows.speed()[row + 1] - rows.speed()[row]) / weight(index);
    return rows.fromSlopes()
        ? slope
        : Math.max(Math.min(first, second), Math.min(Math.max(first, second), slope));
  }

  @Override
  public double direction(int index) {
    return Math.signum(speed(index));
  }

  @Override
  public double outsideLoad(int index) {
    return outsideLoad.isPresent() ? at(outsideLoad.get(), index) : 0;
  }

  @Override
  public double friction(int index) {
    return friction.isPresent() ? Math.abs(at(friction.get(), index)) : 0;
  }

  private static double at(double[] column, int index) {
    return (column[index / 2] + column[(index + 1) / 2]) / 2;
  }
}
