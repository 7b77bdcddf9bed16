package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.ide.Editor.assertHolds;
import static org.pitchline.dsl.ide.Editor.axis;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.dsl.ide.editing.DrawingLinks;
import org.pitchline.dsl.ide.editing.LayoutEdits;
import org.pitchline.dsl.ide.editing.PartAlternative;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.model.Target;

/** The edits behind the drawing's gestures and the catalogue, and the links between both views. */
class GestureTest {
  private static final String RACK = "rack Kamo.CRA1610A";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "stroke 5 m // measured; 5250; stroke 5.25 m // measured",
        "stroke 5000 /* ! */ mm; 5250.5; stroke 5250.5 /* ! */ mm",
        "stroke 200 in; 5334; stroke 210 in",
        "stroke 200 in; 5300; stroke 5300 mm",
        "margin 1 mm // tight; 5300; 'margin 1 mm // tight\n  stroke 5300 mm'"
      })
  void theStrokeKeepsItsUnitAndComments(String before, double stroke, String after) throws Refusal {
    Editor editor = new Editor(axis(RACK + "  " + before).replace("\n", "\r\n"));
    assertEquals(
        axis(RACK + "  " + after).replace("\n", "\r\n"),
        editor.after(LayoutEdits.of(editor.analysis(), "x").setStroke(stroke)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"travel", "travel + 20 mm", "2 * 3 m", "(6 m)"})
  void anExpressionIsNotReplacedByANumber(String stroke) {
    Editor editor = new Editor("let travel = 5 m\n" + axis(RACK + "  stroke " + stroke));
    assertHolds(
        "'" + stroke + "'", refusal(() -> LayoutEdits.of(editor.analysis(), "x").setStroke(5500)));
  }

  @Test
  void anAngleIsSetInDegrees() throws Refusal {
    String start =
        "rotary axis r { inertia 9 kg*m^2  duty { move 90 deg { time 9 s } }  ring Kamo.RGD1610A-C400";
    Editor editor = new Editor(start + " }");
    assertEquals(
        start + "  stroke 120 deg }",
        editor.after(LayoutEdits.of(editor.analysis(), "r").setStroke(120)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "''; 5; 0; ' { pieces 224 mm, 5 of 992 mm }'",
        "' { pieces 5 of long, 224 mm }'; 5; 2; ' { pieces 2 of long, 224 mm, 3 of long }'",
        "' { pieces 2 of long, // a\n    224 mm, /* b */ 3 of long }'; 2; 5; ' { pieces 5 of long, // a\n    224 mm /* b */ }'"
      })
  void aPieceIsMoved(String before, int from, int to, String after) throws Refusal {
    Editor editor = new Editor("let long = 992 mm\n" + axis(RACK + before));
    assertEquals(
        "let long = 992 mm\n" + axis(RACK + after),
        editor.after(LayoutEdits.of(editor.analysis(), "x").movePiece(from, to)));
  }

  @Test
  void aPieceTakesAnotherLengthOnOffer() throws Refusal {
    Editor editor = new Editor(axis(RACK + " {\n    grade premium\n  }"));
    List<Double> sizes = editor.services.pieceSizes(editor.analysis(), "x");
    assertEquals(992, sizes.get(0));
    assertTrue(sizes.contains(512.0));
    assertEquals(
        axis(RACK + " {\n    grade premium\n    pieces 5 of 992 mm, 512 mm\n  }"),
        editor.after(LayoutEdits.of(editor.analysis(), "x").resizePiece(5, 512)));
  }

  @Test
  void gesturesThatCannotBeMadeSayWhy() {
    Editor editor = new Editor("let n = 5\n" + axis(RACK + " { pieces n of 992 mm, 224 mm }"));
    assertHolds(
        "expression", refusal(() -> LayoutEdits.of(editor.analysis(), "x").movePiece(5, 0)));
    assertHolds("no layout", refusal(() -> LayoutEdits.of(editor.analysis(), "y").setStroke(1)));
    assertHolds(
        "more than zero",
        refusal(() -> LayoutEdits.of(editor.analysis(), "x").setStroke(Double.NaN)));
    Editor laid = new Editor(axis(RACK));
    assertHolds("alike", refusal(() -> LayoutEdits.of(laid.analysis(), "x").movePiece(0, 1)));
    assertHolds(
        "no such piece", refusal(() -> LayoutEdits.of(laid.analysis(), "x").resizePiece(6, 512)));
  }

  @Test
  void thePartIsChangedToOneOnOffer() throws Refusal {
    Editor editor = new Editor(axis("rack Kamo.CRA2510A { // long\n    pieces 6 of 1000 mm\n  }"));
    PartAlternative first = editor.services.parts(editor.analysis(), "x").get(0);
    assertEquals(new PartAlternative("Kamo.CRA1610A", "78 % used, life 21 259 h"), first);
    assertEquals(
        axis(RACK + " { // long\n  }"),
        editor.after(editor.services.changePart(editor.analysis(), "x", first.name())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "MOTOR; Mitsubishi.HG-KR43; drives 1; 'drives 1\n  motor Mitsubishi.HG-KR43'",
        "MOTOR; Mitsubishi.HG-KR43; motor { overload 3 }; motor Mitsubishi.HG-KR43 { overload 3 }",
        "GEARBOX; Kamo.PSR135; gearbox auto Kamo; gearbox Kamo.PSR135 { ratio 19 }",
        "GEARBOX; Kamo.PSR135; gearbox Kamo.PSR70 { ratio 39  efficiency 85 % }; gearbox Kamo.PSR135 { ratio 19  efficiency 85 % }",
        "RACK; Kamo.CRA1610A; rack Kamo.; rack Kamo.CRA1610A"
      })
  void aCataloguePartIsInserted(PartKind kind, String name, String before, String after)
      throws Refusal {
    Editor editor = new Editor(axis(before));
    assertEquals(
        axis(after),
        editor.after(editor.services.insertPart(editor.analysis(), 0, Editor.part(kind, name, 0))));
  }

  @Test
  void aPartThatHasNoPlaceIsRefused() {
    Editor editor = new Editor("\n" + axis(RACK) + axis(RACK).replace("axis x", "axis y"));
    Part ring = Editor.part(PartKind.RING, "Kamo.RGF2510A-C30", 0);
    assertHolds(
        "Put the cursor", refusal(() -> editor.services.insertPart(editor.analysis(), 0, ring)));
    assertEquals(
        "'x' is a linear axis, which takes no ring.",
        refusal(() -> editor.services.insertPart(editor.analysis(), 5, ring)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "22|4 mm; PIECE; 5; 224 mm",
        "99|2; PIECE; 0; 5 of 992 mm",
        "Ka|mo; TRACK; 0; rack Kamo.CRA1610A",
        "str|oke; STROKE; 0; stroke 5 m",
        "lub|ricator; PINION; 0; pinion { lubricator }",
        "ma|ss; AXIS; 0; x"
      })
  void textAndDrawingSelectEachOther(String word, Target.Kind kind, int piece, String selected) {
    String text = axis(RACK + " { pieces 5 of 992 mm, 224 mm }  stroke 5 m  pinion { lubricator }");
    Editor editor = new Editor(text.replace(word.replace("|", ""), word));
    Target spot = new Target("x", kind, piece);
    assertEquals(Optional.of(spot), DrawingLinks.at(editor.analysis(), editor.caret));
    assertEquals(
        selected, editor.text(DrawingLinks.regionOf(editor.analysis(), spot).orElseThrow()));
  }

  private static String refusal(Executable gesture) {
    return assertThrows(Refusal.class, gesture).getMessage();
  }
}
