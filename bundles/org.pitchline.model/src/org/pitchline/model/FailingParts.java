package org.pitchline.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sizing.Sizing;

/** Says which of the things in a layout the failed checks of a sizing are about. */
record FailingParts(Sizing sizing) {
  private static final Set<ResultKind> LENGTHS =
      Set.of(ResultKind.RACK_LENGTH, ResultKind.USABLE_ANGLE);

  List<String> messages() {
    return sizing.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(finding -> Values.text(finding.message()))
        .toList();
  }

  /** Whether the pieces are too short for the stroke, which is no fault of the part. */
  boolean inLength() {
    return failed().anyMatch(check -> !check.required() && LENGTHS.contains(check.result()));
  }

  boolean inMechanism() {
    return sizing.kind() == SpecKind.MESH
        ? sizing.status() == Status.FAIL
        : in(Category.RACK) || in(Category.RING) || in(Category.UNIT);
  }

  boolean in(Category category) {
    return switch (category) {
      case RACK -> onTrack(Topic.RACK);
      case RING -> onTrack(Topic.RING);
      case UNIT -> onTrack(Topic.UNIT);
      case PINION -> on(Topic.PINION);
      case GEARBOX -> on(Topic.GEARBOX);
      case MOTOR -> on(Topic.MOTOR);
      case TOOL, FASTENER -> false;
    };
  }

  /** A life that falls short of a requirement is the track's too. */
  private boolean onTrack(Topic topic) {
    return on(topic) || failed().anyMatch(check -> check.result() == ResultKind.LIFE);
  }

  private boolean on(Topic topic) {
    return failed()
        .filter(
            check -> !LENGTHS.contains(check.result()) && check.result() != ResultKind.DUTY_RANGE)
        .anyMatch(check -> check.place().topic() == topic);
  }

  private Stream<Check> failed() {
    return sizing.checks().stream().filter(check -> check.status() == Status.FAIL);
  }
}
