package org.pitchline.core.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.core.Draft.G;
import static org.pitchline.core.Draft.named;
import static org.pitchline.core.Draft.point;
import static org.pitchline.core.SizingAssertions.assertResult;
import static org.pitchline.core.SizingAssertions.assertVerdict;
import static org.pitchline.core.SizingAssertions.message;
import static org.pitchline.core.SizingAssertions.says;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pitchline.core.Draft;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Body;

/** What a table does to the bearing that it rests on. All figures are worked by hand. */
class UnitBearingTest {
  private static Draft table(String unit, Body... bodies) {
    return new Draft().bodies(bodies).thereAndBack(1, 0.5, 1, 0).on(named(unit));
  }

  @Test
  void aLoneBodyTiltsTheBearingAndAsksHowTheShaftStands() {
    Sizing lone = table("Roller", point(100, 0.4, 1)).rotary();
    assertResult(40 * G, lone, ResultKind.BEARING_MOMENT);
    assertVerdict(Status.FAIL, lone, ResultKind.BEARING_MOMENT);
    assertResult(40 * Math.hypot(0.25, 1), lone, ResultKind.PEAK_RADIAL_LOAD);
    assertTrue(says(lone, FindingCode.UNSTATED_TILT));
  }

  @Test
  void evenlySpacedBodiesBalance() {
    Sizing pair = table("Roller", point(50, 0.4, 2)).rotary();
    assertResult(0, pair, ResultKind.BEARING_MOMENT);
    assertFalse(says(pair, FindingCode.UNSTATED_TILT));
  }

  @Test
  void placedBodiesAddAsVectorsAndTheRestOnTheHeavySide() {
    Sizing placed =
        table("Roller", point(10, 0.3, 1, 0), point(10, 0.4, 1, 90), point(5, 0.2, 1)).rotary();
    assertResult((5 + 1) * G, placed, ResultKind.BEARING_MOMENT);
  }

  @Test
  void aTiltSplitsTheWeightAndTurnsTheShaft() {
    Sizing tilted = table("Roller", point(20, 0.5, 1)).tilted(30, 0.15).rotary();
    double cos = Math.sqrt(3) / 2;
    assertResult(20 * G * cos, tilted, ResultKind.AXIAL_LOAD);
    assertResult(10 * G, tilted, ResultKind.RADIAL_LOAD);
    assertResult(10 * G * cos + 10 * G * (0.15 + 0.05), tilted, ResultKind.BEARING_MOMENT);
    assertResult(1.5 * (5 + 5 * G), tilted, ResultKind.PEAK_TORQUE);
  }

  @Test
  void aGearedBodyDoesNotRestOnTheUnit() {
    var chain = new Body(new Body.Point(), 100, false, 1, 0.1, OptionalDouble.empty(), 2);
    assertResult(20 * G, table("Roller", point(10, 0.2, 2), chain).rotary(), ResultKind.AXIAL_LOAD);
  }

  @Test
  void anInertiaLeavesTheWeightOpen() {
    assertVerdict(
        Status.UNKNOWN,
        table("Roller", point(1, 0.1, 2)).inertia(5).rotary(),
        ResultKind.AXIAL_LOAD);
    assertVerdict(Status.PASS, table("Roller").inertia(5).mass(80).rotary(), ResultKind.AXIAL_LOAD);
  }

  @Test
  void guideBlocksAreRatedOnlyUnderABalancedUprightTable() {
    assertVerdict(
        Status.PASS, table("Guided", point(50, 0.4, 2)).rotary(), ResultKind.GUIDE_SAFETY);
    assertVerdict(
        Status.UNKNOWN, table("Guided", point(50, 0.4, 1)).rotary(), ResultKind.GUIDE_SAFETY);
    assertVerdict(
        Status.UNKNOWN,
        table("Guided", point(50, 0.4, 2)).tilted(10, 0).rotary(),
        ResultKind.GUIDE_SAFETY);
  }

  /** The blocks cover 1 m in the 5 s of a cycle. */
  @Test
  void aRequiredLifeIsTheShortestOfAll() {
    Sizing heavy =
        table("Guided")
            .inertia(1)
            .mass(1000)
            .requires(ResultKind.LIFE, Bound.AT_LEAST, DisplayUnit.H.toSi(20_000))
            .rotary();
    double seconds = 50e3 * Math.pow(5000 / (1.5 * 200 * G), 3) / 0.2;
    Check required = heavy.checks().stream().filter(Check::required).findFirst().orElseThrow();
    assertEquals(Status.FAIL, required.status());
    assertEquals(seconds, required.value().orElseThrow().si(), 1e-6 * seconds);
    assertTrue(
        message(table("Guided").inertia(1).mass(1000).rotary(), FindingCode.SHORT_LIFE)
            .contains("guide life"));
  }
}
