package org.pitchline.core.optimize;

import java.util.Optional;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.English;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;

/**
 * What keeps a figure from going further.
 *
 * @param axis the one on which the limit is reached
 * @param code the id of the check or finding, or else {@code distance} or {@code jerk}
 * @param words the same for the middle of a sentence, such as "peak force (1700 N)"
 */
public record Limiter(String axis, String code, Optional<Measure> limit, String words) {
  static Limiter of(Reading reading) {
    Constraint constraint = reading.constraint();
    String subject =
        reading.result().map(ResultKind::label).map(English::inSentence).orElse(constraint.code());
    String unrated = reading.status() == Status.UNKNOWN ? " (more is not rated)" : "";
    return new Limiter(
        constraint.axis(),
        constraint.code(),
        reading.limit(),
        (reading.required() ? "the required " : "")
            + subject
            + reading.limit().map(limit -> " (" + limit + ")").orElse(unrated));
  }

  /** Returns the limiter of a figure that its own move cannot reach more of. */
  static Limiter ofMove(String axis, MoveFigure figure) {
    String code = figure == MoveFigure.SPEED ? "distance" : "jerk";
    return new Limiter(axis, code, Optional.empty(), "the move's " + code);
  }

  /** Returns the words, with the axis's name where it is not the one that was asked about. */
  public String wordsFor(String asked) {
    return axis.equals(asked) ? words : words + " of " + axis;
  }
}
