package org.pitchline.core.drive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.core.Draft.G;
import static org.pitchline.core.Draft.geared;
import static org.pitchline.core.Draft.named;
import static org.pitchline.core.Draft.own;
import static org.pitchline.core.Draft.point;
import static org.pitchline.core.MadeUpCatalog.RADIUS;
import static org.pitchline.core.MadeUpCatalog.RATED_TURNS;
import static org.pitchline.core.MadeUpCatalog.rpm;
import static org.pitchline.core.SizingAssertions.assertResult;
import static org.pitchline.core.SizingAssertions.assertVerdict;
import static org.pitchline.core.SizingAssertions.message;
import static org.pitchline.core.SizingAssertions.says;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pitchline.core.Draft;
import org.pitchline.core.motion.Step;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.PartSpec;

/** The gearbox, the motor and the brake. All figures are worked by hand. */
class DriveTest {
  private static final double ETA = 0.9;

  /** Pushes with 500 N over a long way, with no mass to speak of. */
  private static Draft push(double speed) {
    return new Draft().mass(1e-9).force(500).thereAndBack(1000, speed, 1000, 0).on(named("R2"));
  }

  private static Draft hoist(PartSpec motor) {
    return new Draft()
        .mass(50)
        .upright()
        .thereAndBack(1, 0.5, 1, 0)
        .dwell(30)
        .on(named("R2"))
        .gearbox(geared("G2", 10))
        .motor(motor);
  }

  @Test
  void theLifeOfARackFallsWithTheTenThirdsPowerOfItsLoad() {
    double turnsPerSecond = 1 / (Quantity.TURN * RADIUS) * 1000 / 1000.001;
    assertResult(
        RATED_TURNS / turnsPerSecond * Math.pow(1200 / (1.5 * 500), 10.0 / 3),
        push(1).linear(),
        ResultKind.LIFE);
  }

  @Test
  void theTeethPushThePinionAway() {
    Sizing sizing = push(0.1).gearbox(geared("G1", 10)).linear();
    assertResult(500 / Math.cos(Math.toRadians(30)), sizing, ResultKind.GEARBOX_RADIAL_LOAD);
    assertVerdict(Status.PASS, sizing, ResultKind.GEARBOX_RADIAL_LOAD);
  }

  /** At 800 rpm, eight times the speed that it holds for, the rating is halved. */
  @Test
  void aShaftRatingFallsAboveItsSpeed() {
    Check check =
        push(rpm(800) * RADIUS)
            .gearbox(geared("G1", 3))
            .linear()
            .check(ResultKind.GEARBOX_RADIAL_LOAD)
            .orElseThrow();
    assertEquals(500, check.limit().orElseThrow().si(), 1e-3);
    assertEquals(Status.FAIL, check.status());
  }

  @Test
  void aMissingShaftRatingIsUnknownUnlessThePinionIsSupported() {
    PartSpec unrated =
        own(Map.of(Rating.RATIO, 10.0, Rating.RATED_TORQUE, 100.0, Rating.RATED_SPEED, rpm(3000)));
    assertVerdict(
        Status.UNKNOWN, push(0.1).gearbox(unrated).linear(), ResultKind.GEARBOX_RADIAL_LOAD);
    assertEquals(Status.PASS, push(0.1).gearbox(unrated).supported().linear().status());
  }

  @Test
  void aDirectlyDrivenTableStandsOnTheGearbox() {
    Draft table =
        new Draft().bodies(point(100, 0.1, 2)).thereAndBack(1, 1, 1, 0).gearbox(geared("G1", 20));
    assertResult(200 * G, table.rotary(), ResultKind.GEARBOX_AXIAL_LOAD);
    assertEquals(Status.FAIL, table.rotary().status());
    assertEquals(Status.PASS, table.supported().rotary().status());
  }

  @Test
  void theMotorDrivesTheLoadThroughItsLossesAndItsOwnRotor() {
    double rotor = (1.2 * 48e-5 + 2e-5) * 10 / RADIUS;
    assertResult(
        50 * (G + 1) * RADIUS / (10 * ETA) + rotor,
        hoist(named("H8")).linear(),
        ResultKind.MOTOR_PEAK_TORQUE);
  }

  @Test
  void aLiftTakesTheBrakeVersionWhichMustHoldTwiceTheLoad() {
    Sizing held = hoist(named("H8")).linear();
    assertResult(2 * 50 * G * RADIUS / 10, held, ResultKind.BRAKE_TORQUE);
    assertVerdict(Status.PASS, held, ResultKind.BRAKE_TORQUE);
    assertFalse(says(held, FindingCode.NEEDS_BRAKE));
    assertTrue(held.purchases().stream().anyMatch(line -> line.orderCode().equals("H8B")));
    assertVerdict(Status.FAIL, hoist(named("H4")).linear(), ResultKind.BRAKE_TORQUE);
  }

  @Test
  void aMotorWithoutABrakeLeavesItUnknown() {
    Sizing bare = hoist(named("Bare")).linear();
    assertVerdict(Status.UNKNOWN, bare, ResultKind.BRAKE_TORQUE);
    assertTrue(says(bare, FindingCode.NEEDS_BRAKE));
    assertTrue(says(bare, FindingCode.HOLDING_OVERLOAD));
  }

  /** At 10 m/s² the stop takes 0.9 · 2 Nm for the load and 0.7 Nm for the rotors. H2 has 1.92. */
  @Test
  void aStopThatTheMotorCannotMakeSaysHowLongItTakes() {
    Draft axis =
        new Draft()
            .mass(100)
            .thereAndBack(1, 0.5, 1, 0)
            .dwell(5)
            .on(named("R2"))
            .gearbox(geared("G2", 10))
            .motor(named("H2"));
    Sizing hard = axis.stopsIn(0.05).linear();
    assertResult(2.5, hard, ResultKind.MOTOR_EMERGENCY_TORQUE);
    assertEquals(Status.FAIL, hard.status());
    assertTrue(message(hard, FindingCode.STOP_NOT_POSSIBLE).contains("takes 0.0651 s, not 0.05 s"));
    assertEquals(Status.PASS, axis.stopsIn(0.07).linear().status());
    assertEquals(
        Status.PASS,
        axis.stopsIn(0.05).motor(named("H2", Map.of(Rating.BRAKE_TORQUE, 3.0))).linear().status());
  }

  /** The rack allows 1000 N · 20 mm / 20 = 1 Nm at the motor, and the rotor alone takes 1.92 Nm. */
  @Test
  void aTorqueLimitThatWouldStallTheAxisIsNotAdvised() {
    Sizing sizing =
        new Draft()
            .mass(10)
            .thereAndBack(1, 0.2, 2, 0)
            .dwell(5)
            .on(named("R1"))
            .gearbox(geared("G4", 20))
            .motor(named("H16"))
            .linear();
    assertTrue(says(sizing, FindingCode.TORQUE_LIMIT_TOO_LOW));
    assertFalse(says(sizing, FindingCode.SET_TORQUE_LIMIT));
  }

  @Test
  void phasesOfDifferentSpeedLeaveOutTheRotor() {
    Step running =
        new Step.Phase(1, new Quantity(0.2, Dimension.SPEED), new Quantity(100, Dimension.FORCE));
    Draft axis =
        new Draft().step(running).on(named("R2")).gearbox(geared("G2", 10)).motor(named("H4"));
    assertVerdict(Status.PASS, axis.linear(), ResultKind.MOTOR_PEAK_TORQUE);
    assertVerdict(Status.UNKNOWN, axis.dwell(1).linear(), ResultKind.MOTOR_PEAK_TORQUE);
  }

  @Test
  void aRatioUnderOneComesWithItsInverse() {
    Sizing sizing = push(0.1).gearbox(own(Map.of(Rating.RATIO, 0.2))).linear();
    assertTrue(
        sizing.findings().stream()
            .anyMatch(
                finding ->
                    finding.remedies().equals(List.of(new Remedy.SetRatio(PartKind.GEARBOX, 5)))));
  }

  @Test
  void aRatingNeverCountsForMoreThanTheOneAboveIt() {
    assertVerdict(
        Status.FAIL,
        push(0.1).on(named("R2", Map.of(Rating.STATIC_FORCE, 100.0))).linear(),
        ResultKind.PEAK_FORCE);
  }

  @Test
  void whatNoCalculationUsesIsReported() {
    Sizing sizing =
        push(0.1)
            .linear()
            .reportingUnused(
                List.of(Topic.FORCE.place(), Topic.TILT.place(), Topic.RACK.place(Rating.RATIO)));
    assertEquals(
        Set.of(Topic.TILT.place(), Topic.RACK.place(Rating.RATIO)),
        sizing.findings().stream()
            .filter(finding -> finding.code().equals("no_effect"))
            .map(Finding::place)
            .collect(Collectors.toSet()));
  }
}
