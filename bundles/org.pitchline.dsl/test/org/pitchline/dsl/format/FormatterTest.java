package org.pitchline.dsl.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.source.SourceText;

class FormatterTest {
  private static final String HOUSE_STYLE =
      """
      // A comment
      machine "Gantry  loader"
      let payload = -(2 + 3) * 9 kg / sqrt(4)^-1

      duty move {
        move -5 m { speed 0.5 m/s  accel 3 m/s²  payload payload }   // aligned
        /* one
             two */
        dwell 10 m / 2 m/s
      }
      linear axis x { // here
        mass 50 N / g  incline 90°  friction 1 %
        duty move
        rack Kamo.CRA1610A { pieces 5 of 992 mm, 224 mm }
        pinion { }
        require life >= 20_000 h
        // last
      }
      """;

  private static String format(String text) throws BrokenTextException {
    return Formatter.format(new SourceText(Path.of("a.axis"), text));
  }

  private static List<String> meaning(String text) {
    return AxisLanguage.parse(new SourceText(Path.of("a.axis"), text)).leaves().stream()
        .map(token -> token.role() + " " + token.text())
        .toList();
  }

  @Test
  void leavesTheHouseStyleAlone() throws BrokenTextException {
    assertEquals(HOUSE_STYLE, format(HOUSE_STYLE));
  }

  @Test
  void indentsAndSpaces() throws BrokenTextException {
    assertEquals(
        """
        let a = 1 + 2
        let b = 5 mm

        linear axis x {
          mass 1 kg  duty { dwell 1 s }
          force 1 N +
              2 N
        }
        """,
        format(
            "\n let a=1+2 let b=5mm\n\n\n\nlinear  axis x\n{mass 1kg duty{dwell 1s}\n\tforce 1 N+\n2 N}"));
  }

  @Test
  void keepsTheKindOfLineEnd() throws BrokenTextException {
    String windows = HOUSE_STYLE.replace("\n", "\r\n");
    assertEquals(windows, format(windows.replace("\r\n  duty", "\r\nduty")));
  }

  @Test
  void refusesATextThatDoesNotParse() {
    BrokenTextException refusal =
        assertThrows(
            BrokenTextException.class, () -> format("let a = 1\nlinear axis x { mass 1 kg"));
    assertEquals(2, refusal.errors().get(0).line());
  }

  @Property(tries = 300, seed = "1")
  void keepsTheMeaningAndSettlesAtOnce(@ForAll long seed) throws BrokenTextException {
    List<String> gaps = List.of(" ", " ", "   ", "\t", "\n", "\n\n\n", " /* c */ ", " // c\n");
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (String word : HOUSE_STYLE.replaceAll("//.*|machine.*|(?s)/\\*.*\\*/", "").split("\\s+")) {
      text.append(word).append(gaps.get(random.nextInt(gaps.size())));
    }
    String once = format(text.toString());
    assertEquals(meaning(text.toString()), meaning(once));
    assertEquals(once, format(once));
  }
}
