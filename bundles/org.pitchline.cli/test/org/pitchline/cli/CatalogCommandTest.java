package org.pitchline.cli;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogCommandTest {
  @Test
  void listsTheSeries() {
    Run.of("catalog").expect(0).prints("CRA").prints("Yaskawa").prints("SATA");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kamo.CRA1610A", "kamo.cra1610a", "CRA1610A-2AF-L992"})
  void showsAPartByNameOrOrderCode(String query) {
    Run.of("catalog", query).expect(0).prints("rack Kamo.CRA1610A").prints("1700 N").prints("992");
  }

  @Test
  void aBareModelShowsEachVendorsPart() {
    Run.of("catalog", "CRA1610A")
        .expect(0)
        .prints("rack Kamo.CRA1610A")
        .prints("rack RAS.CRA1610A");
  }

  @Test
  void wordsGiveAList() {
    Run.of("catalog", "Mitsubishi", "motor")
        .expect(0)
        .prints("Mitsubishi.HG-KR43")
        .prints("rated_torque");
  }

  @Test
  void aMisspeltPartGetsTheNearest() {
    Run.of("catalog", "Kamo.CRA1601A").expect(2).complains("Kamo.CRA1610A");
  }

  @Test
  void aSheetGivesEachFiguresSourceAndProvenance() {
    Run.of("catalog", "SGM7A-06A")
        .expect(0)
        .prints("(from a table that names the maker's document): inertia, peak_torque")
        .prints(
            "motor tables (from a table that names no document of the maker's): rated_torque, power")
        .prints("with brake");
  }
}
