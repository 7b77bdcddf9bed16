package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;

/** Every example, and every snippet and link of the manual, works. */
class ManualTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");
  private static final Pattern SNIPPET =
      Pattern.compile("^ *```axis\\n(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");

  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    return Run.filesBelow(EXAMPLES, ".axis");
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(Run.ROOT.resolve("README.md")),
            Run.filesBelow(Run.ROOT.resolve("docs"), ".md").stream())
        .toList();
  }

  static List<Arguments> snippets() throws IOException {
    var snippets = new ArrayList<Arguments>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher snippet = SNIPPET.matcher(text); snippet.find(); ) {
        long line = text.substring(0, snippet.start(1)).lines().count();
        snippets.add(Arguments.of(page.getFileName() + ":" + line, snippet.group(1)));
      }
    }
    return snippets;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleIsFormattedPassesAndExports(Path example) {
    Run.of("format", "--check", example).expect(0);
    JsonObject checked = Run.of("check", "--format", "json", example).expect(0).json();
    Run.of("bom", example).expect(0);
    if (!checked.getAsJsonArray("axes").isEmpty()) {
      Run.of("draw", example, "-o", folder.resolve("layout.svg")).expect(0);
      Run.of("draw", example, "-o", folder.resolve("layout.dxf")).expect(0);
      Run.of("report", example, "-o", folder.resolve("report.html")).expect(0);
    }
  }

  /**
   * A snippet may show a design that fails. It may import an example, or read an example's trace.
   */
  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void snippetHasNoInputError(String place, String text) {
    Analysis analysis = new Analyzer().analyze(EXAMPLES.resolve("snippet.axis"), text);
    assertFalse(analysis.hasWrongInput(), () -> place + ": " + analysis.diagnostics());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    assertEquals(
        List.of(),
        LINK.matcher(Files.readString(page))
            .results()
            .map(link -> link.group(1))
            .filter(file -> !Files.exists(page.resolveSibling(file)))
            .toList(),
        page.toString());
  }

  @Test
  void everyResultIsListedWithItsUnit() throws IOException {
    List<String> lines = Files.readAllLines(Run.ROOT.resolve("docs/command-line.md"));
    for (ResultKind result : ResultKind.values()) {
      String unit = result.unit(SpecKind.LINEAR).symbol();
      assertTrue(
          lines.stream()
              .anyMatch(line -> line.contains("`" + result.id() + "`") && line.contains(unit)),
          result.id());
    }
  }
}
