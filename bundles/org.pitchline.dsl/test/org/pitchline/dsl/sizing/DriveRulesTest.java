package org.pitchline.dsl.sizing;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.result.Status;

/** The rules of gearboxes and motors, against closed forms and the catalogues' figures. */
class DriveRulesTest {
  private static final double RADIUS = 0.16 / (2 * Math.PI);

  /** 100 kg on a 160 mm pinion, moved 1.5 m in 2 s at 2 m/s². */
  private static Sized axis(double dwell, String rest) {
    return Sized.of(
        "linear axis x { mass 100 kg  duty { move 1.5 m { speed 1 m/s  accel 2 m/s^2 }  dwell "
            + dwell
            + " s }  rack Kamo.CRA1610A "
            + rest
            + " }");
  }

  @Test
  void theGearboxTurnsThePinionsInertiaToo() {
    double torque = 200 * RADIUS + 0.000393 * 2 / RADIUS;
    axis(2, "gearbox Kamo.PSR110 { ratio 19 }")
        .gives("gearbox_peak_torque", 1.5 * torque)
        .gives("gearbox_mean_torque", torque * Math.cbrt(1.0 / 3))
        .gives("gearbox_mean_speed", 0.75 / 0.16 * 60 * 19)
        .rules("gearbox_peak_speed", Status.FAIL)
        .gives("accuracy", 60 + Math.toRadians((4.0 + 3.0) / 60) * RADIUS * 1e6)
        .buys(1, "CPA1610B-2A");
  }

  @ParameterizedTest
  @CsvSource({"3.6,1", "3.59,1.1", "2.4,1.1", "1.8,1.3", "1.2,1.6", "0.72,1.8", "0.5,1.8"})
  void theShockFactorFollowsTheStartsWithEachUpperBoundIncluded(double cycle, double factor) {
    Sized.of(
            "rotary axis r { inertia 1 kg*m^2  load_factor 1.2  duty { move 1 rad { time "
                + cycle
                + " s } }  gearbox { ratio 5 } }")
        .gives("shock_factor", factor)
        .gives("gearbox_peak_torque", Math.max(1.2, factor) * 4.5 / (cycle * cycle));
  }

  @Test
  void aGearboxWithoutRatingsIsUnknownAndSaysWhichToGive() {
    axis(2, "gearbox Kamo.SFP85 { ratio 10 }  motor Mitsubishi.HG-MR43  pinion { lubricator }")
        .rules("gearbox_mean_torque", Status.UNKNOWN)
        .says("gearbox_peak_torque", "peak_torque")
        .gives("repeatability", 42)
        .buys(1, "SFP85PCA-10-C0414-202A0FL")
        .buys(0, "CPA1610B-2A-L");
    axis(2, "gearbox Kamo.SFP85 { ratio 10  rated_torque 20 Nm }")
        .rules("gearbox_peak_torque", Status.PASS);
    axis(2, "gearbox Kamo.JFR90 { ratio 10.5 }").rules("gearbox_peak_speed", Status.UNKNOWN);
  }

  @Test
  void aGearboxMustComeInTheRatioAndFitTheRack() {
    axis(2, "gearbox Kamo.PSR110 { ratio 20 }").isRefused("ratio_not_offered", "19, 39 or 59");
    axis(2, "gearbox Kamo.NSP32A { ratio 19 }").isRefused("pinion_mismatch", "CPA3212B");
    axis(2, "gearbox Apex.L-24-5-33").isRefused("pinion_mismatch");
  }

  @Test
  void lossesWorkAgainstTheFlowOfPower() {
    double output = (200 * RADIUS + 0.000393 * 2 / RADIUS) / 5;
    double rotor = 3e-4 * 5 * 2 / RADIUS;
    double up = output / 0.9 + rotor + 0.1;
    double down = -output * 0.9 - rotor + 0.1;
    axis(
            2,
            "gearbox { ratio 5  efficiency 90 %  inertia 1 kg*cm^2  no_load_torque 0.1 Nm }  motor"
                + " { rated_torque 1 Nm  overload 3  rated_speed 3000 rpm  inertia 2 kg*cm^2 "
                + " max_inertia_ratio 10 }")
        .gives("motor_peak_torque", up)
        .gives("motor_rms_torque", Math.sqrt((0.5 * up * up + 0.01 + 0.5 * down * down) / 4))
        .rules("motor_peak_torque", Status.PASS)
        .rules("inertia_ratio", Status.FAIL)
        .gives("travel_per_motor_rev", 32);
  }

  @Test
  void withoutItsInertiaAMotorCanFailButNotPass() {
    axis(
            2,
            "gearbox { ratio 5 }  motor { rated_torque 9 Nm  rated_speed 3000 rpm }  require"
                + " motor_rms_torque <= 9 Nm")
        .rules("motor_rms_torque", Status.UNKNOWN)
        .rules("require_motor_rms_torque", Status.UNKNOWN);
    axis(2, "gearbox { ratio 5 }  motor { rated_torque 0.1 Nm  rated_speed 3000 rpm }")
        .rules("motor_rms_torque", Status.FAIL)
        .rules("motor_peak_torque", Status.UNKNOWN);
  }

  /** The motor gives 0.6 Nm up to 3750 rpm, where 0.6 Nm at 3000 rpm has fallen to 0.48 Nm. */
  @ParameterizedTest
  @CsvSource({"'',UNKNOWN", "torque_at_max_speed 0.3 Nm,PASS", "torque_at_max_speed 0.1 Nm,FAIL"})
  void aboveTheRatedSpeedOnlyTheGivenLineCounts(String line, Status verdict) {
    axis(
            2,
            "gearbox { ratio 10 }  motor { rated_torque 0.6 Nm  peak_torque 1.8 Nm  rated_speed"
                + " 3000 rpm  max_speed 4000 rpm  inertia 1 kg*cm^2 "
                + line
                + " }")
        .rules("motor_peak_torque", verdict);
  }

  @Test
  void theShaftMustBeOneOfTheBores() {
    axis(2, "gearbox Kamo.PSR110 { ratio 19 }  motor { shaft 12 mm }").rules("shaft", Status.FAIL);
    axis(2, "gearbox Kamo.PSR110 { ratio 19 }  motor Mitsubishi.HG-MR43")
        .rules("shaft", Status.PASS)
        .buys(1, "PSR110FHA-19-00014");
  }

  @Test
  void aGearboxsShareOfTheErrorIsNeverLeftOutOfARequirement() {
    axis(
            2,
            "gearbox Kamo.PSR110 { ratio 39 }  require accuracy <= 1 mm  require backlash <= 0.02"
                + " mm")
        .rules("require_accuracy", Status.UNKNOWN)
        .gives("gearbox_backlash", Math.toRadians(3.0 / 60) * RADIUS * 1e3)
        .rules("require_backlash", Status.FAIL);
  }

  @Test
  void apexIsRatedByItsGearboxsFeedForce() {
    Sized.of(
            "linear axis x { mass 2400 kg  duty { move 3 m { speed 1 m/s  accel 2 m/s^2 } }  rack"
                + " Apex.026MR  gearbox Apex.L-24-5-33  motor { shaft 19 mm } }")
        .gives("feed_force", 7200)
        .rules("feed_force", Status.FAIL)
        .gives("backlash", 0.082)
        .lays(1000, 1000, 1000, 500)
        .gives("accuracy", 3 * 34 + 29 + 3 * 13)
        .says("continuous_running")
        .buys(1, "026MR050C10")
        .buys(1, "L-19-5-33");
  }

  @Test
  void aGearboxNeverImprovesOnItsRack() {
    Sized.of(
            "linear axis x { mass 9 kg  duty { move 2 m { time 9 s } }  rack Kamo.CRE3212A  gearbox"
                + " Kamo.NSP32A { ratio 19 } }")
        .gives("accuracy", 100 + 2 * 10 + Math.toRadians(3.0 / 60) * 384e3 / (2 * Math.PI));
  }

  @Test
  void aPartIsNotAdvisedForLackingTheRatingThatFails() {
    // The pinion's mean 281 rpm through ratio 20, the nearest, would exceed the rated 5000 rpm.
    axis(
            2,
            "gearbox Kamo.PSR110 { ratio 19  radial_load 1 N  rated_speed 9000 rpm  max_speed 9000"
                + " rpm }")
        .says("gearbox_radial_load", "Apex.AF042 with ratio 16", "carries it at");
  }
}
