package org.pitchline.core.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.geometry.InvoluteGear;
import org.pitchline.core.part.features.Steel;
import org.pitchline.core.part.features.SteelClass;
import org.pitchline.core.part.features.Toothing;

/**
 * Example 1 of ISO/TR 6336-30:2022, and a textbook's chart of tooth factors. The example is a gear
 * pair, so the terms that a wheel has and a rack lacks are worked out here.
 */
class PublishedFiguresTest {
  private static final double MODULE = 8e-3;
  private static final double HELIX = Math.toRadians(15.8);
  private static final double ANGLE = Math.toRadians(20);
  private static final double WIDTH = 0.1;
  private static final double CENTRES = 0.5;
  private static final double FORCE = 127_352;
  private static final Steel STEEL =
      new Steel(SteelClass.CASE_HARDENED, OptionalDouble.of(1500e6), OptionalDouble.of(500e6));

  private static final InvoluteGear PINION = gear(17, 0.145);
  private static final InvoluteGear WHEEL = gear(103, 0);
  private static final double WORKING_ANGLE =
      Math.acos((PINION.baseDiameter() + WHEEL.baseDiameter()) / (2 * CENTRES));
  private static final double CONTACT_RATIO =
      (PINION.endOfContact() + WHEEL.endOfContact() - CENTRES * Math.sin(WORKING_ANGLE))
          / PINION.basePitch();

  @Test
  void flankStress() {
    var flank = new FlankStress(cut(PINION, 0.145));
    double zone = Math.sqrt(Math.tan(PINION.transversePressureAngle()) / Math.tan(WORKING_ANGLE));
    assertEquals(2.39533, flank.zoneFactor() * zone, 1e-5);
    assertEquals(189.81e3, FlankStress.ELASTICITY, 5);
    assertEquals(0.803, flank.contactRatioFactor(), 5e-4);
    assertEquals(1.01944, flank.helixFactor(), 1e-5);
    assertEquals(1206.58e6, flank.nominal(FORCE) * zone * Math.sqrt(1 + 17.0 / 103), 0.3e6);
  }

  @Test
  void flankLimitsAtThePrintedFilmFactors() {
    FatigueCurve curve = FatigueCurve.ofFlank(STEEL, 1.04739 * 0.96911 * 0.96599);
    assertBears(curve, 1338.5e6, 0.1e6, 1.08e9);
    assertBears(curve, 1414.5e6, 0.1e6, 1.783e8);
  }

  @Test
  void rootStressesAndLimits() {
    RootSection pinion = RootSection.ofPinion(cut(PINION, 0.1178));
    RootSection wheel = RootSection.ofPinion(cut(WHEEL, -0.0275));
    assertEquals(350e6, pinion.nominal(FORCE), 1e6);
    assertEquals(339e6, wheel.nominal(FORCE), 1e6);
    assertBears(FatigueCurve.ofRoot(STEEL, pinion, 1), 824e6, 1e6, 1.08e9);
    assertBears(FatigueCurve.ofRoot(STEEL, wheel, 1), 860e6, 1e6, 1.783e8);
  }

  @Test
  void faceLoadAndStiffness() {
    Engagement mesh = cut(PINION, 0.145);
    assertEquals(1.128, new LoadSpread(mesh, 1.16, 5).rootFaceFactor(), 1e-3);
    var stiffness = new MeshStiffness(mesh, 0.25791 / cut(WHEEL, 0).virtualTeeth());
    assertEquals(12.370e9, stiffness.singlePair(FORCE), 0.005e9);
    assertEquals(17.465e9, stiffness.allPairs(FORCE), 0.01e9);
  }

  @ParameterizedTest
  @CsvSource({
    "17, 2.97, 1.52",
    "20, 2.80, 1.55",
    "30, 2.52, 1.625",
    "50, 2.32, 1.70",
    "100, 2.18, 1.79"
  })
  void pinionLoadedAtItsTip(int teeth, double form, double notch) {
    RootSection root = RootSection.ofPinion(loadedAtTip(teeth));
    assertEquals(form, root.formFactor(), 0.015 * form);
    assertEquals(notch, root.notchFactor(), 0.015 * notch);
  }

  @Test
  void rackLoadedAtItsTip() {
    RootSection root = RootSection.ofRack(loadedAtTip(20));
    assertEquals(2.06, root.formFactor(), 0.015 * 2.06);
    assertEquals(1.97, root.notchFactor(), 0.015 * 1.97);
  }

  @Test
  void rackIsAWheelOfAMillionTeeth() {
    var huge = new Toothing.Involute(1_000_000, MODULE, HELIX, ANGLE, 0);
    var mesh = new Engagement(huge, BasicRack.standard(ANGLE), WIDTH, 1.6);
    assertEquals(
        1, RootSection.ofRack(mesh).nominal(1) / RootSection.ofPinion(mesh).nominal(1), 1e-4);
  }

  /** The curve must cross this number of loads within the tolerance of the printed stress. */
  private static void assertBears(FatigueCurve curve, double stress, double within, double loads) {
    double slack = Math.log(curve.damage(stress + within) / curve.damage(stress));
    assertEquals(0, Math.log(loads * curve.damage(stress)), slack);
  }

  private static InvoluteGear gear(int teeth, double shift) {
    return new InvoluteGear(new Toothing.Involute(teeth, MODULE, HELIX, ANGLE, shift));
  }

  /** The hob goes deeper than the nominal shift, to leave backlash. The tip stays where it was. */
  private static Engagement cut(InvoluteGear gear, double shift) {
    return new Engagement(
        gear(gear.pinion().teeth(), shift).pinion(),
        new BasicRack(1 + gear.pinion().shift() - shift, 1.4, 0.39),
        WIDTH,
        CONTACT_RATIO);
  }

  private static Engagement loadedAtTip(int teeth) {
    return new Engagement(
        new Toothing.Involute(teeth, MODULE, 0, ANGLE, 0), BasicRack.standard(ANGLE), WIDTH, 1);
  }
}
