package org.pitchline.dsl.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Machine;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token.Kind;

class LexerTest {
  private static List<Declaration> parse(String text) {
    LexedText file = Lexer.lex(new SourceText(Path.of("a.axis"), text));
    assertEquals(List.of(), file.errors());
    return file.declarations().stream().map(Excerpt::parse).toList();
  }

  private static List<String> words(String text, Kind kind) {
    parse(text);
    return Lexer.tokens(text).stream().filter(t -> t.kind() == kind).map(Token::text).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Kamo.CRA1610A", "RAS.CGA2510A-C30", "Apex.L-24-5-33", "Apex.0206R", "SATA.110DF", "110DF",
        "HG-KR43", "Yaskawa.SGM7G-30A", "Panasonic.MSMF-04", "Kamo.RGU1610A-C240-A90", "主軸", "m"
      })
  void aPartNameIsOneToken(String name) {
    assertEquals(List.of(name), words("linear axis x { motor " + name + " mass 1 kg }", Kind.PART));
  }

  @Test
  void aHyphenIsAMinusOutsidePartNames() {
    assertEquals(List.of("a", "rack", "b"), words("let a = rack-b", Kind.NAME));
  }

  @Test
  void theWordAfterAutoIsAVendorUnlessItIsAKey() {
    String text = "linear axis x { rack auto Kamo  gearbox auto  motor auto  mass m1 }";
    assertEquals(List.of("Kamo"), words(text, Kind.PART));
    assertEquals(List.of("rack", "gearbox", "motor", "mass"), words(text, Kind.KEY));
  }

  @Test
  void aFlagTakesNoValue() {
    assertEquals(
        List.of("ring", "fixed", "grade", "internal"),
        words("rotary axis x { ring R { fixed grade premium internal } }", Kind.KEY));
  }

  @Test
  void aUnitIsAUnitOnlyAfterAValue() {
    String text = "duty s { dwell 2 s } linear axis m { duty s  carries t  mass n kg }";
    assertEquals(List.of("s", "kg"), words(text, Kind.UNIT));
  }

  @Test
  void fullWidthCharactersKeepTheirOffsets() {
    Token number = Lexer.tokens("let　a＝（１．５）").get(4);
    assertEquals(new Token(Kind.NUMBER, "1.5", 7, 3), number);
  }

  @Test
  void aTextIsKeptAsTyped() {
    assertEquals("龍門（１）“A” \"B\" C:\\x // y", title("machine \"龍門（１）“A” \\\"B\\\" C:\\x // y\""));
    assertEquals("龍門", title("machine “龍門”"));
  }

  private static String title(String text) {
    return ((Machine) parse(text).get(0)).getTitle();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\uFEFF", "// only", "/* a */ /**/", "let a = 1 // b"})
  void aFileMayHoldNextToNothing(String text) {
    assertEquals(text.startsWith("let") ? 1 : 0, parse(text).size());
  }
}
