package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  private Path spec(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> names(Run run) {
    return Run.objects(run.json(), "axes").stream()
        .map(axis -> axis.get("name").getAsString())
        .toList();
  }

  @Test
  void showsATableForEachAxis() throws IOException {
    Run run = Run.of("check", spec("a.axis", Run.PASSING)).expect(0);
    run.prints("linear axis x: pass")
        .prints("5 of 992 mm, 224 mm")
        .prints("21 259 h")
        .prints("Axes: 1 pass.");
    assertTrue(
        run.out().replaceAll(" +", " ").contains("peak_force 1319 N <= 1700 N 78 % pass"),
        run.out());
    assertEquals("", run.err());
  }

  @Test
  void pointsAtTheOverloadedPart() throws IOException {
    Path file = spec("a.axis", Run.FAILING);
    Run.of("check", file)
        .expect(1)
        .prints("linear axis heavy: FAIL")
        .prints(file + ":4:")
        .prints("2099 N")
        .prints("[peak_force]\n  4 |   rack Kamo.CRA1610A\n");
  }

  @Test
  void strictFailsOnWhatIsUnknown() throws IOException {
    Path file = spec("a.axis", Run.UNKNOWN);
    Run.of("check", file).expect(0).prints("UNKNOWN");
    Run.of("check", "--strict", file).expect(1);
    Run.of("check", "--strict", spec("b.axis", Run.PASSING)).expect(0);
  }

  @Test
  void oneBrokenAxisOrFileHidesNoOther() throws IOException {
    Run run =
        Run.of(
                "check",
                "--format",
                "json",
                folder.resolve("missing.axis"),
                spec("a.axis", Run.WRONG + Run.FAILING + Run.PASSING))
            .expect(2);
    assertEquals(
        List.of("invalid", "fail", "pass"),
        Run.objects(run.json(), "axes").stream()
            .map(axis -> axis.get("status").getAsString())
            .toList());
    assertEquals(
        folder.resolve("missing.axis").toString(),
        Run.find(run.json(), "diagnostics", "code", "unreadable_file").get("file").getAsString());
  }

  @Test
  void jsonHasTheDocumentedShape() throws IOException {
    JsonObject json = Run.of("check", "--format", "json", spec("a.axis", Run.PASSING)).json();
    JsonObject axis = Run.find(json, "axes", "name", "x");
    assertEquals(1, json.get("format").getAsInt());
    assertEquals(
        List.of(
            "file",
            "name",
            "kind",
            "status",
            "parts",
            "results",
            "checks",
            "pieces",
            "assumptions"),
        List.copyOf(axis.keySet()));
    assertEquals(
        JsonParser.parseString("{rack: 'Kamo.CRA1610A', pinion: 'Kamo.CPA1610B'}"),
        axis.get("parts"));
    assertEquals(
        JsonParser.parseString(
            "{id: 'peak_force', status: 'pass', value: 1319.129925, limit: 1700, unit: 'N'}"),
        Run.find(axis, "checks", "id", "peak_force"));
    assertEquals(
        JsonParser.parseString(
            "{code: 'CRA1610A-2AF-L992', size: 992, unit: 'mm', teeth: 62, cut: false}"),
        Run.objects(axis, "pieces").get(0));
    assertTrue(axis.get("assumptions").toString().contains("\"load_factor 1.5\""));
  }

  @Test
  void anUnlimitedLifeIsNull() throws IOException {
    Path file =
        spec(
            "a.axis",
            "linear axis x { mass 1 kg  stroke 1 m  duty { dwell 1 s }  rack Kamo.CRA1610A }");
    JsonObject axis =
        Run.find(Run.of("check", "--format", "json", file).json(), "axes", "name", "x");
    assertEquals(
        JsonParser.parseString("{value: null, unit: 'h'}"),
        axis.getAsJsonObject("results").get("life"));
  }

  @Test
  void aFolderStandsForTheSpecsBelowItEachOnce() throws IOException {
    Path first = spec("a.axis", Run.PASSING);
    spec("機台 2/b.AXIS", Run.axis("橫樑", 100, "Kamo.CRA1610A"));
    spec(".backup/a.axis", Run.WRONG);
    spec("notes.txt", "not a spec");
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    assertEquals(
        List.of("x", "橫樑"), names(Run.of("check", "--format", "json", folder, first).expect(0)));
  }

  @Test
  void anEmptyFolderIsNoPass() {
    Run.of("check", folder).expect(2).complains("There is no .axis file");
  }

  @Test
  void aSharedImportIsBlamedOnce() throws IOException {
    spec("shared.axis", "let load = 1 kg + 1 m");
    spec("a.axis", "import \"shared.axis\"");
    spec("b.axis", "import \"./shared.axis\"");
    JsonObject json = Run.of("check", "--format", "json", folder).expect(2).json();
    assertEquals(
        1,
        Run.objects(json, "diagnostics").stream()
            .filter(found -> found.get("file").getAsString().endsWith("shared.axis"))
            .count());
  }

  @Test
  void theMarkStaysUnderItsPlaceAfterWideCharacters() throws IOException {
    Run.of("check", spec("a.axis", "let\t載重 = nothing"))
        .expect(2)
        .prints("  1 | let 載重 = nothing\n    |            ^^^^^^^\n");
  }

  @Test
  void aVeryLongLineIsShownInPart() throws IOException {
    Run run =
        Run.of(
                "check",
                spec("a.axis", "let a = " + "1 + ".repeat(5000) + "nothing" + " + 1".repeat(5000)))
            .expect(2);
    assertTrue(run.prints("+ nothing +").out().length() < 1000, run.out());
  }

  @Test
  void sarifPlacesAFailureOnItsLine() throws IOException {
    JsonObject log =
        Run.of("check", "--format", "sarif", spec("機 a.axis", Run.FAILING)).expect(1).json();
    JsonObject run = Run.objects(log, "runs").get(0);
    JsonObject result = Run.find(run, "results", "ruleId", "peak_force");
    JsonObject rule =
        Run.objects(run.getAsJsonObject("tool").getAsJsonObject("driver"), "rules")
            .get(result.get("ruleIndex").getAsInt());
    assertEquals("2.1.0", log.get("version").getAsString());
    assertEquals("error", result.get("level").getAsString());
    assertEquals("peak_force", rule.get("id").getAsString());
    assertTrue(uri(result).endsWith("/%E6%A9%9F%20a.axis"), uri(result));
    assertEquals(4, place(result).getAsJsonObject("region").get("startLine").getAsInt());
  }

  @Test
  void sarifDescribesEachKindOfRuleAndDoublesBraces() throws IOException {
    String text =
        """
        linear axis x {
          mass 400 kg  rack Kamo.CRA1610A  require life >= 90000 h
          duty { move 5 m { speed 1 m/s  accel 0.2 s } move 0.1 m { speed 1 m/s  accel 0.4 s } }
        }
        duty open {
        """;
    JsonObject log = Run.of("check", "--format", "sarif", spec("a.axis", text)).json();
    JsonObject run = Run.objects(log, "runs").get(0);
    JsonObject driver = run.getAsJsonObject("tool").getAsJsonObject("driver");
    Map.of(
            "syntax", "Something is missing",
            "short_move", "A move is too short",
            "peak_force", "Peak force does not meet its limit",
            "require_life", "Life does not meet what `require` asks")
        .forEach(
            (id, meaning) -> {
              JsonObject rule = Run.find(driver, "rules", "id", id);
              assertTrue(text(rule, "fullDescription").startsWith(meaning), rule::toString);
              assertTrue(text(rule, "help").contains("docs/"), rule::toString);
            });
    String unclosed = text(Run.find(run, "results", "ruleId", "syntax"), "message");
    assertTrue(unclosed.matches(".*('\\{\\{'|'}}').*"), unclosed);
  }

  /** The dial has 0.0203 kg·m², and PDW12 is known to take 0.014 kg·m². */
  @Test
  void theChoiceOfAnIndexUnitSaysWhatRuledOutTheNextSmaller() {
    Run.of("check", Run.ROOT.resolve("examples/dial.axis"))
        .expect(0)
        .prints("auto chose Kamo.PDW16. The next smaller, Kamo.PDW12, is ruled out. Load inertia");
  }

  private static String text(JsonObject owner, String message) {
    return owner.getAsJsonObject(message).get("text").getAsString();
  }

  @Test
  void sarifNamesAFileBelowTheWorkingFolderRelatively() {
    Path file = Path.of("test/cases/racks/wrong-input.axis").toAbsolutePath();
    JsonObject run = Run.objects(Run.of("check", "--format", "sarif", file).json(), "runs").get(0);
    assertEquals("test/cases/racks/wrong-input.axis", uri(Run.objects(run, "results").get(0)));
  }

  private static JsonObject place(JsonObject result) {
    return Run.objects(result, "locations").get(0).getAsJsonObject("physicalLocation");
  }

  private static String uri(JsonObject result) {
    return place(result).getAsJsonObject("artifactLocation").get("uri").getAsString();
  }
}
