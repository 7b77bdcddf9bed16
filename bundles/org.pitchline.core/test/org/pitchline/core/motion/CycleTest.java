package org.pitchline.core.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.InputException;

class CycleTest {
  private static Cycle move(double distance, Profile profile) {
    return Cycle.of(List.of(new Step.Move(distance, profile, 0, 0)));
  }

  private static Step phase(double speed) {
    return new Step.Phase(
        1, new Quantity(speed, Dimension.SPEED), new Quantity(1, Dimension.FORCE));
  }

  @Test
  void aJerkLimitedMoveTakesOneJerkTimeLongerThanItsTrapezoid() {
    assertEquals(
        5.0 / 2 + 2.0 / 4 + 4.0 / 40, move(5, new Profile.JerkLimited(2, 4, 4, 40)).time(), 1e-12);
  }

  /** With only the jerk at its limit, four phases of time t cover 2·j·t³. */
  @Test
  void aVeryShortJerkLimitedMoveNeverReachesItsAcceleration() {
    double t = Math.cbrt(0.001 / (2 * 40));
    Cycle cycle = move(0.001, new Profile.JerkLimited(2, 4, 4, 40));
    assertEquals(4 * t, cycle.time(), 1e-12);
    assertEquals(40 * t * t, cycle.peakSpeed(), 1e-12);
  }

  @Test
  void aTimedMoveSpendsAThirdOnEachRamp() {
    assertEquals(
        1.5 * 3 / 2,
        move(3, new Profile.Timed(2, OptionalDouble.empty(), OptionalDouble.empty())).peakSpeed(),
        1e-12);
  }

  @Test
  void rampsLongerThanTheMoveAreRefused() {
    var profile = new Profile.Timed(1, OptionalDouble.of(0.6), OptionalDouble.of(0.5));
    assertEquals(
        "impossible_move",
        assertThrows(InputException.class, () -> move(1, profile)).finding().code());
  }

  @Property(tries = 300, seed = "3")
  void everyProfileCoversItsDistanceWithinItsSpeed(
      @ForAll @DoubleRange(min = 0.01, max = 20) double distance,
      @ForAll @DoubleRange(min = 0.05, max = 5) double speed,
      @ForAll @DoubleRange(min = 0.1, max = 30) double accel,
      @ForAll @DoubleRange(min = 0.1, max = 30) double decel,
      @ForAll @DoubleRange(min = 1, max = 500) double jerk) {
    for (Profile profile :
        List.of(
            new Profile.Trapezoid(speed, new Ramp.Rate(accel), new Ramp.Rate(decel)),
            new Profile.JerkLimited(speed, accel, decel, jerk))) {
      Cycle cycle = move(-distance, profile);
      assertEquals(distance, cycle.travel(), 1e-8 * distance);
      assertTrue(cycle.peakSpeed() <= speed * (1 + 1e-12));
      assertEquals(1, cycle.starts());
    }
  }

  @Test
  void theRangeRunsFromTheLowestPositionToTheHighest() {
    var profile = new Profile.Cam(1, CamLaw.CYCLOIDAL);
    Cycle cycle =
        Cycle.of(
            DoubleStream.of(2, -5, 1)
                .<Step>mapToObj(distance -> new Step.Move(distance, profile, 0, 0))
                .toList());
    assertEquals(5, cycle.range());
    assertEquals(3, cycle.starts());
  }

  @Test
  void phasesStartAfterEachRestAndEachReversal() {
    assertEquals(0, Cycle.of(List.of(phase(1))).starts());
    assertEquals(1, Cycle.of(List.of(phase(1), phase(2), phase(1))).starts());
    assertEquals(2, Cycle.of(List.of(phase(1), phase(-1))).starts());
    assertEquals(
        2, Cycle.of(List.of(phase(1), new Step.Dwell(1, 0, 0), phase(1), phase(0))).starts());
  }
}
