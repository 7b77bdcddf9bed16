package org.pitchline.core.motion;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summary of a long trace against all of its rows, under drawn masses and steady loads. */
class TraceSummaryTest {
  private static final int ROWS = 60_000;
  private static final double ROUNDING = 1e-6;

  private final double[] time = IntStream.range(0, ROWS).mapToDouble(row -> row / 1e3).toArray();
  private final Random random = new Random(17);

  /** The drive's load, as the mechanics give it. */
  private record Axis(double mass, double steady, double drag) {
    double load(Samples at, int i) {
      return (mass + at.payload(i)) * at.acceleration(i)
          + steady
          - at.outsideLoad(i)
          + at.direction(i) * (drag + at.friction(i));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "true, true"})
  void peaksAndMeansAreKeptAndNeverLower(boolean loaded, boolean picking) {
    var columns =
        new TraceColumns(
            false,
            time,
            column(
                true,
                t -> t % 10 > 8 ? 0 : (1 + t / 60) * Math.pow(Math.sin(Math.PI * (t % 10) / 2), 4)),
            Optional.empty(),
            Optional.empty(),
            column(loaded, t -> 300 * Math.sin(1.7 * t) + 40 * random.nextGaussian()),
            column(loaded, t -> 50 + 20 * Math.cos(t / 3)),
            column(picking, t -> t % 20 < 9 ? 0 : 40),
            RecordedBearingLoad.NONE);
    Samples rows = new TraceRows(columns, Trace.motionOf(columns));
    Samples summary = new Trace(columns).samples();
    assertTrue(summary.size() < 21_000, "samples: " + summary.size());
    for (int run = 0; run < 8; run++) {
      var axis =
          new Axis(
              Math.pow(10, 3 * random.nextDouble()),
              300 * random.nextGaussian(),
              50 * random.nextDouble());
      String which = axis + " " + summary.size();
      assertKept(rows, summary, 0.001, "peak " + which, at -> peak(at, i -> axis.load(at, i)));
      assertKept(
          rows,
          summary,
          0.001,
          "power " + which,
          at -> peak(at, i -> at.speed(i) * axis.load(at, i)));
      assertKept(
          rows,
          summary,
          0.001,
          "RMS " + which,
          at -> Math.sqrt(sum(at, i -> Math.pow(axis.load(at, i), 2))));
      assertKept(
          rows,
          summary,
          0.001,
          "mean " + which,
          at ->
              Math.pow(
                  sum(
                      at,
                      i -> Math.abs(at.speed(i)) * Math.pow(Math.abs(axis.load(at, i)), 10.0 / 3)),
                  0.3));
    }
    assertKept(rows, summary, 0, "speed", at -> peak(at, at::speed));
    assertKept(rows, summary, 0, "duration", at -> at.time(at.size() - 1));
  }

  private static void assertKept(
      Samples rows, Samples summary, double share, String what, ToDoubleFunction<Samples> figure) {
    double excess = figure.applyAsDouble(summary) / figure.applyAsDouble(rows) - 1;
    assertTrue(excess >= -ROUNDING && excess <= share, what + " is off by " + excess);
  }

  private Optional<double[]> column(boolean present, DoubleUnaryOperator law) {
    return present ? Optional.of(Arrays.stream(time).map(law).toArray()) : Optional.empty();
  }

  private static double peak(Samples samples, IntToDoubleFunction signal) {
    return IntStream.range(0, samples.size())
        .mapToDouble(signal)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  private static double sum(Samples samples, IntToDoubleFunction signal) {
    return IntStream.range(0, samples.size())
        .filter(i -> samples.weight(i) > 0)
        .mapToDouble(i -> samples.weight(i) * signal.applyAsDouble(i))
        .sum();
  }
}
