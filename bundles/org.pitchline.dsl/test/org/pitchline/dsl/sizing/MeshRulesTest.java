package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.result.Status;

/** Mesh geometry, against KHK's printed tables and Apex's pinions. */
class MeshRulesTest {
  private static final String ORIGINAL =
      "mesh a { normal_module 3 mm  circular_pitch 10 mm  teeth 18  rack_height 30.08 mm }";
  private static final String REPLACEMENT =
      ORIGINAL
          + "mesh b { normal_module 3 mm  helix 15 deg  teeth 18  rack_height 30.55 mm  replaces a }";

  @ParameterizedTest
  @CsvSource({
    "rack_pitch_height,27.08,27.55",
    "rack_root_height,23.33,23.8",
    "rack_active_root_height,24.69066,25.26826",
    "rack_tip_thickness,2.68289,2.61777",
    "rack_pin,5.01482,5.01482",
    "rack_over_pin,30.44499,30.91499",
    "shift,0,0.07514",
    "tip_diameter,63.29578,62.35578"
  })
  void meetsThePrintedTablesToTheLastDigit(String result, double original, double replacement) {
    assertEquals(original, Sized.of(ORIGINAL).value(result), 0.5e-5);
    assertEquals(replacement, Sized.of(REPLACEMENT).value(result), 0.5e-5);
  }

  @ParameterizedTest
  @CsvSource({"33,0.393,75.599,70.028,220,57.799", "37,0.421,84.2,78.517,246.667,62.1"})
  void meetsApexsPinions(
      int teeth, double shift, double tip, double reference, double travel, double distance) {
    Sized sized =
        Sized.of(
            "mesh m { normal_module 2 mm  helix 19 deg + 31 arcmin + 42 arcsec  rack_height 24 mm  teeth "
                + teeth
                + "  shift "
                + shift
                + " }");
    assertEquals(tip, sized.value("tip_diameter"), 0.002);
    assertEquals(reference, sized.value("reference_diameter"), 0.002);
    assertEquals(travel, sized.value("travel_per_rev"), 0.002);
    assertEquals(distance, sized.value("mounting_distance"), 0.002);
  }

  @Test
  void aTransverseModuleIsNotTakenForTheNormalOne() {
    Sized.of("mesh m { transverse_module 4 mm  helix 60 deg  teeth 20 }")
        .gives("normal_module", 2)
        .gives("reference_diameter", 80)
        .gives("tip_diameter", 84);
  }

  /** Without shift, a spur pinion of 20° is undercut below 2 / sin²20° = 17.1 teeth. */
  @Test
  void warnsOfUndercutAndThinTips() {
    Sized.of("mesh m { normal_module 2 mm  teeth 17 }").says("undercut");
    Sized.of("mesh m { normal_module 2 mm  teeth 18 }").isSilentOn("undercut");
    Sized.of("mesh m { normal_module 2 mm  teeth 10  shift 0.6 }").says("thin_tip");
    Sized.of("mesh m { normal_module 2 mm  helix 50 deg  teeth 12 }")
        .rules("contact_ratio", Status.FAIL);
  }

  @Test
  void impossibleGeometrySaysWhatIsPossible() {
    Sized.of("mesh m { normal_module 3 mm  circular_pitch 9 mm  teeth 18 }")
        .isRefused("impossible_mesh", "9.42478 mm");
    Sized.of("mesh m { normal_module 3 mm  teeth 18  rack_height 30 mm  mounting_distance 80 mm }")
        .isRefused("impossible_mesh", "are possible");
    Sized.of("mesh m { normal_module 3 mm  teeth 18  pin 1 mm }")
        .isRefused("impossible_mesh", "Use one near");
  }

  @Test
  void aRackOnAMeshTakesItsPitchAndTravel() {
    Sized.of(
            ORIGINAL
                + "linear axis x { mass 9 kg  duty { move 1.8 m { time 2 s } }  rack { mesh a  lengths 1 m } }")
        .lays(1000, 1000)
        .gives("mean_speed", 300);
  }
}
