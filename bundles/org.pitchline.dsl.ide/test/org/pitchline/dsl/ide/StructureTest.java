package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.util.Ranges;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.junit.jupiter.api.Test;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.editing.DrawingLinks;
import org.pitchline.dsl.ide.structure.ColourSpan;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** Colouring, folding, the outline and formatting, and all services on damaged text. */
class StructureTest {
  private static final String TEXT =
      """
      // A gantry,
      // in two lines.
      machine "Gantry"
      let payload = 2 * 45 kg // one line
      duty move {
        move 5 m { speed 1 m/s  accel 0.4 s  payload payload }
      }
      linear axis x {
        mass 210 kg  friction 0.01  force 100 N  duty move  stroke 5 m
        rack Kamo.CRA1610A { grade premium  pieces 5 of 992 mm, 224 mm }
        require life >= 1 h
      }
      """;

  @Test
  void aWordIsColouredByItsRole() {
    Editor editor =
        new Editor(
            "duty move { move 5 m/s { law cycloidal payload payload } } /* c */ linear axis x { rack RAS.X }");
    assertEquals(
        "duty=KEYWORD move=NAME move=PROPERTY 5=NUMBER m=UNIT /=UNIT s=UNIT law=PROPERTY cycloidal=CHOICE payload=PROPERTY /* c */=COMMENT linear=KEYWORD axis=KEYWORD x=NAME rack=PROPERTY RAS.X=PART",
        LanguageServices.colouring(editor.text).stream()
            .map(span -> editor.text(span.region()) + "=" + span.style())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void blocksAndCommentsOfSeveralLinesFold() {
    SourceText source = new SourceText(Path.of("a.axis"), TEXT);
    assertEquals(
        List.of("1-2 true", "5-7 false", "8-12 false"),
        LanguageServices.folding(new Editor(TEXT).analysis()).stream()
            .map(
                fold ->
                    source.line(fold.getOffset())
                        + "-"
                        + source.line(fold.getOffset() + fold.getLength())
                        + " "
                        + (fold.getKind() == FoldingRangeKind.COMMENT))
            .toList());
  }

  @Test
  void theOutlineListsDeclarationsAndLandmarks() {
    Editor editor = new Editor(TEXT);
    List<DocumentSymbol> outline = editor.services.outline(editor.analysis());
    assertEquals(
        List.of("Gantry", "payload", "move", "x"),
        outline.stream().map(DocumentSymbol::getName).toList());
    assertEquals("2 * 45 kg", outline.get(1).getDetail());
    assertEquals("linear axis: 78 % of peak, life 21 259 h, 6 pieces", outline.get(3).getDetail());
    assertEquals(
        List.of("duty move", "rack Kamo.CRA1610A", "require life >= 1 h"),
        outline.get(3).getChildren().stream()
            .map(child -> child.getName() + " " + child.getDetail())
            .toList());
  }

  @Test
  void formattingKeepsCommentsAndRefusesBrokenText() throws Refusal {
    Editor editor = new Editor("let   a=1 kg // why\r\n");
    assertEquals("let a = 1 kg // why\r\n", editor.after(LanguageServices.format(editor.text)));
    assertThrows(Refusal.class, () -> LanguageServices.format("linear axis x {"));
  }

  @Test
  void everyServiceAnswersAnywhereInDamagedText() {
    Random random = new Random(6);
    List<String> splinters =
        List.of(
            "{", "}", " ", "\n", "\r\n", "\"", ",", ".", "/*", "//", "(", "軸", "😀", "auto", "of",
            "let", "rack", "-", "｛", "");
    for (int run = 0; run < Integer.getInteger("pitchline.fuzzRuns", 400); run++) {
      StringBuilder text = new StringBuilder(TEXT);
      int at = random.nextInt(text.length());
      text.replace(
          at,
          run % 4 == 0 ? text.length() : at + random.nextInt(12),
          splinters.get(random.nextInt(splinters.size())) + "|");
      assertDoesNotThrow(() -> useEverything(new Editor(text.toString())), text::toString);
    }
  }

  private static void useEverything(Editor editor) {
    Analysis analysis = editor.analysis();
    int end = 0;
    for (ColourSpan span : LanguageServices.colouring(editor.text)) {
      assertTrue(span.region().offset() >= end && span.region().length() > 0);
      end = span.region().end();
    }
    LanguageServices.folding(analysis)
        .forEach(fold -> editor.text(new Region(fold.getOffset(), fold.getLength())));
    editor
        .completions()
        .forEach(completion -> assertTrue(completion.edit().region().touches(editor.caret)));
    editor
        .services
        .hover(analysis, editor.caret)
        .ifPresent(hover -> assertTrue(hover.region().touches(editor.caret)));
    editor
        .services
        .outline(analysis)
        .forEach(
            symbol ->
                assertTrue(
                    !symbol.getName().isBlank()
                        && Ranges.containsRange(symbol.getRange(), symbol.getSelectionRange())));
    editor.services.definition(analysis, editor.caret);
    DrawingLinks.at(analysis, editor.caret)
        .ifPresent(spot -> DrawingLinks.regionOf(analysis, spot));
    editor.fixes().forEach(fix -> assertNotEquals(editor.text, editor.after(fix.edits())));
  }
}
