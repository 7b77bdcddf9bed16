package org.pitchline.dsl.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.dsl.Specs;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;

/** Deletes each word of an axis between two others, or puts another word before it. */
class MutationTest {
  private static final String BEFORE = "linear axis a { mass 20 kg  DUTY  rack Kamo.CRA1610A }\n";
  private static final String VICTIM =
      """
      let payload = 45 kg
      duty transfer {
        move 5 m { speed 0.5 m/s  accel 0.4 s  payload payload }
        dwell 0.5 s
        move -5 m { speed 0.75 m/s  accel 3 m/s^2  decel 0.6 s }
      }
      linear axis x {
        mass (200 + 55) kg
        friction 0.01
        duty transfer
        rack Kamo.CRA2510A { grade premium  pieces 5 of 1000 mm, 1000 mm }
        pinion { lubricator }
        gearbox auto Kamo
        require life >= 20000 h
      }
      """;

  private static Analysis analyze(String victim) {
    return Specs.analyze(BEFORE + victim + Specs.GOOD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "{", "}", "(", ")", ",", "=", "*", "\"", "$", "7", "kg", "oops", "mass", "duty", "let",
        "linear"
      })
  void theOthersStaySizedAndADamagedAxisIsNot(String inserted) {
    Analysis whole = analyze(VICTIM);
    for (Word word : AxisLanguage.parse(new SourceText(Path.of("a.axis"), VICTIM)).words()) {
      TextEdit edit =
          inserted.isEmpty()
              ? new TextEdit(word.region(), " ")
              : TextEdit.insert(word.offset(), " " + inserted + " ");
      String mutant = TextEdit.apply(VICTIM, List.of(edit));
      Analysis analysis = analyze(mutant);

      assertEquals(
          whole.axis("good").orElseThrow().spec(),
          analysis.axis("good").orElseThrow().spec(),
          mutant);
      // Text right after an axis may be the rest of it, cut off by a brace too many.
      if (word.offset() > 0) {
        assertEquals(
            whole.axis("a").orElseThrow().spec(), analysis.axis("a").orElseThrow().spec(), mutant);
      }
      assertTrue(
          analysis.diagnostics().stream()
              .noneMatch(found -> found.code().equals(Code.INTERNAL_ERROR.id())),
          mutant);
      if (analysis.hasWrongInput()
          && analysis.axis("x").flatMap(AnalyzedAxis::sizing).isPresent()) {
        assertEquals(
            whole.axis("x").orElseThrow().spec(), analysis.axis("x").orElseThrow().spec(), mutant);
      }
    }
  }
}
