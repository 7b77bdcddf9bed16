package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pitchline.dsl.ide.Editor.assertHolds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.dsl.ide.navigation.FileEdits;
import org.pitchline.dsl.ide.navigation.SourcePlace;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;

/** Definition and rename follow each kind of name on its own, across imports. */
class NavigationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "let |payload = 4 kg duty payload { dwell 1 s { payload payload } } // payload; let 荷重 = 4 kg duty payload { dwell 1 s { payload 荷重 } } // payload",
        "duty move { move 1 m } linear axis move { duty mo|ve }; duty 荷重 { move 1 m } linear axis move { duty 荷重 }",
        "linear axis y| { } linear axis x { carries y }; linear axis 荷重 { } linear axis x { carries 荷重 }",
        "part rack |Kamo { } linear axis x { rack Kamo } linear axis y { rack auto Kamo }; part rack 荷重 { } linear axis x { rack 荷重 } linear axis y { rack auto Kamo }",
        "mesh |old { } mesh new { replaces old } part rack r { mesh old }; mesh 荷重 { } mesh new { replaces 荷重 } part rack r { mesh 荷重 }",
        "let |steel = 2 linear axis x { base steel  drives steel }; let 荷重 = 2 linear axis x { base steel  drives 荷重 }"
      })
  void onlyUsesOfThatNameChange(String before, String after) throws Refusal {
    Editor editor = new Editor(before);
    assertEquals(
        after,
        editor.after(
            editor
                .services
                .rename(editor.analysis(), editor.caret, "荷重", List.of())
                .get(0)
                .edits()));
  }

  @Test
  void aRenameReachesEveryImporterAndNoOtherFile() throws Exception {
    Files.writeString(folder.resolve("loads.axis"), "let load = 4 kg\r\n", StandardCharsets.UTF_16);
    Files.writeString(
        Files.createDirectory(folder.resolve("sub")).resolve("b.axis"),
        "import \"../a.axis\" let b = load");
    Files.writeString(folder.resolve("stranger.axis"), "let load = 9 kg let c = load");
    Editor editor = new Editor(folder.resolve("a.axis"), "import \"loads.axis\" let a = lo|ad");
    Map<Path, String> renamed = new HashMap<>();
    for (FileEdits file :
        editor.services.rename(editor.analysis(), editor.caret, "tool", SpecFiles.under(folder))) {
      renamed.put(
          folder.relativize(file.source().file()),
          TextEdit.apply(file.source().text(), file.edits()));
    }
    assertEquals(
        Map.of(
            Path.of("loads.axis"), "let tool = 4 kg\r\n",
            Path.of("a.axis"), "import \"loads.axis\" let a = tool",
            Path.of("sub", "b.axis"), "import \"../a.axis\" let b = tool"),
        renamed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "let |a = 1; 2b; not a name",
        "let |a = 1; pi; reserved",
        "let |a = 1; mm; is a unit",
        "let |a = 1 let b = 2; b; already called 'b'",
        "let |a = 1 let b = (a +; c; Mend line 1",
        "mesh k { } linear axis |x { }; k; The mesh on line 1",
        "mesh |k { } linear axis x { }; x; The axis on line 1",
        "linear axis x { rack Kamo.|CRA1610A }; c; Only the name"
      })
  void aRenameThatWouldDoHarmIsRefused(String text, String name, String cause) {
    Editor editor = new Editor(text);
    assertHolds(
        cause,
        assertThrows(
                Refusal.class,
                () -> editor.services.rename(editor.analysis(), editor.caret, name, List.of()))
            .getMessage());
  }

  @Test
  void aDefinitionIsFoundThroughACycleOfImports() throws IOException {
    Path library =
        Files.writeString(folder.resolve("b.axis"), "import \"a.axis\"\npart motor 主軸 { }");
    Editor editor =
        new Editor(folder.resolve("a.axis"), "import \"b.axis\" linear axis x { motor 主|軸 }");
    SourcePlace found = editor.services.definition(editor.analysis(), editor.caret).orElseThrow();
    assertEquals(library, found.file());
    assertEquals(new Region(27, 2), found.region());
    assertEquals(library, editor.services.definition(editor.analysis(), 9).orElseThrow().file());
    assertEquals(Optional.empty(), editor.services.definition(editor.analysis(), 1));
  }

  @Test
  void referencesAndRenameReachAnImporterBehindASymbolicLink() throws Exception {
    Path loads =
        Files.writeString(folder.resolve("loads.axis"), "let load = 4 kg  let twice = 2 * load");
    Path link = folder.resolve("link.axis");
    try {
      Files.createSymbolicLink(link, loads);
    } catch (IOException refused) {
      Assumptions.abort("This account may not make symbolic links.");
    }
    Path user = Files.writeString(folder.resolve("user.axis"), "import \"link.axis\" let a = load");
    Editor editor = new Editor(loads, "let |load = 4 kg  let twice = 2 * load");
    List<Path> others = SpecFiles.under(folder);

    assertEquals(
        List.of("loads.axis 33", "user.axis 27"),
        editor.services.references(editor.analysis(), editor.caret, false, others).stream()
            .map(place -> place.file().getFileName() + " " + place.region().offset())
            .toList());
    assertEquals(
        List.of(loads, user),
        editor.services.rename(editor.analysis(), editor.caret, "tool", others).stream()
            .map(file -> file.source().file())
            .toList());
  }
}
