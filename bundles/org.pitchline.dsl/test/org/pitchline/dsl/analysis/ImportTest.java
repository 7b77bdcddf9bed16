package org.pitchline.dsl.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.ANALYZER;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.expand;
import static org.pitchline.dsl.Specs.onlyError;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.core.result.Status;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.dsl.Specs;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.syntax.SpecTree;

class ImportTest {
  private static final String USER = "import \"lib.axis\"\nlinear axis x { mass heavy  DUTY }";
  private static final String TRACE =
      "Time [s];Position [mm]%s\n0;0;1\n1;10;1\n2;30;1\n3;40;1\n4;40;1\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, expand(text));
  }

  private Analysis analyze(String text) throws IOException {
    return ANALYZER.analyze(write("main.axis", text));
  }

  private static double mass(Analysis analysis) {
    return ((LinearSpec) analysis.axis("x").orElseThrow().spec().orElseThrow())
        .load()
        .mass()
        .orElseThrow();
  }

  @Test
  void bringsInNamesAtAnyDepthEachRelativeToItsFile() throws IOException {
    Path lib = write("lib.axis", "import \"sub\\base.axis\"  let heavy = 2 * light");
    Path base = write("sub/base.axis", "let light = 4 kg  duty d { trace \"run.csv\" }");
    Path trace = write("sub/run.csv", TRACE.formatted(";Note"));
    Analysis analysis =
        analyze(
            "import \"lib.axis\" import \"sub/../sub/base.axis\" linear axis x { mass heavy  duty d }");

    assertEquals(List.of(), errors(analysis));
    assertEquals(8, mass(analysis));
    assertEquals(Set.of(lib, base, trace), analysis.dependencies());
    assertEquals(base, SpecTree.of(Specs.firstLet(analysis)).source().file());
  }

  @Test
  void leavesTheAxesOfAnImportAlone() throws IOException {
    write(
        "lib.axis",
        "linear axis x { mass 1,5 }  mesh k { normal_module 1 mm  teeth 8 }  let heavy = 3 kg");
    Analysis analysis = analyze(USER);
    assertEquals(analysis.ownDiagnostics(), analysis.diagnostics());
    assertFalse(analysis.hasWrongInput());
    assertEquals(1, analysis.axes().size());
  }

  @Test
  void anUnsavedTextCountsInPlaceOfTheDisk() throws IOException {
    Path lib = write("lib.axis", "let heavy = 3 kg");
    Analysis analysis =
        ANALYZER.analyze(
            folder.resolve("main.axis"),
            expand(USER),
            file -> Optional.of("let heavy = 5 kg").filter(text -> file.equals(lib)));
    assertEquals(5, mass(analysis));
  }

  @Test
  void anErrorShowsInItsFileAndOnTheImport() throws IOException {
    write("lib.axis", "\nlet heavy = 3 kgs");
    Analysis analysis = analyze(USER);
    assertEquals(
        List.of("main.axis:1 bad_import", "lib.axis:2 unknown_unit"),
        errors(analysis).stream()
            .map(e -> e.file().getFileName() + ":" + e.line() + " " + e.code())
            .toList());
    assertEquals(Status.INVALID, analysis.axis("x").orElseThrow().status());
  }

  @Test
  void aMissingFileIsStillADependency() throws IOException {
    assertEquals(Set.of(folder.resolve("lib.axis")), analyze(USER).dependencies());
  }

  @Test
  void aCycleIsShown() throws IOException {
    write("lib.axis", "import \"main.axis\"  let heavy = 3 kg");
    String message = analyze(USER).ownDiagnostics().get(0).message();
    assertTrue(message.contains("main.axis -> lib.axis -> main.axis"), message);
  }

  @Test
  void noNameHidesAnother() throws IOException {
    write("lib.axis", "let heavy = 3 kg");
    write("other.axis", "let heavy = 4 kg");
    for (String rival : List.of("let heavy = 4 kg ", "import \"other.axis\" ")) {
      Analysis analysis = analyze(rival + USER);
      assertEquals("duplicate_name", onlyError(analysis).code());
      assertEquals(Status.INVALID, analysis.axis("x").orElseThrow().status());
    }
    assertEquals(List.of(), errors(analyze("import \"lib.axis\" import \"other.axis\"")));
  }

  @Test
  void importsChainTwoHundredDeepAndEachIsReadOnce() throws IOException {
    write("0.axis", "let heavy = " + "(".repeat(200) + "3 kg" + ")".repeat(200));
    for (int n = 1; n <= 201; n++) {
      write(n + ".axis", ("import \"" + (n - 1) + ".axis\" ").repeat(2));
    }
    assertEquals(List.of(), errors(ANALYZER.analyze(folder.resolve("200.axis"))));
    List<Diagnostic> errors = errors(ANALYZER.analyze(folder.resolve("201.axis")));
    assertTrue(errors.get(0).message().contains("more than 200 imports"), errors.get(0).message());
    assertEquals(
        List.of("bad_import", "chain_too_long"),
        errors.stream().map(Diagnostic::code).distinct().sorted().toList());
  }

  @Test
  void aTraceMustSuitItsAxis() throws IOException {
    write("run.csv", TRACE.formatted(";Note"));
    Diagnostic error =
        onlyError(analyze("rotary axis x { inertia 1 kg*m^2  duty { trace \"run.csv\" } }"));
    assertEquals("wrong_dimension", error.code());
  }

  @Test
  void aLoadColumnThatIsNotReadIsAWarning() throws IOException {
    write("run.csv", TRACE.formatted(";Motor force [N]"));
    assertEquals(
        List.of("trace_column"),
        analyze("duty d { trace \"run.csv\" }").diagnostics().stream()
            .map(Diagnostic::code)
            .toList());
  }

  @Test
  void anUnreadLoadIsAlsoInTheSizingThatAReportShows() throws IOException {
    write("run.csv", TRACE.formatted(";Motor force [N]"));
    write("duties.axis", "duty d { trace \"run.csv\" }");
    Analysis analysis = analyze("import \"duties.axis\"  linear axis x { mass 1 kg  duty d }");
    assertEquals("trace_column", analysis.sizings().get(0).findings().get(0).code());
    assertEquals(
        1,
        analysis.diagnostics().stream()
            .filter(found -> "trace_column".equals(found.code()))
            .count());
  }

  @Test
  void aFileThatIsNoTextSaysWhy() throws IOException {
    assertEquals(
        "unreadable_file", onlyError(ANALYZER.analyze(folder.resolve("none.axis"))).code());
    Path binary =
        Files.write(folder.resolve("zip.axis"), new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0, -1});
    assertEquals("encoding", onlyError(ANALYZER.analyze(binary)).code());
  }
}
