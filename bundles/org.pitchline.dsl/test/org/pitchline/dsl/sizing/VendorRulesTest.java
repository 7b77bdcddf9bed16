package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;

/** What the vendors' documents say beyond their tables, on the parts that they say it of. */
class VendorRulesTest {
  private static final String AIR = "disc { diameter 150 mm  mass 1 kg }  unit Kamo.MT100";
  private static final String CAM =
      "index_angle 270 deg  disc { diameter 200 mm  mass 2 kg }  unit SATA.45DF { rated_torque 20 Nm }";

  private static Sized linear(String parts) {
    return Sized.of(
        "linear axis x { mass 5 kg  duty { move 3 m { speed 0.5 m/s  accel 0.4 s }  dwell 9 s }  "
            + parts
            + " }");
  }

  private static Sized dial(String rest) {
    return Sized.of("indexer d { stations 4  cycle_time 4 s  " + rest + " }");
  }

  private static Purchase line(Sized sized, String code) {
    return sized.sizing().purchases().stream()
        .filter(line -> line.orderCode().equals(code))
        .findFirst()
        .orElseThrow(() -> new AssertionError(code + " in " + sized.sizing().purchases()));
  }

  private static String publisher(Sized sized, ResultKind result) {
    return sized.sizing().result(result).orElseThrow().working().source().citation().publisher();
  }

  @Test
  void aRingIsNoStrongerThanItsPinion() {
    Sized sized =
        Sized.of(
                "rotary axis r { inertia 1 kg*m^2  duty { move 1 rev { speed 60 rpm  accel 0.5 s } }  emergency_stop 0.045 s  ring RAS.CGA1610A-C30 }")
            .rules("emergency_torque", Status.FAIL);
    assertEquals(
        3 * 38.2,
        sized.sizing().check(ResultKind.EMERGENCY_TORQUE).orElseThrow().limit().orElseThrow().si(),
        1e-9);
  }

  @Test
  void aJointWhoseErrorIsNotPublishedCanFailButNotPass() {
    String rack = "rack RAS.CRA2010A { grade premium ";
    linear(rack + "}  require accuracy <= 300 um")
        .gives("accuracy", 4 * 60)
        .rules("require_accuracy", Status.UNKNOWN);
    linear(rack + "}  require accuracy <= 200 um").rules("require_accuracy", Status.FAIL);
    linear(rack + " joint_error 10 um }  require accuracy <= 300 um")
        .rules("require_accuracy", Status.PASS);
  }

  @Test
  void anInvoluteSetOpensWithItsOffsetAndTakesNoOtherVendorsWindow() {
    double transverse = Math.tan(Math.toRadians(20)) / Math.cos(Math.toRadians(19.52833));
    linear("rack Apex.0206R  gearbox Apex.L-24-5-33  mounting { centre_offset 0.09 mm }")
        .gives("backlash", 0.082 + 2 * 0.09 * transverse)
        .rules("centre_offset", Status.UNKNOWN);
  }

  @Test
  void aSetHasItsTopFeedSpeedAndBuysItsGaugeAndDowels() {
    Sized sized =
        linear("rack Apex.0206R  gearbox Apex.L-24-7-33")
            .buys(1, "on request")
            .buys(4, "to suit")
            .buys(1, "L-__-7-33");
    assertEquals(
        3.1,
        sized.sizing().check(ResultKind.PEAK_SPEED).orElseThrow().limit().orElseThrow().si(),
        1e-9);
  }

  @Test
  void aRollerPinionsLifeLawIsNotUsedOnAnotherVendorsInvoluteRack() {
    Sized sized =
        linear("rack Apex.0206R { rated_force 3 kN  rated_life 1e8 rev }  gearbox Apex.L-24-5-33")
            .says("no_effect", "rated_life");
    assertTrue(
        sized.sizing().results().stream()
            .noneMatch(result -> result.working().formula().contains("U0")));
  }

  @Test
  void aStainlessRackTakesStainlessBoltsAndTheirTorque() {
    assertTrue(
        line(linear("rack Kamo.CRS1610A"), "ISO4762-M6-stainless").note().contains("8.5 Nm"));
  }

  @Test
  void aVendorWhoCutsToLengthGetsTheLengthInTheCode() {
    linear("rack RAS.CRA2010A { pieces 3 of 1000 mm, 500 mm }")
        .buys(1, "CRA2010A-1AF-L500")
        .isSilentOn("piece_not_offered");
  }

  @Test
  void aFlangeThatIsNotKnownStaysOpenAndTheLineNamesTheMotor() {
    Sized sized =
        linear("rack Kamo.CRA1610A  gearbox Kamo.SFP85 { ratio 10 }  motor Yaskawa.SGM7J-04A");
    Purchase gearbox = line(sized, "SFP85PCA-10-___14-202A0F");
    assertTrue(
        gearbox.description().endsWith("with adapter for Yaskawa.SGM7J-04A"),
        gearbox.description());
    assertTrue(gearbox.note().contains("mounting plate"), gearbox.note());
  }

  @Test
  void aPlanetaryGearboxNeedsAShaftToItsPinionAndAnAdapterForItsMotor() {
    Sized sized =
        linear("rack Kamo.CRA1610A  gearbox Apex.AF075 { ratio 5 }  motor Mitsubishi.HK-KT43W");
    assertEquals(
        "Shaft or adapter from AF075 to CPA1610B, for its bore of 20 mm",
        line(sized, "made to order").description());
    assertEquals(
        "Planetary gearbox, ratio 5, with adapter for Mitsubishi.HK-KT43W",
        line(sized, "AF075-5").description());
    assertTrue(line(sized, "AF075-5").note().contains("standard bore of 19 mm"));
  }

  @Test
  void eachResultCitesTheVendorWhoseFigureItUses() {
    Sized sized = linear("rack RAS.CRA1610A  motor { rated_torque 9 Nm  shaft 14 mm }");
    for (ResultKind result :
        List.of(
            ResultKind.PEAK_FORCE,
            ResultKind.LIFE,
            ResultKind.REPEATABILITY,
            ResultKind.CENTRE_DISTANCE)) {
      assertEquals("RAS", publisher(sized, result), result.id());
    }
    assertEquals(
        "RAS",
        publisher(linear("rack RAS.CRA1610A  gearbox Kamo.PSR110 { ratio 19 }"), ResultKind.LIFE));
    assertEquals("Designer", publisher(sized, ResultKind.SHAFT));
    assertEquals("Kamo", publisher(linear("rack Kamo.CRA1610A"), ResultKind.LIFE));
  }

  @Test
  void anIndexTimeThatIsPublishedWithoutLoadNeedsRoom() {
    dial("index_time 0.7 s  " + AIR).rules("index_time", Status.FAIL);
    dial("index_time 1 s  " + AIR).rules("index_time", Status.UNKNOWN);
    dial("index_time 1.6 s  " + AIR).rules("index_time", Status.PASS);
    dial("index_time 1 s  " + AIR + " { min_index_time 0.9 s }").rules("index_time", Status.PASS);
  }

  @Test
  void aCamsLifeLawIsNotUsedOnAnAirUnit() {
    Sized sized =
        dial("index_time 2 s  torque 13 Nm  design_life 1500 h  "
                + AIR
                + " { rated_torque 11.7 Nm }")
            .rules("required_torque", Status.FAIL)
            .rules("life", Status.UNKNOWN);
    assertEquals(sized.value("peak_torque"), sized.value("required_torque"));
  }

  @Test
  void anIndexUnitHasItsPublishedAccuracyForAsLongAsThatLasts() {
    dial("index_time 2 s  " + AIR).gives("accuracy", 180);
    String required = "  require accuracy <= 60 arcsec";
    dial(CAM + required).gives("accuracy", 30).rules("require_accuracy", Status.PASS);
    dial(CAM + "  design_life 80000 h" + required).rules("require_accuracy", Status.UNKNOWN);
  }

  @Test
  void aFlangeIsOneThatIsMadeForTheReducerAndListedForTheMotor() {
    String reducer = "rack Kamo.CRA1610A  gearbox Kamo.SFP85 { ratio 10 }  motor ";
    linear(reducer + "{ flange \"F0214\" }").isRefused("option_not_offered", "F0214", "C01");
    linear(reducer + "{ flange \"C04\" }").isRefused("option_not_offered", "five characters");
    linear(reducer + "Mitsubishi.HG-KR43 { flange \"C0314\" }")
        .isRefused("option_not_offered", "takes the flange C0414");
    linear(reducer + "Mitsubishi.HG-KR43 { flange \"00014\" }").buys(1, "SFP85PCA-10-00014-202A0F");
  }

  @Test
  void aShaftThatIsNotKnownIsAnOpenPointAndOneAboveTheBoreIsNoPass() {
    String drive = "rack Kamo.CRA1610A  gearbox Apex.AF060 { ratio 10 }  motor ";
    assertEquals(
        Optional.empty(), linear(drive + "Mitsubishi.HK-KT43W").sizing().check(ResultKind.SHAFT));
    linear(drive + "Yaskawa.SGM7J-04A").rules("shaft", Status.PASS);
    linear(drive + "Yaskawa.SGM7J-08A").rules("shaft", Status.UNKNOWN);
  }

  @Test
  void aLiftOrdersTheBrakeVersionWithItsMassAndCode() {
    Sized lift =
        linear(
            "incline 90 deg  rack Kamo.CRA1610A  gearbox Apex.AF060 { ratio 10 }  motor Mitsubishi.HK-KT43W");
    assertEquals(OptionalDouble.of(1.6), line(lift, "HK-KT43WB").mass());
    assertEquals(
        0.442e-4,
        lift.sizing().part(PartKind.MOTOR).orElseThrow().rating(Rating.INERTIA).orElseThrow(),
        1e-12);
    linear("incline 90 deg  rack Kamo.CRA1610A  motor Yaskawa.SGM7J-04A").buys(1, "SGM7J-04A__");
  }

  @Test
  void aGearboxIsNotTakenForGrantedOnASeriesThatItIsNotListedFor() {
    linear("rack Kamo.CRE3212A  gearbox Kamo.NSP32A { ratio 19 }").says("not_listed", "CRA");
    linear("rack Kamo.CRA3212A  gearbox Kamo.NSP32A { ratio 19 }").isSilentOn("not_listed");
  }

  @Test
  void aVendorsConditionsAreListedAsAssumptions() {
    assertTrue(
        dial(CAM).sizing().assumptions().stream()
            .anyMatch(text -> text.contains("torque limiter")));
  }

  @Test
  void anIndexUnitIsOrderedInTheGradeAndHandThatItComesIn() {
    Sized cam =
        dial(CAM.replace("{ rated", "{ grade premium  hand left  rated")).gives("accuracy", 15);
    assertTrue(line(cam, "45DF").description().endsWith("premium grade, left hand"));
    assertTrue(line(dial(CAM), "45DF").note().contains("state its hand"));
    dial("index_time 2 s  " + AIR + " { hand right }").isSilentOn("no_effect").buys(1, "MT100");
    dial("index_time 2 s  " + AIR + " { grade premium }")
        .isRefused("option_not_offered", "standard");
    dial("index_time 2 s  inertia 0.001 kg*m^2  unit Kamo.PDW12 { hand left }")
        .isRefused("option_not_offered", "hand");
  }

  @Test
  void aVoltageNarrowsTheMotorsToItsClass() {
    Sized sized =
        linear("rack Kamo.CRA1610A  gearbox Apex.AF060 { ratio 10 }  motor auto { voltage 400 V }")
            .isSilentOn("no_effect");
    assertEquals(
        OptionalDouble.of(400),
        sized.sizing().part(PartKind.MOTOR).orElseThrow().rating(Rating.VOLTAGE));
    linear("rack Kamo.CRA1610A  motor auto { voltage 230 V }")
        .isRefused("option_not_offered", "200 or 400 V");
    linear("rack Kamo.CRA1610A  motor Yaskawa.SGM7J-04A { voltage 400 V }")
        .isRefused("option_not_offered", "200 V");
  }

  @Test
  void aPinionOfTheUsersOnAVendorsRackHasWholeTeeth() {
    linear("rack Apex.0206R { travel 301 mm }").isRefused("option_not_offered", "300.001 mm");
    linear("rack Apex.0206R { travel 300 mm }  gearbox Apex.L-24-5-33")
        .isRefused("pinion_mismatch");
  }

  @Test
  void aLengthThatTheBuyerCutsIsNeverOrderedAsSuch() {
    linear("rack Kamo.CRE2010A { lengths 500 mm }").isRefused("option_not_offered", "1000 mm");
    linear("rack Kamo.CRE2010A { lengths 1000 mm, 500 mm }").buys(4, "CRE2010A-2CF-L1000");
  }
}
