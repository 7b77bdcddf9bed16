package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.diagnostic.Diagnostic;

/**
 * The last axis of a text, sized. It lets the tests of the engineering rules speak the language.
 */
record Sized(Analysis analysis) {
  static final double G = 9.80665;

  private static final Analyzer ANALYZER = new Analyzer();

  static Sized of(String text) {
    return new Sized(ANALYZER.analyze(Path.of("rules.axis"), text));
  }

  Spec spec() {
    return analysis.axes().get(analysis.axes().size() - 1).spec().orElseThrow(this::wrong);
  }

  Sizing sizing() {
    return analysis.axes().get(analysis.axes().size() - 1).sizing().orElseThrow(this::wrong);
  }

  /** Returns a result in the unit that it is shown in. */
  double value(String id) {
    return sizing().result(ResultKind.byId(id).orElseThrow()).orElseThrow().value().value();
  }

  Sized gives(String id, double expected) {
    assertEquals(expected, value(id), 1e-7 * Math.abs(expected) + 1e-12, id);
    return this;
  }

  Sized rules(String id, Status expected) {
    assertEquals(
        List.of(expected),
        sizing().checks().stream()
            .filter(check -> check.id().equals(id))
            .map(Check::status)
            .toList(),
        id);
    return this;
  }

  Sized says(String code, String... words) {
    assertTrue(
        analysis.diagnostics().stream()
            .anyMatch(
                found ->
                    found.code().equals(code)
                        && Arrays.stream(words).allMatch(found.message()::contains)),
        () -> code + " in " + analysis.diagnostics());
    return this;
  }

  Sized isSilentOn(String code) {
    assertFalse(analysis.diagnostics().stream().map(Diagnostic::code).anyMatch(code::equals), code);
    return this;
  }

  void isRefused(String code, String... words) {
    says(code, words);
    assertTrue(analysis.hasWrongInput());
  }

  Sized lays(double... sizes) {
    assertArrayEquals(
        sizes,
        sizing().pieces().stream().mapToDouble(piece -> piece.size().value()).toArray(),
        1e-3);
    return this;
  }

  Sized buys(int quantity, String code) {
    assertEquals(
        quantity,
        sizing().purchases().stream()
            .filter(item -> item.orderCode().equals(code))
            .mapToInt(Purchase::quantity)
            .sum(),
        () -> code + " in " + sizing().purchases());
    return this;
  }

  String part(PartKind kind) {
    return sizing().part(kind).orElseThrow().name().toString();
  }

  private AssertionError wrong() {
    return new AssertionError(analysis.diagnostics().toString());
  }
}
