package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.pitchline.dsl.ide.Editor.axis;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.dsl.source.Region;

/** Each fix makes one small edit, which keeps the comments. */
class QuickFixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "USE_PASSING_PART; rack |Kamo.CRA1010A /* small */ { grade premium }; rack Kamo.CRA1610A /* small */ { grade premium }",
        "USE_PASSING_PART; |rack Kamo.CRA1010A { pieces 11 of 480 mm }; rack Kamo.CRA1610A { pieces 11 of 480 mm }",
        "USE_PASSING_PART; |rack Kamo.CRA1210A { pieces 11 of 480 mm, 120 mm }; rack Kamo.CRA1610A",
        "PIN_AUTO; rack |auto /* cheap */ Kamo; rack Kamo.CRA1610A /* cheap */",
        "WRITE_PIECES; rack Kamo.CRA1610A| // main; rack Kamo.CRA1610A { pieces 5 of 992 mm, 224 mm } // main",
        "WRITE_PIECES; |rack Kamo.CRA1610A { grade premium }; rack Kamo.CRA1610A { grade premium  pieces 5 of 992 mm, 224 mm }",
        "MOVE_CUT_PIECE_LAST; |rack Kamo.CRA1610A { pieces 2 of 0.992 m, 224 mm, 3 of 0.992 m }; rack Kamo.CRA1610A { pieces 5 of 0.992 m, 224 mm }",
        "INVERT_RATIO; rack Kamo.CRA1610A  gearbox { ratio |1/5  efficiency 1 }; rack Kamo.CRA1610A  gearbox { ratio 5  efficiency 1 }",
        "ADD_UNIT; stroke 5200|; stroke 5200 mm",
        "SPELLING; str|ok 6 m; stroke 6 m",
        "SPELLING; rack CRA1610|A; rack Kamo.CRA1610A",
        "DECIMAL_COMMA; stroke 5,|5 m; stroke 5.5 m"
      })
  void aFixMendsItsLine(Fix.Kind kind, String before, String after) {
    assertEquals(axis(after), new Editor(axis(before)).fixed(kind));
  }

  @Test
  void aPinnedGearboxKeepsItsRatioAndItsVerdict() {
    Editor auto =
        new Editor(axis("rack Kamo.CRA1610A\n  gearbox |auto Kamo").replace("1 m/s", "0.3 m/s"));
    Editor pinned = new Editor(auto.fixed(Fix.Kind.PIN_AUTO));
    assertFalse(pinned.text.contains("auto"));
    assertEquals(
        auto.analysis().sizings().get(0).parts(), pinned.analysis().sizings().get(0).parts());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kamo.RGD1610A-C400", "Kamo.RGD2510A-C125", "Kamo.UGD3212A-C135"})
  void writtenSegmentsAreTheOnesThatWereLaid(String ring) {
    Editor laid =
        new Editor(
            "rotary axis r { inertia 50 kg*m^2  duty { move 100 deg { time 9 s } }  stroke 100 deg  |ring "
                + ring
                + " }");
    Editor written = new Editor(laid.fixed(Fix.Kind.WRITE_PIECES));
    assertEquals(
        laid.analysis().sizings().get(0).pieces(), written.analysis().sizings().get(0).pieces());
  }

  @Test
  void aShortSegmentIsMovedLastAlthoughTheAxisIsInvalid() {
    String start =
        "rotary axis r { inertia 50 kg*m^2  duty { move 100 deg { time 9 s } }  stroke 100 deg  ring Kamo.RGD2510A-C125 { pieces ";
    assertEquals(
        start + "72 deg, 37.44 deg } }",
        new Editor(start + "|37.44 deg, 72 deg } }").fixed(Fix.Kind.MOVE_CUT_PIECE_LAST));
  }

  @Test
  void aFixNamesTheDiagnosticThatItMends() {
    Editor editor = new Editor(axis("rack |Kamo.CRA1010A"));
    List<QuickFix> fixes = editor.services.fixes(editor.analysis(), new Region(editor.caret, 0));
    assertEquals(
        List.of("Use Kamo.CRA1610A", "Write out the pieces"),
        fixes.stream().map(fix -> fix.fix().title()).toList());
    assertEquals("peak_force", fixes.get(0).mends().orElseThrow().code());
    assertEquals(Optional.empty(), fixes.get(1).mends());
  }

  @Test
  void otherLinesOfferNothing() {
    assertEquals(List.of(), new Editor("|\n" + axis("rack Kamo.CRA1010A")).fixes());
  }
}
