package org.pitchline.files.trace;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes time rise strictly where a file repeats an instant for a good reason: a logger has written
 * a row twice, or a planning tool gives the acceleration before and after a jump.
 */
final class RepeatedTimes {
  /** How long a jump is taken to last, as a share of the mean step. */
  private static final double JUMP = 1e-6;

  private final Map<TraceSignal, double[]> signals;
  private final double[] time;

  RepeatedTimes(Map<TraceSignal, double[]> signals) {
    this.signals = signals;
    this.time = signals.get(TraceSignal.TIME);
  }

  /** The first row whose time falls, or repeats with no good reason. */
  OptionalInt firstFault() {
    return IntStream.range(1, time.length)
        .filter(row -> time[row] <= time[row - 1] && !isCopy(row) && !isJump(row))
        .findFirst();
  }

  /** The signals without copied rows and with each jump given a moment, if there is no fault. */
  Map<TraceSignal, double[]> rising() {
    if (IntStream.range(1, time.length).allMatch(row -> time[row] > time[row - 1])) {
      return signals;
    }
    int[] kept = IntStream.range(0, time.length).filter(row -> row == 0 || !isCopy(row)).toArray();
    signals.replaceAll(
        (signal, values) -> Arrays.stream(kept).mapToDouble(row -> values[row]).toArray());
    double[] times = signals.get(TraceSignal.TIME);
    double step = (time[time.length - 1] - time[0]) / times.length;
    for (int row = 1; row < times.length; row++) {
      if (times[row] <= times[row - 1]) {
        times[row] = Math.max(Math.nextUp(times[row - 1]), times[row - 1] + JUMP * step);
      }
    }
    return signals;
  }

  private boolean isCopy(int row) {
    return signals.keySet().stream().allMatch(signal -> repeats(signal, row));
  }

  private boolean isJump(int row) {
    return signals.containsKey(TraceSignal.VELOCITY)
        && signals.containsKey(TraceSignal.ACCELERATION)
        && time[0] < time[time.length - 1]
        && Stream.of(TraceSignal.TIME, TraceSignal.POSITION, TraceSignal.VELOCITY)
            .allMatch(signal -> repeats(signal, row));
  }

  private boolean repeats(TraceSignal signal, int row) {
    double[] values = signals.get(signal);
    return values == null || values[row] == values[row - 1];
  }
}
