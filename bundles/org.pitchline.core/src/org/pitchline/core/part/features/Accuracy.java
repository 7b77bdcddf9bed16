package org.pitchline.core.part.features;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The published accuracy of one grade of a rack or ring. Lengths are metres on the pitch line.
 *
 * @param error the ± transmission error of a single piece
 * @param errorLength the length that the error is stated for, where it is a cumulative pitch error
 * @param jointError what each joint adds
 * @param angularRepeatability in radians, where the vendor states it as an angle
 */
public record Accuracy(
    Grade grade,
    OptionalDouble error,
    OptionalDouble errorLength,
    OptionalDouble jointError,
    OptionalDouble repeatability,
    OptionalDouble angularRepeatability) {
  /** Finds the figures of one grade. */
  public static Optional<Accuracy> of(List<Accuracy> grades, Grade grade) {
    return grades.stream().filter(accuracy -> accuracy.grade == grade).findFirst();
  }
}
