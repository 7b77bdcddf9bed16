package org.pitchline.dsl.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.errors;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.format.BrokenTextException;
import org.pitchline.dsl.format.Formatter;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;

/** Damages a spec at random. {@code -Dfuzz.runs} and {@code -Dfuzz.seed} give a longer run. */
class FuzzTest {
  private static final List<String> JUNK =
      List.of(
          "{",
          "}",
          "(",
          ")",
          ",",
          "=",
          "^",
          "-",
          "*",
          "/",
          "²",
          "\"",
          "/*",
          "//",
          "\n",
          "\\",
          "。",
          "｛",
          "≥",
          "\uD83D",
          "𠮷",
          "\0",
          " of ",
          " auto ",
          " sqrt ",
          " let ",
          " part ",
          " axis ",
          " linear ",
          " import ",
          " require ",
          " pi ",
          " g ",
          "%");
  private static final List<String> NUMBERS =
      List.of(
          "0", "-1", "1", "2", "7", "0.001", "1e-11", "1e-300", "359", "1e4", "1e6", "1e11",
          "1e308", "1,5");

  private static String sample() throws IOException {
    try (InputStream text = FuzzTest.class.getResourceAsStream("everything.axis")) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  @Test
  void theSampleItselfIsRight() throws IOException {
    Analysis analysis = analyze(sample());
    assertEquals(List.of(), errors(analysis));
    assertEquals(8, analysis.sizings().size());
  }

  @Test
  void aCutOffFileIsNeverWorseThanWrong() throws IOException, BrokenTextException {
    String sample = sample();
    for (int length = 0; length < sample.length(); length += 11) {
      check(sample.substring(0, length));
    }
  }

  @Test
  void aDamagedFileIsNeverWorseThanWrong() throws IOException {
    List<String> words = List.of(sample().split("(?<=\\s)|(?=\\s)"));
    long first = Long.getLong("fuzz.seed", 0);
    for (long seed = first; seed < first + Integer.getInteger("fuzz.runs", 300); seed++) {
      String text = damaged(words, new Random(new Random(seed).nextLong()));
      try {
        check(text);
      } catch (AssertionError | RuntimeException | BrokenTextException e) {
        throw new AssertionError("Seed " + seed + ": " + e, e);
      }
    }
  }

  @Test
  void anyRunOfWordsIsNeverWorseThanWrong() {
    List<String> words = new ArrayList<>(JUNK);
    words.addAll(
        List.of(
            "linear axis x {",
            "duty d {",
            "let a =",
            "{",
            "}",
            "}",
            "1",
            "2",
            "m",
            "s",
            "a",
            "x",
            "\"t\"",
            "K.1-a",
            ">="));
    words.addAll(
        List.of(
            "duty", "mesh", "rack", "pieces", "mass", "move", "fixed", "machine", "indexer",
            "carries", "lte", "mas"));
    long first = Long.getLong("fuzz.seed", 0);
    for (long seed = first; seed < first + 10L * Integer.getInteger("fuzz.runs", 300); seed++) {
      Random random = new Random(new Random(seed).nextLong());
      StringBuilder text =
          new StringBuilder(List.of("", "let a = ", "linear axis x { ").get(random.nextInt(3)));
      for (int count = random.nextInt(12); count >= 0; count--) {
        text.append(words.get(random.nextInt(words.size())))
            .append(random.nextInt(4) == 0 ? "" : " ");
      }
      String soup = text + (random.nextBoolean() ? " }" : "");
      assertDoesNotThrow(() -> check(soup), soup);
    }
  }

  private static String damaged(List<String> sample, Random random) {
    List<String> words = new ArrayList<>(sample);
    for (int changes = 1 + random.nextInt(random.nextBoolean() ? 4 : 40); changes > 0; changes--) {
      int at = random.nextInt(words.size());
      String word = words.get(at);
      String other = sample.get(random.nextInt(sample.size()));
      words.set(
          at,
          switch (word.matches("-?[\\d.]+") ? random.nextInt(20) : random.nextInt(5)) {
            case 0 -> "";
            case 1 -> other;
            case 2 -> word + " " + other + " ";
            case 3 -> word + JUNK.get(random.nextInt(JUNK.size()));
            case 4 -> word.substring(0, word.length() / 2);
            default -> NUMBERS.get(random.nextInt(NUMBERS.size()));
          });
    }
    return String.join("", words);
  }

  private static void check(String text) throws BrokenTextException {
    Analysis analysis = analyze(text);
    for (Diagnostic found : analysis.diagnostics()) {
      Region region = found.region();
      assertTrue(
          region.offset() >= 0 && region.length() > 0 && region.end() <= text.length(),
          found::toString);
      assertFalse(
          found.code().equals(Code.INTERNAL_ERROR.id())
              || found.message().matches("(?s).*(NaN|Infinity|null|\n).*"),
          found::toString);
      found
          .fixes()
          .forEach(
              fix -> assertFalse(TextEdit.apply(text, fix.edits()).equals(text), fix::toString));
    }
    for (AnalyzedAxis axis : analysis.axes()) {
      boolean wrong =
          errors(analysis).stream()
              .anyMatch(
                  error ->
                      error.region().offset() >= axis.region().offset()
                          && error.region().end() <= axis.region().end());
      assertTrue(axis.status() == Status.INVALID ? analysis.hasWrongInput() : !wrong, axis::name);
    }
    if (analysis.parsed()) {
      Analysis formatted = analyze(Formatter.format(analysis.source()));
      assertEquals(List.of(), Formatter.edits(formatted.source()));
      assertEquals(
          analysis.axes().stream().map(AnalyzedAxis::spec).toList(),
          formatted.axes().stream().map(AnalyzedAxis::spec).toList());
    }
  }
}
