package org.pitchline.dsl.vocabulary;

import java.util.Locale;
import java.util.Optional;

/** Whether a duty is in lengths or in angles. */
public enum Travel {
  LINEAR,
  ROTARY;

  /** Returns the travel that a kind of quantity belongs to; none for a time. */
  public static Optional<Travel> of(QuantityKind kind) {
    return switch (kind) {
      case LENGTH, SPEED, ACCELERATION, JERK, FORCE, MASS -> Optional.of(LINEAR);
      case ANGLE, ANGULAR_SPEED, ANGULAR_ACCELERATION, ANGULAR_JERK, TORQUE, INERTIA ->
          Optional.of(ROTARY);
      default -> Optional.empty();
    };
  }

  /** Returns whether a duty of this travel can hold a kind of quantity. */
  public boolean allows(QuantityKind kind) {
    return of(kind).orElse(this) == this;
  }

  /** Returns the word for it in a message. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
