package org.pitchline.dsl.sizing;

import org.junit.jupiter.api.Test;
import org.pitchline.core.result.Status;

/** The rules of rings and ring units, against closed forms and the catalogues' figures. */
class RingRulesTest {
  private static final double G = Sized.G;

  /** An axis that turns 60° at 0.5 rad/s and 2 rad/s². */
  private static Sized axis(String rest) {
    return Sized.of(
        "rotary axis r { duty { move 60 deg { speed 0.5 rad/s  accel 2 rad/s^2 } } " + rest + " }");
  }

  @Test
  void bodiesFrictionAndUnbalanceAddUp() {
    double inertia = 40 * (0.64 + 0.04) / 8 + 3 * 2 * ((0.09 + 0.01) / 12 + 0.25) + 1 * 0.01 * 9;
    double friction = 0.1 * (40 + 6 + 1) * G * 0.3;
    axis("disc { diameter 0.8 m  bore 0.2 m  mass 40 kg }  block { length 0.3 m  width 0.1 m  mass 2 kg  count 3  radius 0.5 m }  point { mass 1 kg  radius 0.1 m  speed_ratio 3 }  friction { coefficient 0.1  radius 0.3 m }  unbalance 7 Nm  ring Kamo.RGF2510A-C30")
        .gives("load_inertia", inertia)
        .gives("peak_torque", 1.5 * ((inertia + 0.0397) * 2 + friction + 7))
        .gives("holding_torque", 7.0 / 3)
        .gives("centre_distance", 154);
  }

  @Test
  void aFixedRingsInertiaIsLeftOut() {
    axis("inertia 5 kg*m^2  ring Kamo.RGD1610A-C400 { fixed }")
        .gives("peak_torque", 1.5 * 5 * 2)
        .says("fixed_ring");
  }

  @Test
  void anArcThatWouldReachTheCircleIsClosed() {
    axis("inertia 5 kg*m^2  stroke 340 deg  ring Kamo.RGD1610A-C400")
        .gives("usable_angle", (380 - 2) * 0.9)
        .buys(1, "RJ1610B");
    axis("inertia 5 kg*m^2  stroke 341 deg  ring Kamo.RGD1610A-C400")
        .gives("usable_angle", 360)
        .gives("joints", 10)
        .buys(10, "RJ1610B")
        .buys(60, "ISO4762-M10-10.9");
  }

  @Test
  void listedSegmentsAreChecked() {
    String ring = "inertia 5 kg*m^2  ring Kamo.RGD2510A-C125 ";
    axis(ring + "{ pieces 72 deg, 37.4 deg }").lays(72, 37.44);
    axis(ring + "{ pieces 37 deg, 72 deg }").isRefused("k2_not_last");
    axis(ring + "{ pieces 60 deg }").isRefused("piece_size", "72 or 37.44 deg");
    axis(ring + "{ pieces 5 of 72 deg, 37.4 deg }").isRefused("over_full_circle");
    axis(ring + "{ pieces 72 deg }  stroke 70 deg").rules("usable_angle", Status.FAIL);
    axis(ring + "{ pieces 37.44 deg }").rules("duty_range", Status.FAIL);
  }

  @Test
  void rasRingsHaveASpeedLimitAndAnErrorPerLength() {
    Sized.of(
            "rotary axis r { inertia 0.1 kg*m^2  duty { move 50 rev { speed 201 rpm  accel 1 s } }  ring RAS.CGA1610A-C30 }")
        .rules("peak_speed", Status.FAIL)
        // 150 um in 500 mm, and no less on this ring's 462 mm, at a pitch radius of 98 mm · 3 / 4.
        .gives("accuracy", Math.toDegrees(0.150 / 73.5) * 3600)
        .gives("repeatability", 60);
  }

  @Test
  void theUsersRingCountsItsShorterLayoutInProportion() {
    axis("inertia 5 kg*m^2  stroke 100 deg  ring { code \"G\"  teeth 120  pinion_teeth 12  pitch_diameter 1 m  segment 60 deg  inertia 0.5 kg*m^2  internal  peak_torque 100 Nm }")
        .lays(60, 60)
        .gives("peak_torque", 1.5 * 6 * 2)
        .gives("centre_distance", 450)
        .buys(2, "G-A60");
  }

  @Test
  void anArcUnitsGuideBlocksCarryWeightAndTilt() {
    double weight = 200 * G / 6;
    double tilt = 200 * 0.5 * 2 * 0.3 / (2 * 0.6981);
    double ramp = 0.0625 / (Math.PI / 3);
    double cube =
        ramp * (Math.pow(weight + tilt, 3) + Math.pow(weight - tilt, 3))
            + (1 - 2 * ramp) * Math.pow(weight, 3);
    axis("inertia 30 kg*m^2  mass 200 kg  centre_height 300 mm  unit Kamo.RGU1610A-C240-A90 { ratio 960  cover }  motor Mitsubishi.HG-MR43")
        .gives("guide_safety", 11_577 / (weight + tilt))
        .gives("guide_life", 50 * Math.pow(7284 / 1.5, 3) / cube)
        .gives("motor_torque_limit", 945.0 / 960)
        .gives("accuracy", 0.9 * 60)
        .buys(1, "RGU1610A-C240-A90-960-C0414-A");
  }

  @Test
  void guideChecksAreUnknownWithoutTheirInputs() {
    axis("inertia 30 kg*m^2  mass 200 kg  unit Kamo.RGU1610A-C240-A90 { ratio 480 }")
        .rules("guide_safety", Status.UNKNOWN)
        .says("guide_life", "centre_height");
    axis("inertia 30 kg*m^2  mass 200 kg  radial_load 1 N  unit Kamo.RGU1610A-C240 { ratio 480 }")
        .rules("guide_safety", Status.UNKNOWN);
    axis("inertia 30 kg*m^2  unit Kamo.RGU1610A-C240-A30 { ratio 480 }")
        .rules("duty_range", Status.FAIL);
  }

  @Test
  void aCrossRollerBearingCarriesTheWeightOfTheMass() {
    double rpm = 1.0 / 6 / (Math.PI / 3 / 0.5 + 0.25) * 60;
    axis("inertia 3 kg*m^2  mass 900 kg  unit Kamo.RGU2510A-C40 { ratio 200 }")
        .gives(
            "bearing_life", 1e6 / (60 * rpm) * Math.pow(49_100 / (1.5 * 0.67 * 900 * G), 10.0 / 3))
        .rules("life", Status.UNKNOWN);
  }

  @Test
  void whatCannotCountIsNotSilentlyIgnored() {
    axis("inertia 3 kg*m^2  radial_load 1 kN  ring Kamo.RGF2510A-C30").says("no_effect");
    axis("inertia 3 kg*m^2  mounting allowable  unit Kamo.RGU2510A-C40 { ratio 40 }")
        .says("no_effect");
    axis("inertia 3 kg*m^2  unit Kamo.RGU2510A-C40")
        .isRefused("ratio_not_offered", "40, 80, 120, 160 or 200");
  }

  @Test
  void guideLifeTakesTheLoadFactorForLife() {
    axis("inertia 3 kg*m^2  mass 500 kg  load_factor 1  life_load_factor 2  unit Kamo.RGU1610A-C240 { ratio 960 }")
        .gives("guide_life", 50 * Math.pow(7092 / (2 * 100 * G), 3));
  }

  @Test
  void anAxialLoadBeyondTheRadialRatingIsUnknown() {
    axis("inertia 1 kg*m^2  mass 10 kg  axial_load 3300 N - 10 kg * g  unit Kamo.RGU1610A-C40 { ratio 40 }")
        .rules("axial_load", Status.PASS);
    axis("inertia 1 kg*m^2  mass 400 kg  unit Kamo.RGU1610A-C40 { ratio 40 }")
        .rules("axial_load", Status.UNKNOWN);
  }
}
