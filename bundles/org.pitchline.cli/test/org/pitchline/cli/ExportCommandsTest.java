package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What {@code bom}, {@code draw} and {@code report} decide. The export bundle tests the formats.
 */
class ExportCommandsTest {
  @TempDir Path folder;

  private Path spec(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void billsManyFilesAsOneAndSharesTheJig() throws IOException {
    Path first = spec("a.axis", Run.PASSING);
    spec("b.axis", Run.PASSING);
    Run run = Run.of("bom", folder, first).expect(0);
    assertTrue(
        run.out()
            .startsWith(
                "item,quantity,vendor,order_code,description,category,mass_kg,price,axes,note"));
    assertEquals(10, run.bill().get("CRA1610A-2AF-L992"));
    assertEquals(1, run.bill().get("CJ16B"));
  }

  @ParameterizedTest
  @CsvSource({
    "bom, x.csv",
    "bom, x.json",
    "draw, x.svg",
    "draw, x.dxf",
    "draw, x.xmi",
    "report, x.html"
  })
  void exportsAFailingDesignWithStatusOne(String command, String name) throws IOException {
    Path output = folder.resolve(name);
    Run.of(command, spec("a.axis", Run.FAILING), "-o", output)
        .expect(1)
        .complains("[peak_force]")
        .complains("marked as failing");
    String written = Files.readString(output, StandardCharsets.ISO_8859_1);
    assertTrue(written.contains("CRA1610A-2AF-L992"));
    assertTrue(written.toLowerCase(Locale.ROOT).contains("fail"));
  }

  @ParameterizedTest
  @CsvSource({"bom, x.xlsx", "draw, x.svg", "report, x.html"})
  void refusesWrongInputAndKeepsTheEarlierFile(String command, String name) throws IOException {
    Path output = spec(name, "earlier");
    Run.of(command, spec("a.axis", Run.WRONG + Run.PASSING), "-o", output)
        .expect(2)
        .complains("a.axis:2:")
        .complains("Nothing was exported");
    assertEquals("earlier", Files.readString(output));
  }

  @Test
  void namesTheMachineOfAFailingAxisAmongSeveral() throws IOException {
    spec("a.axis", Run.PASSING);
    spec("b.axis", Run.FAILING.replace("heavy", "x"));
    Run.of("bom", folder).expect(1).complains("because of b/x.");
  }

  @Test
  void printsNoBillForWrongInput() throws IOException {
    assertEquals("", Run.of("bom", spec("a.axis", Run.WRONG + Run.PASSING)).expect(2).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bom", "draw", "report"})
  void refusesAnUnknownExtension(String command) throws IOException {
    Run.of(command, spec("a.axis", Run.PASSING), "-o", folder.resolve("x.pdf"))
        .expect(2)
        .complains("must end in");
    assertFalse(Files.exists(folder.resolve("x.pdf")));
  }

  @Test
  void saysWhyAFileCannotBeWritten() throws IOException {
    Run.of("bom", spec("a.axis", Run.PASSING), "-o", folder.resolve("nowhere/x.csv"))
        .expect(2)
        .complains("no folder");
  }

  @Test
  void neverOverwritesATrace() throws IOException {
    String recording = "Time [s];LinearVelocity [m/s]\n0;0\n1;0.5\n2;1\n3;0.5\n4;0\n";
    Path trace = spec("x.csv", recording);
    Path file =
        spec(
            "a.axis", "linear axis x { mass 50 kg  duty { trace \"x.csv\" }  rack Kamo.CRA1610A }");
    Run.of("bom", file, "-o", trace).expect(2).complains("is an input");
    assertEquals(recording, Files.readString(trace));
  }

  @Test
  void drawsOnlyTheNamedAxis() throws IOException {
    Path file = spec("a.axis", Run.PASSING + Run.FAILING);
    Path output = folder.resolve("x.xmi");
    Run.of("draw", file, "--axis", "x", "-o", output).expect(0);
    assertFalse(Files.readString(output).contains("heavy"));
    Run.of("draw", file, "--axis", "y", "-o", output).expect(2).complains("It has x, heavy.");
  }

  @Test
  void refusesToExportNothing() throws IOException {
    Path file = spec("a.axis", "let a = 1");
    Run.of("draw", file, "-o", folder.resolve("x.svg")).expect(2).complains("nothing to draw");
    Run.of("report", file, "-o", folder.resolve("x.html")).expect(2).complains("no axis");
    Run.of("report", folder, "-o", folder.resolve("x.html")).expect(2).complains("is a folder");
  }
}
