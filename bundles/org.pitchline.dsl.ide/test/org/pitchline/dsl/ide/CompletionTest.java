package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.ide.Editor.assertHolds;
import static org.pitchline.dsl.ide.Editor.axis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.dsl.ide.completion.Completion;

/** Completion knows what fits at the caret, in text that is still being typed. */
class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lin|; linear axis; 'linear axis | {\n}'",
        "rotary |; axis; rotary axis|",
        "part m|; motor; part motor|",
        "linear axis x { ma| }; mass; linear axis x { mass | }",
        "linear axis x { ma|s 3 kg }; mass; linear axis x { mass| 3 kg }",
        "linear axis x { mass 3 kg pin|; pinion; linear axis x { mass 3 kg pinion { | }",
        "linear axis x { friction 0.01 fo| }; force; linear axis x { friction 0.01 force | }",
        "linear axis x { mass 300| }; kg; linear axis x { mass 300 kg| }",
        "linear axis x { mass 300k| }; kg; linear axis x { mass 300kg| }",
        "duty d { move 1 m { accel 3 m/| } }; m/s^2; duty d { move 1 m { accel 3 m/s^2| } }",
        "duty d { move 1 m { law cyc|; cycloidal; duty d { move 1 m { law cycloidal|",
        "duty d { tr| }; trace; duty d { trace \"|\" }",
        "rotary axis r { inertia 2 kg*c| }; kg*cm^2; rotary axis r { inertia 2 kg*cm^2| }",
        "duty 搬送 { } linear axis x { duty 搬| }; 搬送; duty 搬送 { } linear axis x { duty 搬送| }",
        "let load = 3 kg let b = 2 * l|; load; let load = 3 kg let b = 2 * load|",
        "linear axis x { rack kamo.cra16|99 { } }; Kamo.CRA1610A; linear axis x { rack Kamo.CRA1610A| { } }",
        "linear axis x { rack CRA16|; Kamo.CRA1610A; linear axis x { rack Kamo.CRA1610A|",
        "linear axis x { rack auto | }; RAS; linear axis x { rack auto RAS| }",
        "linear axis x { rack auto { pieces 5 | } }; of; linear axis x { rack auto { pieces 5 of | } }",
        "linear axis x { motor Mitsubishi.HG-KR4| }; Mitsubishi.HG-KR43; linear axis x { motor Mitsubishi.HG-KR43| }",
        "linear axis x { gearbox PSR13| }; Kamo.PSR135 { ratio 19 }; linear axis x { gearbox Kamo.PSR135 { ratio 19 }| }",
        "part motor Own { } linear axis x { motor O| }; Own; part motor Own { } linear axis x { motor Own| }",
        "indexer i { unit 110| }; SATA.110DF; indexer i { unit SATA.110DF| }",
        "linear axis x { require li| }; life; linear axis x { require life| }",
        "linear axis x { require life | }; >=; linear axis x { require life >= | }",
        "linear axis x { require life >= 9 | }; h; linear axis x { require life >= 9 h| }"
      })
  void aProposalCompletesTheWord(String before, String label, String after) {
    assertEquals(after, new Editor(before).accept(label));
  }

  @Test
  void onlyUnitsOfTheRightKindFollowANumber() {
    assertEquals(
        List.of("kg", "t", "lb", "oz"), new Editor("linear axis x { mass 300 | }").labels());
    assertEquals("deg", new Editor("rotary axis r { duty { move 90 | } }").labels().get(0));
  }

  @Test
  void aPropertyIsOfferedOnceUnlessItRepeats() {
    List<String> labels = new Editor(axis("require life >= 1 h\n  |")).labels();
    assertTrue(labels.containsAll(List.of("rack", "stroke", "require")), labels::toString);
    assertFalse(labels.contains("mass") || labels.contains("ring"), labels::toString);
  }

  @Test
  void letsThatFitComeFirstWithTheirValues() {
    Editor editor = new Editor("let gap = 2 m\nlet load = 2 * 45 kg\nlinear axis x { mass | }");
    assertEquals(List.of("load", "gap", "pi", "sqrt"), editor.labels());
    assertEquals("90 kg", editor.completion("load").detail());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rack |\n}",
        "rack Kamo.|\n}",
        "rack | base steel }",
        "rack Kamo.CRA1|",
        "rack Kamo.CRA|2510A { pieces 6 of 1000 mm } }"
      })
  void partsShowTheirUtilisationOnThisAxis(String typing) {
    Editor editor = new Editor("linear axis x {\n  " + Editor.LOAD + "\n  " + typing);
    Completion carries = editor.completion("Kamo.CRA1610A");
    assertEquals("78 % used, life 21 259 h; rated 1000 N, peak 1700 N", carries.detail());
    assertHolds("Maximum working force: 1700 N", carries.documentation());
    assertHolds("fails", editor.completion("Kamo.CRA1010A").detail());
    assertTrue(editor.labels().indexOf("Kamo.CRA1610A") < editor.labels().indexOf("Kamo.CRA1010A"));
  }

  @Test
  void aPartOffersItsRatiosAndLengths() {
    assertEquals(
        List.of("19", "39", "59"),
        new Editor(axis("gearbox Kamo.PSR135 { ratio | }")).labels().subList(0, 3));
    assertEquals(
        "992 mm", new Editor(axis("rack Kamo.CRA1610A { pieces 5 of | }")).labels().get(0));
    assertTrue(
        new Editor(axis("rack Kamo.CRA1610A { pieces 5 of 992 mm, 2| }"))
            .labels()
            .contains("224 mm"));
  }

  @Test
  void resultsShowTheirPresentValue() {
    assertEquals(
        "1319 N",
        new Editor(axis("rack Kamo.CRA1610A  require pe|")).completion("peak_force").detail());
  }

  @Test
  void filesAndImportedNamesAreOffered(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("shop floor")).resolve("loads.axis"),
        "let payload = 45 kg");
    Files.writeString(folder.resolve("run.csv"), "");
    Path file = folder.resolve("a.axis");
    assertEquals(List.of("shop floor/"), new Editor(file, "import \"|").labels());
    assertEquals(
        "import \"shop floor/loads.axis|\"",
        new Editor(file, "import \"shop floor/lo|\"").accept("loads.axis"));
    assertEquals(List.of("run.csv"), new Editor(file, "duty d { trace \"r|\" }").labels());
    assertEquals(
        "45 kg",
        new Editor(file, "import \"shop floor/loads.axis\" let a = pa|")
            .completion("payload")
            .detail());
  }

  @Test
  void theFirmsTablesAndTheirPartsAreOffered(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("stock.csv"), "vendor;model;rated_torque [Nm]\nStock;S-750;2,4\n");
    Path file = folder.resolve("a.axis");
    assertTrue(new Editor(file, "catalog |").labels().contains("gearbox"));
    assertEquals(List.of("stock.csv"), new Editor(file, "catalog motor \"s|\"").labels());
    String head = "catalog motor \"stock.csv\"\n";
    assertEquals(
        List.of("Stock.S-750"),
        new Editor(file, head + Editor.axis("rack Kamo.CRA1610A  motor Stock.|")).labels());
    assertTrue(new Editor(file, head + Editor.axis("motor auto |")).labels().contains("Stock"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"// ma|", "/* | */", "machine \"li|\"", "linear axis |", "let |"})
  void nothingIsOfferedInCommentsTextsAndNewNames(String text) {
    assertEquals(List.of(), new Editor(text).labels());
  }
}
