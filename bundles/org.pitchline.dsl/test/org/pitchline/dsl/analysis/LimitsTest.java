package org.pitchline.dsl.analysis;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.GOOD;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.onlyError;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.Specs;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Sources;

class LimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  private static double valueOfFirstLet(String text) {
    return Specs.firstValue(analyze(text)).value();
  }

  private static void assertRefused(String code, String text) {
    Analysis analysis = analyze(text + GOOD);
    Diagnostic error = onlyError(analysis);
    assertEquals(code, error.code());
    assertTrue(error.message().contains("200"), error.message());
    assertEquals(Status.PASS, analysis.axis("good").orElseThrow().status());
  }

  @ParameterizedTest
  @CsvSource({"(,)", "sqrt(,)", "-,''", "1^,''"})
  void anExpressionNestsTwoHundredLevelsAndNoMore(String open, String close) {
    assertEquals(1, valueOfFirstLet("let a = " + open.repeat(200) + "1" + close.repeat(200)));
    for (int depth : List.of(201, 50_000)) {
      assertRefused(
          "nesting_too_deep", "let a = " + open.repeat(depth) + "1" + close.repeat(depth));
    }
  }

  @Test
  void blocksNestTwoHundredLevelsAndNoMore() {
    Analysis analysis =
        analyze("duty d " + "{ move 1 m ".repeat(20_000) + "}".repeat(20_000) + GOOD);
    assertTrue(
        errors(analysis).stream().anyMatch(error -> error.code().equals("nesting_too_deep")));
    assertEquals(Status.PASS, analysis.axis("good").orElseThrow().status());
  }

  @Test
  void aLongExpressionIsNotADeepOne() {
    assertEquals(30_001, valueOfFirstLet("let a = 1" + " + 2 * 1 / 2".repeat(30_000)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void letsChainTwoHundredDeepInEitherOrder(boolean forwards) {
    assertEquals(List.of(), errors(analyze(letChain(200, forwards))));
    assertRefused("chain_too_long", letChain(201, forwards));
    assertRefused("chain_too_long", letChain(10_000, forwards));
  }

  private static String letChain(int length, boolean forwards) {
    return lines(
        length,
        line -> {
          int n = forwards ? line : length - 1 - line;
          return "let a" + n + " = " + (n == 0 ? "1" : "a" + (n - 1) + " + a" + (n - 1));
        });
  }

  @Test
  void aLongCycleIsShownInPart() {
    List<Diagnostic> errors =
        errors(analyze(lines(100, n -> "let a" + n + " = a" + (n + 1) % 100)));
    assertEquals(1, errors.size());
    assertTrue(
        errors.get(0).message().matches(".* a0 -> \\.\\.\\. -> a81 .* a99 -> a0\\."),
        errors::toString);
  }

  @Test
  void readingStopsInAFileOfNothingButErrors() {
    List<Diagnostic> errors = errors(analyze("machine ; let a = 1 ".repeat(30_000)));
    assertTrue(errors.get(errors.size() - 1).message().contains("too many errors"));
  }

  @Test
  void runningOutOfMemoryIsADiagnostic() {
    Sources exhausted =
        file -> {
          throw new OutOfMemoryError();
        };
    assertEquals(
        "out_of_memory",
        onlyError(Specs.ANALYZER.analyze(Path.of("a.axis"), "import \"b.axis\"", exhausted))
            .code());
  }

  @Test
  void aTextOverTwentyMegabytesIsRefused() {
    assertEquals(List.of(), errors(analyze(" ".repeat(Limits.SIZE))));
    assertEquals("file_too_large", onlyError(analyze(" ".repeat(Limits.SIZE + 1))).code());
  }
}
