package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Turkish has a dotless i, German a decimal comma, and Egypt other digits. None changes a byte. */
class LocaleTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void changesNoOutput(String language, @TempDir Path folder) throws IOException {
    assertEquals(outputs(Locale.US, folder), outputs(Locale.forLanguageTag(language), folder));
  }

  private static List<Object> outputs(Locale locale, Path folder) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      var outputs = new ArrayList<Object>(printed());
      for (String export :
          List.of(
              "bom x.CSV",
              "bom x.json",
              "bom x.xlsx",
              "draw x.svg",
              "draw x.dxf",
              "draw x.XMI",
              "report x.html")) {
        String[] words = export.split(" ");
        Path file = folder.resolve(words[1]);
        Run.of(words[0], EXAMPLES.resolve("gantry.axis"), "-o", file).expect(0);
        outputs.add(export + " " + Arrays.hashCode(Files.readAllBytes(file)));
      }
      return outputs;
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<Run> printed() {
    return List.of(
        Run.of("check", EXAMPLES, "test/cases"),
        Run.of("check", "--format", "json", EXAMPLES, "test/cases"),
        Run.of("check", "--format", "sarif", "test/cases"),
        Run.of("select", "test/cases/racks/selection.axis").expect(0),
        Run.of("bom", EXAMPLES).expect(0),
        Run.of("catalog", "MITSUBISHI").expect(0),
        Run.of("catalog", "kamo.psr135").expect(0));
  }
}
