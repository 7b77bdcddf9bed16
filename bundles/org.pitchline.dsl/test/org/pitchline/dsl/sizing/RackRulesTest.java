package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.result.Status;

/** The rules of a rack axis, against closed forms and the catalogues' figures. */
class RackRulesTest {
  private static final double G = Sized.G;

  /** An axis that moves 2 m at 1 m/s and 2 m/s². */
  private static Sized axis(String rest) {
    return Sized.of(
        "linear axis x { duty { move 2 m { speed 1 m/s  accel 2 m/s^2 } } " + rest + " }");
  }

  @Test
  void anInclineWithACounterweightFollowsTheForceFormula() {
    double force =
        (200 + 50) * 2 + G * (200 * 0.5 - 50) + 0.1 * 200 * G * Math.sqrt(0.75) + 40 - 25;
    axis("mass 200 kg  counterweight 50 kg  incline 30 deg  friction 0.1  force 40 N  bias -25 N  drives 2  load_share 60 %  rack Kamo.CRA1610A")
        .gives("peak_force", 1.5 * 0.6 * force)
        .gives("holding_torque", 0.6 * (G * 50 - 25) * 0.16 / (2 * Math.PI))
        .says("needs_brake");
  }

  @Test
  void aBalancedLiftNeedsNoBrake() {
    axis("mass 70 kg  counterweight 70 kg  incline 90 deg  rack Kamo.CRA1610A")
        .isSilentOn("needs_brake");
  }

  @Test
  void aHeldForceAddsToTheSizeOfTheStaticLoad() {
    Sized.of(
            "linear axis x { mass 1 kg  bias -100 N  duty { dwell 1 s { force 300 N } }  rack Kamo.CRA1610A  require life >= 1e8 h }")
        .gives("peak_force", 1.5 * 400)
        .rules("require_life", Status.PASS);
  }

  @Test
  void anEmergencyStopGoesTheWorseWayWithoutTheLoadFactor() {
    axis("mass 80 kg  incline 90 deg  force 30 N  emergency_stop 50 ms  rack Kamo.CRA1610A")
        .gives("emergency_force", 80 * (20 + G) - 30)
        .rules("emergency_force", Status.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "Kamo.CRA1610A,850,PASS",
    "Kamo.CRA1610A,850.01,FAIL",
    "RAS.CRA1610A,850,PASS",
    "RAS.CRA2010A,750,PASS",
    "RAS.CRA2010A,751,UNKNOWN",
    "RAS.CRA2010A,1500,UNKNOWN",
    "RAS.CRA2010A,1501,FAIL"
  })
  void aMissingPeakRatingIsUnknownBetweenTheContinuousAndTheStatic(
      String rack, double mass, Status verdict) {
    axis("load_factor 1  mass " + mass + " kg  rack " + rack).rules("peak_force", verdict);
  }

  @ParameterizedTest
  @CsvSource({"Kamo,3,PASS", "Kamo,3.1,UNKNOWN", "RAS,3,PASS", "RAS,3.1,FAIL"})
  void onlyRasStatesItsSpeedAsALimit(String vendor, double speed, Status verdict) {
    Sized.of(
            "linear axis x { mass 9 kg  duty { move 9 m { speed "
                + speed
                + " m/s  accel 1 s } }  rack "
                + vendor
                + ".CRA1610A }")
        .rules("peak_speed", verdict);
  }

  @Test
  void anOverloadNamesTheSmallestRackThatCarriesIt() {
    axis("mass 2140 kg / 3  rack Kamo.CRA1610A")
        .says(
            "peak_force",
            "Peak force 2140 N exceeds CRA1610A's 1700 N. CRA2010A carries it at 97 %.");
  }

  @Test
  void allowableMountingCostsLifeAndVoidsThePublishedAccuracy() {
    double life = axis("mass 300 kg  rack Kamo.CRA1610A").gives("backlash", 0).value("life");
    axis("mass 300 kg  rack Kamo.CRA1610A  mounting allowable  require accuracy <= 1 mm")
        .gives("life", life / Math.pow(1.2, 10.0 / 3))
        .gives("backlash", 0.8 * (0.1 + 0.05))
        .rules("require_accuracy", Status.UNKNOWN);
    axis("mass 300 kg  rack Kamo.CRE1610A  mounting recommended")
        .gives("life", life / Math.pow(1.2, 10.0 / 3))
        .says("mounting_class");
  }

  @Test
  void measuredValuesSetTheClassAndTheBacklash() {
    axis("mass 9 kg  rack Kamo.CRA1610A  mounting { parallelism 0.05 mm  centre_offset 0.05 mm }")
        .gives("backlash", 0.04);
    axis("mass 9 kg  rack Kamo.CRA1610A  mounting { parallelism 0.08 mm }")
        .gives("backlash", 0.8 * (0.08 + 0.05));
    axis("mass 9 kg  rack Kamo.CRA1610A  mounting { runout 0.06 mm  centre_offset -0.03 mm }")
        .rules("runout", Status.FAIL)
        .rules("centre_offset", Status.FAIL);
    axis("mass 9 kg  rack Kamo.CRS1610A  mounting { runout 0.01 mm }").rules("runout", Status.PASS);
    axis("mass 9 kg  rack Kamo.CRS1610A  mounting { parallelism 0.01 mm }")
        .rules("parallelism", Status.UNKNOWN);
  }

  @Test
  void accuracyFollowsEachVendorsOwnMethod() {
    axis("mass 9 kg  rack Kamo.CRA1610A { grade premium }")
        .gives("accuracy", 30 + 2 * 10)
        .gives("repeatability", 10);
    axis("mass 9 kg  rack Kamo.CRA1610A { grade premium }  pinion { grade standard }")
        .gives("accuracy", 50 + 2 * 10);
    axis("mass 9 kg  rack RAS.CRA2010A").lays(1000, 1000, 1000).gives("accuracy", 3 * 150);
  }

  @Test
  void theEconomyRackIsBoughtWholeAndCutByTheCustomer() {
    Sized sized =
        axis("mass 9 kg  rack Kamo.CRE2010A")
            .lays(1000, 1000, 300)
            .buys(3, "CRE2010A-2CF-L1000")
            .buys(23, "ISO4762-M8-10.9");
    assertTrue(sized.sizing().purchases().get(0).note().contains("cut 1 to 300 mm"));
  }

  @Test
  void bottomHolesComeInFewerLengths() {
    axis("mass 9 kg  rack Kamo.CRA3212A").lays(992, 992, 224);
    axis("mass 9 kg  rack Kamo.CRA3212A { holes bottom  finish none }")
        .lays(992, 992, 320)
        .buys(1, "CRA3212A-1AY-L320")
        .buys(1, "CPA3212B-1A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Kamo.CRA1010A { holes bottom }",
        "Kamo.CRA1210A  pinion { lubricator }",
        "Kamo.CRS1610A  pinion { lubricator }",
        "Kamo.CRA1610A { finish fluorine }",
        "Kamo.CRA1010A  pinion { finish fluorine }",
        "Kamo.CRE1610A { grade premium }",
        "Kamo.CRA1610A { finish silver }"
      })
  void anOptionThatTheOrderCodeLacksIsRefused(String rack) {
    axis("mass 9 kg  rack " + rack).isRefused("option_not_offered");
  }

  @Test
  void listedPiecesAreChecked() {
    axis("mass 9 kg  rack Kamo.CRA1610A { pieces 2 of 992 mm }")
        .rules("rack_length", Status.FAIL)
        .says("rack_length", "83 mm too short");
    axis("mass 9 kg  rack Kamo.CRA1610A { pieces 2 of 992 mm, 160 mm }")
        .says("piece_not_offered")
        .isSilentOn("cut_not_last");
    axis("mass 9 kg  rack Kamo.CRA1610A { pieces 512 mm, 2 of 992 mm }").isSilentOn("cut_not_last");
    axis("mass 9 kg  stroke 1.9 m  rack Kamo.CRA1610A").rules("duty_range", Status.FAIL);
  }

  @Test
  void theUsersRackIsSizedByItsOwnFigures() {
    double mean = 0.3 / (2 * Math.PI) * Math.pow(0.25 * Math.pow(200, 10.0 / 3), 0.3);
    double life =
        5e7 / (2 / 0.3 / 2.5) / 3600 * Math.pow(900 * 0.3 / (2 * Math.PI) / (1.5 * mean), 10.0 / 3);
    axis("mass 100 kg  rack { code \"R\"  travel 300 mm  pitch 10 mm  lengths 500 mm, 1500 mm  rated_force 900 N  rated_life 5e7 rev  pitch_error 30 um  joint_error 15 um  price 90 }")
        .gives("life", life)
        .lays(1500, 500)
        .gives("accuracy", 75)
        .rules("peak_speed", Status.UNKNOWN)
        .buys(1, "R-L500");
    axis("mass 100 kg  rack { travel 300 mm  pitch 7 mm  lengths 1000 mm  peak_force 900 N }")
        .rules("life", Status.UNKNOWN)
        .says("broken_pitch");
  }

  @Test
  void holesThatCannotBeDrilledAreRefused() {
    axis("mass 9 kg  rack { hole_pitch 1 um  hole_diameter 5 mm }").isRefused("impossible_part");
    axis("mass 9 kg  stroke 100 m  rack { hole_pitch 2 um  hole_diameter 1 um }")
        .isRefused("result_overflow", "holes");
  }

  @Test
  void aCarriedAxisOfUnknownMassIsPointedOut() {
    Sized.of(
            "duty d { move 1 m { time 1 s } }  linear axis y { mass 9 kg  duty d  rack Apex.0206R  gearbox Apex.L-24-5-33 }  linear axis x { mass 9 kg  carries y  duty d  rack Kamo.CRA1610A }")
        .says("carried_mass", "rack of y");
  }

  @Test
  void anAxisWithoutARackNeverPasses() {
    assertEquals(Status.UNKNOWN, axis("mass 9 kg").sizing().status());
    assertEquals(Status.UNKNOWN, axis("mass 9 kg  rack Apex.0206R").sizing().status());
  }

  @Test
  void aProductIsNotTakenForOneVeryLongPiece() {
    axis("mass 9 kg  rack Kamo.CRA1610A { pieces 5 * 992 mm }")
        .isRefused("piece_size", "5 of 992 mm");
  }

  @Test
  void theStepsOfTheDutyAreAmongTheInputs() {
    assertTrue(
        axis("mass 9 kg").sizing().inputs().stream()
            .anyMatch(
                term ->
                    "Move 2000 mm at 1 m/s".equals(term.meaning()) && term.value().si() == 2.5));
  }
}
