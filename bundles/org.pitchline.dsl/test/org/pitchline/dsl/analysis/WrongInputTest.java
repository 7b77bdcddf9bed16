package org.pitchline.dsl.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.GOOD;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.expand;
import static org.pitchline.dsl.Specs.onlyError;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;

class WrongInputTest {
  static Stream<Arguments> cases() throws IOException {
    try (InputStream table = WrongInputTest.class.getResourceAsStream("wrong-input.txt")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Arguments.of((Object[]) line.replace('⏎', '\n').split(" \\| ")));
    }
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("cases")
  void givesOneErrorAtItsPlaceAndHidesNoOtherAxis(String code, String words, String marked) {
    String text = expand(marked);
    Analysis analysis = analyze(text.replaceAll("[«»]", "") + GOOD);

    Diagnostic error = onlyError(analysis);
    assertEquals(code, error.code(), error.message());
    assertTrue(error.message().contains(words), error.message());
    assertEquals(Region.between(text.indexOf('«'), text.indexOf('»') - 1), error.region());
    assertEquals(Status.PASS, analysis.axis("good").orElseThrow().status());
    analysis.axis("x").ifPresent(x -> assertEquals(Status.INVALID, x.status()));
    if (!error.fixes().isEmpty()) {
      String mended = TextEdit.apply(analysis.source().text(), error.fixes().get(0).edits());
      assertEquals(List.of(), errors(analyze(mended)), mended);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a = 1 / 0  let b = a * 1 kg  linear axis x { mass b  DUTY }",
        "let a = 3 kg $  linear axis x { mass a  DUTY }",
        "let a = 3 kg  let a = 4 kg  linear axis x { mass a  DUTY }",
        "let t = 2  linear axis x { mass 3 * t  DUTY }",
        "duty d { move 1 m { time 2 s  paylod 9 kg } }  linear axis x { mass 3 kg  duty d }",
        "duty d { move 1 m { time 2 s }; }  linear axis x { mass 3 kg  duty d }",
        "part motor M { inertia 3 }  linear axis x { mass 3 kg  DUTY  motor M }",
        "mesh k { teeth 0 }  linear axis x { mass 3 kg  DUTY  rack { mesh k } }",
        "linear axis y { DUTY }  linear axis x { mass 3 kg  DUTY  carries y }",
        "import \"nowhere.axis\"  linear axis x { mass heavy  DUTY  motor Spindle }"
      })
  void anAxisThatNeedsSomethingWrongIsNotSized(String text) {
    Analysis analysis = analyze(text + GOOD);
    AnalyzedAxis x = analysis.axis("x").orElseThrow();

    assertFalse(x.region().touches(onlyError(analysis).region().offset()));
    assertTrue(x.spec().isEmpty() && x.sizing().isEmpty());
    assertEquals(
        List.of(Code.NOT_SIZED.id()),
        analysis.diagnostics().stream()
            .filter(found -> found.region().equals(x.nameRegion()))
            .map(Diagnostic::code)
            .toList());
    assertEquals(Status.PASS, analysis.axis("good").orElseThrow().status());
  }

  @Test
  void oneRunListsEveryErrorOfAnAxis() {
    Analysis analysis = analyze("linear axis x { mass 1,5 kg\n force 3 mm\n frction 0.1\n DUTY }");
    assertEquals(
        List.of("1 decimal_comma", "2 wrong_dimension", "3 unknown_property"),
        errors(analysis).stream().map(error -> error.line() + " " + error.code()).toList());
  }

  @Test
  void onlyASyntaxErrorMeansThatTheTextDoesNotParse() {
    assertTrue(analyze("linear axis x { mas 3 kg }").parsed());
    assertFalse(analyze("linear axis x { mass 3 kg ").parsed());
  }
}
