package org.pitchline.core.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.LoadModel;

/** A move of 0.8 m in 1 s and a dwell of 0.5 s, as drives record it, against the law itself. */
class TraceTest {
  private static final double DISTANCE = 0.8;
  private static final LoadModel LOAD = new LoadModel(80, 0, 8, 0, 1, 0, 0);

  private static double[] times(int rate) {
    return IntStream.rangeClosed(0, 3 * rate / 2).mapToDouble(row -> (double) row / rate).toArray();
  }

  private static Optional<double[]> column(double[] times, DoubleUnaryOperator law) {
    return Optional.of(
        Arrays.stream(times).map(t -> DISTANCE * law.applyAsDouble(Math.min(1, t))).toArray());
  }

  private static Trace trace(
      double[] times,
      Optional<double[]> position,
      Optional<double[]> speed,
      Optional<double[]> acceleration) {
    return new Trace(
        new TraceColumns(
            false, times, position, speed, acceleration, Optional.empty(), Optional.empty()));
  }

  private static Demand demand(Step... steps) {
    return Demand.of(Cycle.of(List.of(steps)), List.of(LOAD), Optional.empty(), 0);
  }

  private static void assertSizesLike(CamLaw law, Trace trace, double tolerance) {
    Demand exact =
        demand(new Step.Move(DISTANCE, new Profile.Cam(1, law), 0, 0), new Step.Dwell(0.5, 0, 0));
    Demand sampled = demand(new Step.Recorded("t.csv", trace, 0));
    assertEquals(
        1, sampled.peak() / (80 * DISTANCE * law.peakAcceleration() + 8), tolerance, "peak");
    assertEquals(1, sampled.mean() / exact.mean(), tolerance, "mean");
    assertEquals(1, sampled.cycle().peakSpeed() / (DISTANCE * law.peakSpeed()), tolerance, "speed");
    assertEquals(1, sampled.cycle().travel() / DISTANCE, tolerance, "travel");
    assertEquals(1, sampled.cycle().starts());
  }

  @ParameterizedTest
  @EnumSource(CamLaw.class)
  void aSampledLawSizesWithinOnePerCentFromAnyColumns(CamLaw law) {
    for (int rate : new int[] {200, 1000, 20_000}) {
      double[] times = times(rate);
      Optional<double[]> none = Optional.empty();
      assertSizesLike(law, trace(times, column(times, law::position), none, none), 0.01);
      assertSizesLike(law, trace(times, none, column(times, law::speed), none), 0.01);
      assertSizesLike(
          law,
          trace(
              times,
              column(times, law::position),
              column(times, law::speed),
              column(times, law::acceleration)),
          0.01);
    }
  }

  @ParameterizedTest
  @EnumSource(CamLaw.class)
  void encoderCountsOfAMicrometreSizeWithinOnePerCent(CamLaw law) {
    for (int rate : new int[] {1000, 8000}) {
      double[] times = times(rate);
      Optional<double[]> counts =
          column(times, law::position)
              .map(exact -> Arrays.stream(exact).map(x -> Math.rint(x * 1e6) / 1e6).toArray());
      assertSizesLike(law, trace(times, counts, Optional.empty(), Optional.empty()), 0.01);
    }
  }

  /** Differenced as it stands, this noise alone would read as more than 50 m/s². */
  @ParameterizedTest
  @EnumSource(CamLaw.class)
  void noiseOfTenMicrometresDoesNotBecomeAcceleration(CamLaw law) {
    var random = new Random(4);
    double[] times = times(1000);
    Trace trace =
        trace(
            times,
            column(times, t -> law.position(t) + 10e-6 * random.nextGaussian()),
            Optional.empty(),
            Optional.empty());
    assertTrue(trace.smoothingWindow() > 0);
    assertSizesLike(law, trace, 0.03);
  }

  @Test
  void aTableOfCornersKeepsItsFullAcceleration() {
    Trace trace =
        trace(
            new double[] {0, 0.4, 5, 5.4},
            Optional.empty(),
            Optional.of(new double[] {0, 1, 1, 0}),
            Optional.empty());
    Demand demand = demand(new Step.Recorded("t.csv", trace, 0));
    assertEquals(80 * 2.5 + 8, demand.peak(), 1e-9);
    assertEquals(5, demand.cycle().range(), 1e-9);
  }

  @Test
  void aCleanTrapezoidIsNotSmoothed() {
    double[] times = times(50);
    Trace trace =
        trace(
            times,
            column(
                times,
                t ->
                    t < 0.2
                        ? t * t / 0.32
                        : t < 0.8 ? (t - 0.1) / 0.8 : 1 - (1 - t) * (1 - t) / 0.32),
            Optional.empty(),
            Optional.empty());
    assertEquals(0, trace.smoothingWindow());
    assertEquals(80 * 5 + 8, demand(new Step.Recorded("t.csv", trace, 0)).peak(), 1e-6);
  }

  @Test
  void anOutsideLoadThatPushesForwardRelievesTheDrive() {
    double[] steady = {1, 1};
    var trace =
        new Trace(
            new TraceColumns(
                false,
                new double[] {0, 1},
                Optional.empty(),
                Optional.of(steady),
                Optional.empty(),
                Optional.of(new double[] {100, 100}),
                Optional.of(new double[] {-30, -30})));
    assertEquals(100 - 30 - 8, demand(new Step.Recorded("t.csv", trace, 0)).peak(), 1e-9);
  }
}
