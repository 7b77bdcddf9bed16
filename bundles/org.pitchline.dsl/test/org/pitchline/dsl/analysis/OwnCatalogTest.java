package org.pitchline.dsl.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.diagnostic.Diagnostic;

/** The {@code catalog} statement: a firm's table, from its file to the verdict. */
class OwnCatalogTest {
  private static final String HEADING =
      "vendor;model;code;rated_torque [Nm];peak_torque [Nm];rated_speed [rpm];inertia [kg*cm^2]\n";
  private static final String SMALL = "Stock;S-100;A-1;0,32;0,95;3000;0,5\n";
  private static final String LARGE = "Stock;S-750;A-3;2,4;7,2;3000;3,1\n";

  /** It needs 1.9 Nm at its peak, at 1875 rpm. */
  private static final String AXIS =
      """
      linear axis x {
        mass 250 kg  duty { move 2 m { speed 0.5 m/s  accel 0.2 s }  dwell 2 s }
        rack Kamo.CRA1610A
        gearbox { ratio 10  rated_torque 100 Nm  peak_torque 200 Nm  rated_speed 5000 rpm  radial_load 5 kN }
        motor %s
      }
      """;

  @TempDir Path folder;
  private final Analyzer analyzer = new Analyzer();

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Analysis analyze(String head, String motor) {
    return analyzer.analyze(folder.resolve("main.axis"), head + "\n" + AXIS.formatted(motor));
  }

  private static List<String> errors(Analysis analysis) {
    return analysis.diagnostics().stream()
        .filter(Diagnostic::wrongInput)
        .map(found -> found.code() + " " + found.message())
        .toList();
  }

  private static Status status(Analysis analysis) {
    return analysis.axes().get(0).status();
  }

  @Test
  void itsPartsAreNamedChosenAndOrdered() throws IOException {
    write("stock.csv", HEADING + SMALL + LARGE);
    String head = "catalog motor \"stock.csv\"";
    assertEquals(Status.FAIL, status(analyze(head, "stock.s-100")));
    Analysis chosen = analyze(head, "auto Stock");
    assertEquals(Status.PASS, status(chosen));
    assertTrue(
        chosen.sizings().get(0).purchases().stream()
            .anyMatch(line -> "A-3".equals(line.orderCode())));
    assertTrue(errors(analyze(head, "Stock.S-705")).get(0).contains("Stock.S-750"));
    assertTrue(errors(analyze("", "Stock.S-750")).get(0).startsWith("unknown_part"));
  }

  @Test
  void aSizingFollowsTheFileWhenItChanges() throws IOException {
    write("stock.csv", HEADING + LARGE);
    String head = "catalog motor \"stock.csv\"";
    Analysis before = analyze(head, "Stock.S-750");
    assertEquals(Status.PASS, status(before));
    assertEquals(Set.of(folder.resolve("stock.csv")), before.dependencies());
    write("stock.csv", HEADING + SMALL.replace("100", "750"));
    assertEquals(Status.FAIL, status(analyze(head, "Stock.S-750")));
  }

  @Test
  void itComesThroughImportsAndCountsOnce() throws IOException {
    write("firm/stock.csv", HEADING + LARGE);
    write("firm/motors.axis", "catalog motor \"stock.csv\"");
    write("all.axis", "import \"firm/motors.axis\"  catalog motor \"firm/stock.csv\"");
    Analysis analysis = analyze("import \"all.axis\"  import \"firm/motors.axis\"", "Stock.S-750");
    assertEquals(List.of(), errors(analysis));
    assertEquals(Status.PASS, status(analysis));
    assertTrue(analysis.dependencies().contains(folder.resolve("firm/stock.csv")));
  }

  @Test
  void twoImportsThatDoubleAModelAreRefused() throws IOException {
    for (String name : List.of("a", "b")) {
      write(name + ".csv", HEADING + LARGE);
      write(name + ".axis", "catalog motor \"" + name + ".csv\"");
    }
    Analysis analysis = analyze("import \"a.axis\"  import \"b.axis\"", "Stock.S-750");
    assertTrue(
        errors(analysis)
            .get(0)
            .startsWith("bad_catalog b.csv, line 2: Stock.S-750 is already in a.csv"),
        errors(analysis).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "auto Stock", "Stock.S-750"})
  void aFaultIsSaidOnceAndNothingIsChosenWithoutTheTable(String motor) throws IOException {
    write("stock.csv", HEADING + LARGE + "Stock;S-9;A-9;9;1;3000;1\n");
    Analysis analysis = analyze("catalog motor \"stock.csv\"", motor);
    assertEquals(
        List.of(
            "bad_catalog stock.csv, line 3: Stock.S-9: rated_torque 9 Nm is above peak_torque 1 Nm."),
        errors(analysis));
    assertEquals(Status.INVALID, status(analysis));
  }

  @Test
  void aMissingFileOrAWrongKindLeavesVendorsPartsInUse() {
    Analysis missing = analyze("catalog motor \"none.csv\"", "Yaskawa.SGM7J-08A");
    assertTrue(errors(missing).get(0).startsWith("bad_catalog none.csv: "));
    assertTrue(missing.dependencies().contains(folder.resolve("none.csv")));
    assertEquals(1, missing.sizings().size());
    assertTrue(
        errors(analyze("catalog motors \"none.csv\"", "auto")).get(0).contains("not 'motors'"));
  }

  @Test
  void itsWordsStayLegalNames() {
    assertEquals(
        List.of(),
        errors(
            analyze(
                "let catalog = 2  let V = catalog * 3 kg  let hand = V  let voltage = hand  duty power { dwell 1 s }",
                "Yaskawa.SGM7J-08A")));
  }
}
