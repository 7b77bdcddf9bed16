package org.pitchline.dsl.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  private static SourceText text(String text) {
    return new SourceText(Path.of("a.axis"), text);
  }

  @Test
  void countsEveryKindOfLineEndOnce() {
    SourceText source = text("a\r\nb\rc\n\nd");
    assertEquals(
        List.of(1, 2, 3, 5),
        "abcd".chars().mapToObj(c -> source.line(source.text().indexOf(c))).toList());
    assertEquals("b", source.text(source.lineRegion(2)));
    assertEquals("", source.text(source.lineRegion(4)));
    assertEquals("\r\n", source.lineEnd());
  }

  @Test
  void countsColumnsInCharacters() {
    assertEquals(3, text("𠮷田x").column(3));
  }

  @Test
  void appliesEditsInAnyOrder() {
    List<TextEdit> edits = List.of(new TextEdit(new Region(4, 1), "20"), TextEdit.insert(0, "// "));
    assertEquals("// a = 20 m", TextEdit.apply("a = 1 m", edits));
  }
}
