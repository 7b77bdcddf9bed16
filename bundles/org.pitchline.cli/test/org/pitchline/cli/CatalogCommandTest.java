package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @Test
  void aFilledTemplateGivesPartsThatActAsBuiltInOnes(@TempDir Path folder) throws IOException {
    String heading = Run.of("catalog", "--template", "gearbox").expect(0).out().strip();
    assertTrue(heading.startsWith("vendor,model,code,description,ratio,efficiency [%],"), heading);
    Files.writeString(folder.resolve("stock.csv"), heading + "\nStock,PG90,A-7,,10,95\n");
    String spec =
        Files.writeString(
                folder.resolve("x.axis"),
                "catalog gearbox \"stock.csv\"  linear axis x { mass 9 kg  duty { move 1 m { time 4 s } }  rack Kamo.CRA1610A  gearbox Stock.PG90 }")
            .toString();
    Run.of("catalog", "--spec", spec, "A-7")
        .expect(0)
        .prints("gearbox Stock.PG90")
        .prints("stock.csv (from your own table)");
    Run.of("select", spec).prints("Stock.PG90");
    Run.of("bom", spec).prints("Stock,A-7");
    Run.of("catalog", "--template", "pinion").expect(2).complains("gearbox");
  }
}
