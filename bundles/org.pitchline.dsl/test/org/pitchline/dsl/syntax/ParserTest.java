package org.pitchline.dsl.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.axis.Machine;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

class ParserTest {
  private static SpecTree parse(String text) {
    SpecTree tree = AxisLanguage.parse(new SourceText(Path.of("a.axis"), text));
    assertEquals(List.of(), tree.errors());
    return tree;
  }

  private static List<String> words(String text, Word.Role role) {
    return parse(text).words().stream()
        .filter(word -> word.role() == role)
        .map(Word::text)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Kamo.CRA1610A", "RAS.CGA2510A-C30", "Apex.L-24-5-33", "Apex.0206R", "SATA.110DF", "110DF",
        "HG-KR43", "Yaskawa.SGM7G-30A", "Panasonic.MSMF-04", "Kamo.RGU1610A-C240-A90", "主軸", "m"
      })
  void aPartNameIsOneToken(String name) {
    assertEquals(
        List.of(name), words("linear axis x { motor " + name + " mass 1 kg }", Word.Role.PART));
  }

  @Test
  void aHyphenIsAMinusOutsidePartNames() {
    assertEquals(List.of("rack", "b"), words("let a = rack-b", Word.Role.REFERENCE));
  }

  @Test
  void theWordAfterAutoIsAVendorUnlessItIsAKey() {
    String text = "linear axis x { rack auto Kamo  gearbox auto  motor auto  mass m1 }";
    assertEquals(List.of("Kamo"), words(text, Word.Role.PART));
    assertEquals(List.of("rack", "gearbox", "motor", "mass"), words(text, Word.Role.KEY));
  }

  @Test
  void aCommaAfterANameThatEndsInADigitSeparatesItems() {
    String text = "let a1 = 1 m  part rack R { lengths a1,2 m }";
    assertEquals(List.of("1", "2"), words(text, Word.Role.NUMBER));
    assertEquals(List.of("a1"), words(text, Word.Role.REFERENCE));
  }

  /** The lexer is shown a point for the comma in a number, wherever that number seems to start. */
  @Test
  void everyShortMixOfDigitsLettersAndMarksIsRead() {
    for (List<Character> mix :
        Lists.cartesianProduct(Collections.nCopies(5, Lists.charactersOf("1ae,._")))) {
      String text = "let a = " + Joiner.on("").join(mix);
      SpecTree tree = AxisLanguage.parse(new SourceText(Path.of("a.axis"), text));
      assertTrue(!text.contains(",") || !tree.errors().isEmpty(), text);
    }
  }

  @Test
  void aFlagTakesNoValue() {
    assertEquals(
        List.of("ring", "fixed", "grade", "internal"),
        words("rotary axis x { ring R { fixed grade premium internal } }", Word.Role.KEY));
  }

  @Test
  void aUnitIsAUnitOnlyAfterAValue() {
    String text = "duty s { dwell 2 s } linear axis m { duty s  carries t  mass n kg }";
    assertEquals(List.of("s", "kg"), words(text, Word.Role.UNIT));
  }

  @Test
  void fullWidthCharactersKeepTheirOffsets() {
    Word number = parse("let　a＝（１．５）").words().get(4);
    assertEquals(
        List.of(Word.Role.NUMBER, "1.5", new Region(7, 3)),
        List.of(number.role(), number.text(), number.region()));
  }

  @Test
  void aTextIsKeptAsTyped() {
    assertEquals("龍門（１）“A” \"B\" C:\\x // y", title("machine \"龍門（１）“A” \\\"B\\\" C:\\x // y\""));
    assertEquals("龍門", title("machine “龍門”"));
  }

  private static String title(String text) {
    return ((Machine) parse(text).root().getDeclarations().get(0)).getTitle();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\uFEFF", "// only", "/* a */ /**/", "let a = 1 // b"})
  void aFileMayHoldNextToNothing(String text) {
    assertEquals(text.startsWith("let") ? 1 : 0, parse(text).declarations().size());
  }

  @ParameterizedTest
  @CsvSource({
    "linear axis x { mass.5 kg }, mass .5 kg",
    "linear axis x { mass 5kg/2friction 1e-2force 2e1N }, mass 5 kg / 2 friction 1e-2 force 2e1 N",
    "part gearbox x { ratio 6efficiency.9 }, ratio 6 efficiency .9",
    "linear axis x { rack A.b/2/* c */ motor A.c/**/ }, rack A.b/2 motor A.c"
  })
  void tokensNeedNoSpaceBetweenThem(String text, String tokens) {
    List<String> all = parse(text).words().stream().map(Word::text).toList();
    assertEquals(tokens, String.join(" ", all.subList(4, all.size() - 1)));
  }
}
