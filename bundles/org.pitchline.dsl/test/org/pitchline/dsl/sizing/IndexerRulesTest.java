package org.pitchline.dsl.sizing;

import org.junit.jupiter.api.Test;
import org.pitchline.core.result.Status;

/** The rules of indexers and their units, against closed forms and the catalogues' figures. */
class IndexerRulesTest {
  private static Sized dial(String rest) {
    return Sized.of("indexer d { cycle_time 3 s  law cycloidal " + rest + " }");
  }

  @Test
  void aLoadThatIsMostlyFrictionSetsTheCamTorqueByItsSpeed() {
    dial("stations 4  index_time 1 s  inertia 0.001 kg*m^2  torque 100 Nm")
        .gives("cam_torque", 2 * 1.5 * 100 * 360 / (4 * 120.0))
        .gives("oil_viscosity", 650);
  }

  @Test
  void sataIsUnknownUntilItsTorqueIsGiven() {
    String table =
        "stations 4  index_time 1 s  disc { diameter 0.4 m  mass 25 kg }  unit SATA.70DF ";
    dial(table)
        .rules("required_torque", Status.UNKNOWN)
        .rules("load_mass", Status.FAIL)
        .rules("table_diameter", Status.PASS)
        .buys(1, "70DF");
    dial(table + "{ rated_torque 20 Nm }")
        .gives("life", 10_000 * Math.pow(20 / (1.5 * 0.5 * Math.PI * Math.PI), 10.0 / 3));
  }

  @Test
  void airUnitsAreCheckedAsFarAsTheyArePublished() {
    dial("stations 4  index_time 0.9 s  inertia 0.13 kg*m^2  radial_load 500 N  unit Kamo.MT125")
        .rules("index_time", Status.FAIL)
        .rules("load_inertia", Status.FAIL)
        .rules("radial_load", Status.FAIL)
        .rules("required_torque", Status.PASS)
        .rules("load_mass", Status.UNKNOWN);
    dial("stations 4  index_time 1 s  disc { diameter 50 mm  mass 3 kg }  unit Kamo.MDF30")
        .rules("axial_load", Status.FAIL);
    dial("stations 4  index_time 1 s  inertia 0.1 kg*m^2  unit Kamo.PDW12")
        .isRefused("option_not_offered", "modified_sine");
    Sized.of(
            "indexer d { stations 4  cycle_time 3 s  index_time 1 s  inertia 0.1 kg*m^2  unit Kamo.PDW12 }")
        .rules("load_inertia", Status.UNKNOWN);
  }

  @Test
  void impossibleInputSaysWhatIsPossible() {
    dial("stations 5  index_time 1 s  inertia 0.001 kg*m^2  unit Kamo.MDF20")
        .isRefused("stations_not_offered", "4, 6 or 8");
    dial("stations 4  index_time 4 s  inertia 1 kg*m^2").isRefused("impossible_timing", "3 s");
  }

  @Test
  void aTorqueAboveAllThatIsPublishedFails() {
    dial("stations 4  index_time 1 s  inertia 0.001 kg*m^2  torque 50 Nm  unit Kamo.MDF30")
        .rules("required_torque", Status.FAIL);
    dial("stations 4  index_time 1 s  inertia 0.001 kg*m^2  torque 50 Nm  unit Kamo.MT125")
        .rules("required_torque", Status.FAIL);
  }

  @Test
  void aShortDesignLifeDoesNotHideAnOverload() {
    dial("stations 4  index_time 1 s  inertia 1 kg*m^2  design_life 1000 h  unit { rated_torque 10 Nm }")
        .rules("required_torque", Status.PASS)
        .rules("peak_torque", Status.FAIL);
  }
}
