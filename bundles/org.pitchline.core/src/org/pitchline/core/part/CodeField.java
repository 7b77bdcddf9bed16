package org.pitchline.core.part;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;

/** An open field of an order code, with the value that a design gives it. */
public sealed interface CodeField {
  /** The grade and the finish. */
  record Make(Grade grade, Finish finish) implements CodeField {}

  /** A rack piece: its length in metres, and whether it has bottom taps. */
  record Bar(double length, boolean bottom) implements CodeField {}

  /** A ring segment's angle in radians. */
  record Arc(double angle) implements CodeField {}

  /** The ratio of a reducer. */
  record Ratio(double ratio) implements CodeField {}

  /** What is known of the motor: its flange code and its shaft in metres. */
  record MotorFit(Optional<String> flange, OptionalDouble shaft) implements CodeField {}

  /** Whether the part's one accessory, a lubricator or a cover, is wanted. */
  record Accessory(boolean wanted) implements CodeField {}
}
