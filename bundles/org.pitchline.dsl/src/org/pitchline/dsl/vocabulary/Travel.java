package org.pitchline.dsl.vocabulary;

import java.util.List;
import java.util.Optional;

/** Whether a duty is in lengths or in angles. */
public enum Travel {
  LINEAR(
      "linear",
      QuantityKind.LENGTH,
      QuantityKind.SPEED,
      QuantityKind.ACCELERATION,
      QuantityKind.JERK,
      QuantityKind.FORCE,
      QuantityKind.MASS),
  ROTARY(
      "rotary",
      QuantityKind.ANGLE,
      QuantityKind.ANGULAR_SPEED,
      QuantityKind.ANGULAR_ACCELERATION,
      QuantityKind.ANGULAR_JERK,
      QuantityKind.TORQUE,
      QuantityKind.INERTIA);

  private final String adjective;
  private final List<QuantityKind> kinds;

  Travel(String adjective, QuantityKind... kinds) {
    this.adjective = adjective;
    this.kinds = List.of(kinds);
  }

  /** Returns the travel that a kind of quantity belongs to; none for a time. */
  public static Optional<Travel> of(QuantityKind kind) {
    if (LINEAR.kinds.contains(kind)) {
      return Optional.of(LINEAR);
    }
    return ROTARY.kinds.contains(kind) ? Optional.of(ROTARY) : Optional.empty();
  }

  /** Returns whether a duty of this travel can hold a kind of quantity. */
  public boolean allows(QuantityKind kind) {
    return of(kind).orElse(this) == this;
  }

  /** Returns the word for it in a message. */
  public String adjective() {
    return adjective;
  }
}
