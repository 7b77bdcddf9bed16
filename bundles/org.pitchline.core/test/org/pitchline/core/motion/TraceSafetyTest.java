package org.pitchline.core.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchline.core.recording.PositionJump;
import org.pitchline.core.recording.TraceFlaw;
import org.pitchline.core.recording.TraceFlaw.Kind;

/** A trace shows the peaks of the move that it records, or says that it may not. */
class TraceSafetyTest {
  private static final int RUNS = 1200;
  private static final Optional<double[]> NONE = Optional.empty();

  /** A trapezoid in closed form, between two rests. */
  private record Drawn(double rest, double speed, double up, double cruise, double down) {
    double duration() {
      return 2 * rest + up + cruise + down;
    }

    double peak() {
      return speed / Math.min(up, down);
    }

    /** The position, speed or acceleration: the sum of four steps in acceleration. */
    double at(int derivative, double time) {
      double[] corners = {rest, rest + up, rest + up + cruise, rest + up + cruise + down};
      double[] steps = {speed / up, -speed / up, -speed / down, speed / down};
      if (time >= corners[3]) {
        return derivative == 0 ? speed * (up / 2 + cruise + down / 2) : 0;
      }
      double sum = 0;
      for (int i = 0; i < corners.length && time >= corners[i]; i++) {
        sum += steps[i] * Math.pow(time - corners[i], 2 - derivative) / (derivative == 0 ? 2 : 1);
      }
      return sum;
    }

    double[] times(double step) {
      return IntStream.rangeClosed(0, Math.max(2, (int) Math.ceil(duration() / step)))
          .mapToDouble(row -> row * step)
          .toArray();
    }

    Optional<double[]> column(int derivative, double[] times, DoubleUnaryOperator sensor) {
      return Optional.of(Arrays.stream(times).map(t -> at(derivative, t)).map(sensor).toArray());
    }
  }

  @Test
  void aMoveThatFailsByAFifthNeverPassesAsItsTrace() {
    var random = new Random(14);
    List<String> tooLow = new ArrayList<>();
    int trusted = 0;
    for (int run = 0; run < RUNS; run++) {
      var move =
          new Drawn(
              between(random, 0.002, 0.5),
              between(random, 0.02, 3),
              between(random, 0.003, 0.6),
              between(random, 0.001, 1),
              between(random, 0.003, 0.6));
      double[] times = move.times(between(random, 0.0005, 0.1));
      int given = 1 + random.nextInt(3) + 4 * random.nextInt(2);
      double[] sizes = {move.at(0, move.duration()) / 20, move.speed(), move.peak()};
      List<Optional<double[]>> columns = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        columns.add((given >> i & 1) == 0 ? NONE : move.column(i, times, sensor(random, sizes[i])));
      }
      Cycle cycle = cycle(times, columns.get(0), columns.get(1), columns.get(2));
      if (cycle.flawsOf(0).isEmpty()) {
        trusted++;
        if (1.2 * peak(cycle) <= move.peak() || 1.2 * cycle.peakSpeed() <= move.speed()) {
          tooLow.add(run + " " + move + " step " + times[1] + " columns " + given);
        }
      }
    }
    assertEquals(List.of(), tooLow);
    assertTrue(trusted > RUNS / 5, "doubting every trace would be no answer: " + trusted);
  }

  @Test
  void aFairRecordingIsTrustedAndSizedLikeItsMove() {
    var random = new Random(15);
    for (int run = 0; run < RUNS / 8; run++) {
      var move =
          new Drawn(
              between(random, 0.05, 0.5),
              between(random, 0.2, 3),
              between(random, 0.05, 0.5),
              between(random, 0.05, 1),
              between(random, 0.05, 0.5));
      double[] times = move.times(between(random, 0.0005, 0.008));
      int given = 1 + random.nextInt(3);
      double ripple = random.nextInt(2) * 0.002 * move.speed();
      Optional<double[]> position =
          given == 2 ? NONE : move.column(0, times, x -> Math.rint(x * 1e6) / 1e6);
      Optional<double[]> speed =
          given == 1 ? NONE : move.column(1, times, v -> v + ripple * random.nextGaussian());
      Cycle cycle = cycle(times, position, speed, NONE);
      String which = move + " step " + times[1] + " columns " + given + " ripple " + ripple;
      assertEquals(List.of(), cycle.flawsOf(0), which);
      assertEquals(1.03, peak(cycle) / move.peak(), 0.07, which);
      assertEquals(1, cycle.peakSpeed() / move.speed(), 0.02, which);
      assertEquals(
          Optional.empty(), position.flatMap(x -> PositionJump.first(times, x, speed)), which);
    }
  }

  @Test
  void aShortStopIsKeptBesideANoisyVelocity() {
    var random = new Random(3);
    var move = new Drawn(0.1, 0.12, 0.5, 0.4, 0.025);
    double[] times = move.times(0.005);
    Optional<double[]> noisy = move.column(1, times, v -> v + 0.004 * random.nextGaussian());
    assertEquals(4.8, peak(cycle(times, move.column(0, times, x -> x), noisy, NONE)), 1e-6);
    Cycle alone = cycle(times, NONE, noisy, NONE);
    assertEquals(4.8, peak(alone), 1.2);
    assertEquals(List.of(Kind.NOISY), kinds(alone));
  }

  @Test
  void aFilteredVelocityDoesNotHideWhatThePositionShows() {
    var move = new Drawn(0.1, 1, 0.2, 0.4, 0.01);
    double[] times = move.times(0.001);
    double[] filtered = move.column(1, times, v -> v).orElseThrow();
    for (int row = 1; row < filtered.length; row++) {
      filtered[row] = 0.9 * filtered[row - 1] + 0.1 * filtered[row];
    }
    Cycle cycle = cycle(times, move.column(0, times, x -> x), Optional.of(filtered), NONE);
    assertEquals(100, peak(cycle), 1e-3);
    assertEquals(List.of(), kinds(cycle));
  }

  @Test
  void columnsThatDisagreeAreReportedWithTheirRatio() {
    var move = new Drawn(0.1, 1, 0.2, 0.4, 0.2);
    double[] times = move.times(0.004);
    Optional<double[]> position = move.column(0, times, x -> x);
    Cycle slow = cycle(times, position, move.column(1, times, v -> v / 10), NONE);
    assertEquals(5, peak(slow), 1e-6);
    assertTrue(slow.flawsOf(0).get(0).text().contains("velocity is 0.1 times what its position"));
    assertEquals(
        List.of(Kind.DISAGREEING),
        kinds(cycle(times, position, NONE, move.column(2, times, a -> -a))));
  }

  @Test
  void aRampBetweenTwoSamplesIsTooCoarseButATableOfCornersIsNot() {
    var move = new Drawn(0.2, 1, 0.01, 0.5, 0.2);
    double[] times = move.times(0.02);
    assertEquals(
        List.of(Kind.COARSE), kinds(cycle(times, move.column(0, times, x -> x), NONE, NONE)));
    double[] corners = {0, 0.4, 5, 5.4};
    Optional<double[]> speeds = Optional.of(new double[] {0, 1, 1, 0});
    assertEquals(List.of(), kinds(cycle(corners, NONE, speeds, NONE)));
    assertEquals(
        List.of(), kinds(cycle(corners, Optional.of(new double[] {0, 0.2, 4.8, 5}), speeds, NONE)));
  }

  @Test
  void endsMustMeetTheirNeighbours() {
    var move = new Drawn(0.1, 1, 0.2, 0.6, 0.2);
    double[] whole = move.times(0.004);
    List<Step> halves = new ArrayList<>();
    for (double[] times :
        List.of(Arrays.copyOf(whole, 150), Arrays.copyOfRange(whole, 149, whole.length))) {
      halves.add(step(times, move.column(0, times, x -> x), NONE, NONE));
    }
    Cycle joined = Cycle.of(halves);
    assertEquals(List.of(), kinds(joined));
    assertEquals(1, joined.starts());
    assertEquals(List.of(Kind.OPEN_ENDED), kinds(Cycle.of(halves.subList(0, 1))));
    assertEquals(
        List.of(Kind.OPEN_ENDED), kinds(Cycle.of(List.of(halves.get(1), new Step.Dwell(1, 0, 0)))));
  }

  /** Exact, noisy, counted, or noisy only while the axis moves. */
  private static DoubleUnaryOperator sensor(Random random, double size) {
    double error = size * between(random, 1e-6, 0.1);
    return switch (random.nextInt(4)) {
      case 0 -> value -> value;
      case 1 -> value -> value + error * random.nextGaussian();
      case 2 -> value -> Math.rint(value / error) * error;
      default -> value -> value == 0 ? 0 : value + error * random.nextGaussian();
    };
  }

  /** Draws evenly on a logarithmic scale. */
  private static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private static Step step(
      double[] times,
      Optional<double[]> position,
      Optional<double[]> speed,
      Optional<double[]> rate) {
    var columns = new TraceColumns(false, times, position, speed, rate, NONE, NONE);
    return new Step.Recorded("t.csv", new Trace(columns), 0);
  }

  private static Cycle cycle(
      double[] times,
      Optional<double[]> position,
      Optional<double[]> speed,
      Optional<double[]> rate) {
    return Cycle.of(List.of(step(times, position, speed, rate)));
  }

  private static List<Kind> kinds(Cycle cycle) {
    return cycle.flawsOf(0).stream().map(TraceFlaw::kind).toList();
  }

  private static double peak(Cycle cycle) {
    Samples samples = cycle.stretches().get(0).samples();
    return IntStream.range(0, samples.size())
        .mapToDouble(i -> Math.abs(samples.acceleration(i)))
        .max()
        .orElseThrow();
  }
}
