package org.pitchline.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;

/** What the tests of the rules ask of a sizing. */
public final class SizingAssertions {
  private SizingAssertions() {}

  /** Asserts a result, in SI units. */
  public static void assertResult(double expected, Sizing sizing, ResultKind kind) {
    assertEquals(
        expected,
        sizing.result(kind).orElseThrow().value().si(),
        1e-7 * Math.abs(expected),
        kind.id());
  }

  public static void assertVerdict(Status expected, Sizing sizing, ResultKind kind) {
    assertEquals(Optional.of(expected), sizing.check(kind).map(Check::status), kind.id());
  }

  /** Returns the message of a finding, which must be there. */
  public static String message(Sizing sizing, FindingCode code) {
    return sizing.findings().stream()
        .filter(finding -> finding.code().equals(code.id()))
        .map(Finding::message)
        .collect(
            Collectors.collectingAndThen(
                Collectors.joining("\n"),
                text -> {
                  assertFalse(text.isEmpty(), () -> code + " in " + sizing.findings());
                  return text;
                }));
  }

  public static boolean says(Sizing sizing, FindingCode code) {
    return sizing.findings().stream().anyMatch(finding -> finding.code().equals(code.id()));
  }
}
