package org.pitchline.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchline.core.result.FindingCode;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

class ManualTest {
  private static List<String> missingFrom(String page, Stream<String> words) throws IOException {
    String text = Files.readString(Path.of("../../docs", page));
    return words
        .filter(word -> !text.contains("`" + word + "`") && !text.contains("`" + word + " "))
        .toList();
  }

  @Test
  void listsEveryCode() throws IOException {
    Stream<String> codes =
        Stream.of(
                Arrays.stream(Code.values()).map(Code::id),
                Arrays.stream(FindingCode.values()).map(FindingCode::id))
            .flatMap(ids -> ids);
    assertEquals(List.of(), missingFrom("diagnostics.md", codes));
  }

  @Test
  void listsEveryPropertyAndUnit() throws IOException {
    assertEquals(
        List.of(),
        missingFrom(
            "language.md", Stream.concat(Vocabulary.keys().stream(), Units.symbols().stream())));
  }

  @Test
  void thePropertyTablesAreTheVocabularys() throws IOException {
    Path page = Path.of("../../docs/language.md");
    String text = Files.readString(page).replace("\r\n", "\n");
    String fresh = PropertyTables.refreshed(text);
    if (System.getenv("PITCHLINE_WRITE_TABLES") != null) {
      Files.writeString(page, fresh);
    } else {
      assertTrue(
          fresh.equals(text),
          "Run this test with PITCHLINE_WRITE_TABLES=1 to bring " + page + " up to date.");
    }
    for (BlockType block : BlockType.values()) {
      for (Property property : block.properties()) {
        assertTrue(
            fresh.contains(PropertyTables.row(property)),
            () -> page + " has no table with " + property.key() + " of " + block);
      }
    }
  }
}
