package org.pitchline.core.teeth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.features.Accuracy;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Derived;

/**
 * How exactly the teeth alone position the load. Lengths are metres on the pitch line.
 *
 * @param error of the teeth without their joints; empty where it is not known
 * @param jointError what each joint adds; empty where it is not known
 * @param scale the axis's metres or radians for each metre on the pitch line
 */
public record Positioning(
    Grade grade,
    Alignment alignment,
    Optional<Derived> error,
    int joints,
    OptionalDouble jointError,
    Optional<Term> repeatability,
    double scale) {
  /**
   * Looks up the figures of a rack or ring. A pinion of a lower grade lowers the whole.
   *
   * @param length of the pitch line that the pieces cover; empty where there is no layout
   */
  public static Positioning of(
      Part part,
      Gearing gearing,
      GradeAndFinish track,
      PinionOrder pinion,
      Alignment alignment,
      OptionalDouble length,
      int joints,
      double scale) {
    Grade grade = track.grade() == Grade.PREMIUM ? pinion.make().grade() : Grade.STANDARD;
    Optional<Accuracy> accuracy = Accuracy.of(gearing.accuracy(), grade);
    Optional<Derived> error =
        length.isPresent()
            ? accuracy.flatMap(found -> error(Source.of(part), found, length.getAsDouble()))
            : Optional.empty();
    OptionalDouble repeatability =
        accuracy
            .map(
                found ->
                    found.angularRepeatability().isPresent()
                        ? OptionalDouble.of(found.angularRepeatability().getAsDouble() / scale)
                        : found.repeatability())
            .orElse(OptionalDouble.empty());
    Optional<Term> term =
        repeatability.isPresent()
            ? Optional.of(
                Term.of(
                    "R", "Repeatability of the grade", repeatability.getAsDouble(), DisplayUnit.UM))
            : Optional.empty();
    return new Positioning(
        grade,
        alignment,
        error,
        joints,
        accuracy.map(Accuracy::jointError).orElse(OptionalDouble.empty()),
        term,
        scale);
  }

  /** Returns these figures with another error of the pieces and of each joint. */
  public Positioning withError(Optional<Derived> pieces, OptionalDouble perJoint) {
    return new Positioning(grade, alignment, pieces, joints, perJoint, repeatability, scale);
  }

  /** A cumulative error grows with the length, but nothing better is promised for a shorter one. */
  private static Optional<Derived> error(Source source, Accuracy accuracy, double length) {
    if (accuracy.error().isEmpty()) {
      return Optional.empty();
    }
    double error = accuracy.error().getAsDouble();
    if (accuracy.errorLength().isEmpty()) {
      Term whole = Term.of("E", "Transmission error of the grade", error, DisplayUnit.UM);
      return Optional.of(new Derived(error, source, "E", List.of(whole)));
    }
    double stated = accuracy.errorLength().getAsDouble();
    return Optional.of(
        new Derived(
            error * Math.max(1, length / stated),
            length > stated ? Source.PITCHLINE : source,
            "E · max(1, L / L0)",
            List.of(
                Term.of("E", "Cumulative pitch error of the grade", error, DisplayUnit.UM),
                Term.of("L", "Length of the pitch line", length, DisplayUnit.MM),
                Term.of("L0", "Length that the error is stated for", stated, DisplayUnit.MM))));
  }
}
