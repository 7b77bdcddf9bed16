package org.pitchline.core.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pitchline.core.Draft.G;
import static org.pitchline.core.Draft.geared;
import static org.pitchline.core.Draft.named;
import static org.pitchline.core.Draft.point;
import static org.pitchline.core.SizingAssertions.assertResult;
import static org.pitchline.core.SizingAssertions.assertVerdict;

import org.junit.jupiter.api.Test;
import org.pitchline.core.Draft;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;

/** An axis is sized in every state that it can be in. All figures are worked by hand. */
class StatesTest {
  /** Weighs 46 kg, with its two rack pieces of 2 kg, and 250 kg more with its payload. */
  private static Sizing fork() {
    return new Draft().mass(46).thereAndBack(1.5, 0.5, 1, 250).on(named("R4")).linear();
  }

  private static Draft lift(double mass) {
    return new Draft().mass(mass).upright().thereAndBack(1, 0.5, 1, 0).on(named("R4"));
  }

  @Test
  void againstACounterweightTheEmptyLiftIsTheWorst() {
    Sizing lift = lift(150).counterweight(450).carries(fork()).linear();
    assertResult(1.5 * (650 + 250 * G), lift, ResultKind.PEAK_FORCE);
    assertVerdict(Status.FAIL, lift, ResultKind.PEAK_FORCE);
  }

  @Test
  void withoutOneTheLoadedLiftIs() {
    assertResult(1.5 * 450 * (G + 1), lift(150).carries(fork()).linear(), ResultKind.PEAK_FORCE);
  }

  @Test
  void oneOfTwoDrivesMayHaveNoneOfTheCarriedMass() {
    assertResult(
        1.5 * (400 + 200 * G),
        lift(200).drives(2).counterweight(600).carries(fork()).linear(),
        ResultKind.PEAK_FORCE);
  }

  @Test
  void anInclinedCarrierTakesTheThrustOfAnInclinedDrive() {
    Sizing inner =
        new Draft().mass(56).upright().thereAndBack(1.5, 1, 8, 0).on(named("R4")).linear();
    assertResult(
        1.5 * (90 * (G + 1) + 56 * 8), lift(30).carries(inner).linear(), ResultKind.PEAK_FORCE);
    Sizing level =
        new Draft().mass(30).thereAndBack(1, 0.5, 1, 0).carries(inner).on(named("R4")).linear();
    assertResult(1.5 * 90, level, ResultKind.PEAK_FORCE);
  }

  @Test
  void theStopOfACarriedAxisReachesItsCarrier() {
    Sizing inner =
        new Draft()
            .mass(56)
            .upright()
            .thereAndBack(1.5, 1, 1, 0)
            .stopsIn(0.02)
            .on(named("R4"))
            .linear();
    assertResult(90 * G + 56 * 50, lift(30).carries(inner).linear(), ResultKind.EMERGENCY_FORCE);
  }

  @Test
  void aCarriedTableBringsItsGearboxAndMotor() {
    Sizing head =
        new Draft()
            .bodies(point(10, 0.1, 2))
            .thereAndBack(1, 1, 1, 0)
            .supported()
            .gearbox(geared("G4", 20))
            .motor(named("H8"))
            .rotary();
    assertResult(30 + 20 + 4 + 4, lift(30).carries(head).linear(), ResultKind.LOAD_MASS);
  }

  @Test
  void underAnUnknownMassTheCarrierCanFailButNotPass() {
    Sizing head = new Draft().inertia(1).thereAndBack(1, 1, 1, 0).on(named("Roller")).rotary();
    Sizing light = lift(30).carries(head).linear();
    assertEquals(Status.UNKNOWN, light.status());
    assertVerdict(Status.UNKNOWN, light, ResultKind.PEAK_FORCE);
    assertVerdict(Status.PASS, light, ResultKind.PEAK_SPEED);
    assertVerdict(Status.FAIL, lift(300).carries(head).linear(), ResultKind.PEAK_FORCE);
  }
}
