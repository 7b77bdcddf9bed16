package org.pitchline.core.motion;

import java.util.Arrays;
import java.util.Optional;
import org.pitchline.core.recording.MotionColumn;
import org.pitchline.core.recording.RecordedMotion;

/** Every row of a trace as samples. Even samples are the rows, and odd ones the steps between. */
final class TraceRows implements Samples {
  /** A speed below this share of the top speed is rounding. */
  private static final double SHARE_AT_REST = 1e-6;

  private final TraceColumns columns;
  private final double[] time;
  private final RecordedMotion motion;
  private final double restingSpeed;

  TraceRows(TraceColumns columns, RecordedMotion motion) {
    this.columns = columns;
    this.time = columns.time();
    this.motion = motion;
    double topSpeed = Arrays.stream(motion.speed()).map(Math::abs).max().orElseThrow();
    this.restingSpeed = Math.max(motion.speedError(), SHARE_AT_REST * topSpeed);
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
    double speed = at(motion.speed(), index);
    return Math.abs(speed) > restingSpeed ? speed : 0;
  }

  /** Between two rows it is the slope of the speed, held within what the rows themselves say. */
  @Override
  public double acceleration(int index) {
    int row = index / 2;
    double first = motion.acceleration()[row];
    if (index % 2 == 0) {
      return first;
    }
    double second = motion.acceleration()[row + 1];
    double slope = (motion.speed()[row + 1] - motion.speed()[row]) / weight(index);
    return motion.source() == MotionColumn.VELOCITY && motion.window() == 0
        ? clamp(slope, Math.max(Math.abs(first), Math.abs(second)))
        : Math.max(Math.min(first, second), Math.min(Math.max(first, second), slope));
  }

  @Override
  public double direction(int index) {
    return Math.signum(speed(index));
  }

  @Override
  public double outsideLoad(int index) {
    return at(columns.outsideLoad(), index);
  }

  @Override
  public double friction(int index) {
    return Math.abs(at(columns.friction(), index));
  }

  @Override
  public double payload(int index) {
    return at(columns.payload(), index);
  }

  private static double clamp(double value, double size) {
    return Math.max(-size, Math.min(size, value));
  }

  private static double at(Optional<double[]> column, int index) {
    return column.isPresent() ? at(column.get(), index) : 0;
  }

  private static double at(double[] column, int index) {
    return (column[index / 2] + column[(index + 1) / 2]) / 2;
  }
}
