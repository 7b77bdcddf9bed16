package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.ide.Editor.assertHolds;
import static org.pitchline.dsl.ide.Editor.axis;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.source.Region;

/** Hover and the inline verdict give the figures of Kamo's selection example. */
class HoverTest {
  @Test
  void aPartShowsItsDataAndItsChecks() {
    String hover = new Editor(axis("rack Kamo.CRA|1610A { static_force 1900 N }")).hover();
    assertHolds("Peak force 1319 N, at most 1700 N (78 %): pass", hover);
    assertHolds("Continuous force: 1000 N\n", hover);
    assertHolds("Static force: 1900 N (your figure)", hover);
  }

  @Test
  void aPartShowsItsDataWhileTheAxisIsIncomplete() {
    assertHolds(
        "Comes in the ratios", new Editor("linear axis x { gearbox kamo.psr|135 }").hover());
  }

  @Test
  void autoShowsWhatItChose() {
    assertHolds("**Kamo.CRA1610A**", new Editor(axis("rack au|to Kamo")).hover());
  }

  @Test
  void aResultShowsItsWorking() {
    String hover = new Editor(axis("rack Kamo.CRA1610A  require peak|_force <= 2 kN")).hover();
    assertHolds("**Peak force** = 1319 N", hover);
    assertHolds("\n= 1.5", hover);
    assertHolds("Source: ", hover);
  }

  @Test
  void anAxisShowsItsChecksAndAssumptions() {
    String hover = new Editor(axis("rack Kamo.CRA1610A").replace("axis x", "axis |x")).hover();
    assertHolds("**Peak force** = 1319 N", hover);
    assertHolds("load_factor 1.5", hover);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "linear axis x { load_fa|ctor 2 }; Default: 1.5.",
        "linear axis x { ma|ss 2 kg }; Takes a mass.",
        "let a = 6 m / 2 s let b = |a; **a** = 3 m/s",
        "let j| = 46 kg*cm^2; 0.0046 kg·m^2",
        "'// Out and back\nduty go { dwell 1 s } linear axis x { duty g|o }'; '// Out and back\nduty go { dwell 1 s }'",
        "let a = 2 kg|f; kilogram force, 9.80665 N",
        "imp|ort \"a.axis\"; Brings in"
      })
  void wordsExplainThemselves(String text, String expected) {
    assertHolds(expected, new Editor(text).hover());
  }

  @Test
  void commentsAndNumbersHaveNoHover() {
    assertEquals("", new Editor("let a = 1 // ma|ss").hover());
    assertEquals("", new Editor("let a = 1|00").hover());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "rack Kamo.CRA1610A # false # 78 % of peak, life 21 259 h, 6 pieces",
        "rack auto Kamo # false # Kamo.CRA1610A, 78 % of peak, life 21 259 h, 6 pieces",
        "rack Kamo.CRA1610A  require life >= 30000 h # true # fails on life; 78 % of peak, life 21 259 h, 6 pieces",
        "rack Kamo.CRC4012A # false # 7 % of peak, life over 1 000 000 h, 6 pieces",
        "rack Kamo.CRA1601A # true # not sized"
      })
  void theVerdictSumsUpAnAxis(String statements, boolean failing, String text) {
    Editor editor = new Editor(axis(statements));
    assertEquals(
        List.of(new InlineVerdict("x", new Region(12, 1), failing, text)),
        editor.services.verdicts(editor.analysis()));
  }

  @Test
  void aMissingRatingNeverReadsAsAPass() {
    Editor editor =
        new Editor(
            "linear axis x { mass 400 kg  duty { move 2 m { speed 1 m/s  accel 3 m/s^2 } }  rack RAS.CRA2010A }");
    String text = editor.services.verdicts(editor.analysis()).get(0).text();
    assertTrue(text.startsWith("peak force unknown; peak force 1800 N"), text);
  }
}
