package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.text.Refusal;

/**
 * The figures in a part's block describe that part, or a wish for auto, and never the next part.
 */
class PartChangeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rack a|uto { rated_force 1400 N  grade premium }",
        "rack auto  gearbox a|uto { rated_torque 60 Nm }  motor auto",
        "rack auto  gearbox auto  motor a|uto { voltage 400 V  rated_torque 3 Nm }"
      })
  void pinningAChoiceKeepsTheVendorsFigures(String drive) {
    var auto =
        new Editor(
            Editor.axis(drive.replace("  gearbox", "\n gearbox").replace("  motor", "\n motor")));
    Sizing before = auto.analysis().sizings().get(0);
    String text = auto.fixed(Fix.Kind.PIN_AUTO);
    Analysis pinned = new Editor(text).analysis();
    assertFalse(pinned.hasWrongInput(), text);
    assertEquals(before.parts(), pinned.sizings().get(0).parts(), text);
    assertEquals(drive.contains("premium"), text.contains("{ grade premium }"), text);
  }

  @Test
  void anotherPartDoesNotTakeOverTheOldOnesRatings() throws Refusal {
    var editor = new Editor(Editor.axis("rack Kamo.CRA1610A { peak_force 9 kN  grade premium }"));
    assertEquals(
        Editor.axis("rack Kamo.CRA1210A { grade premium }"),
        editor.after(editor.services.changePart(editor.analysis(), "x", "Kamo.CRA1210A")));
  }
}
