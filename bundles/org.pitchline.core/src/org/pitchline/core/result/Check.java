package org.pitchline.core.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Measure;

/**
 * A result compared with a limit.
 *
 * @param required whether the limit is a {@code require} of the user's
 * @param value empty where it cannot be worked out
 * @param limit the figure that decided the verdict; empty where the rating is missing
 * @param usersLimit whether the limit rests on a figure that the user supplied
 * @param place what the check is about
 */
public record Check(
    ResultKind result,
    boolean required,
    Status status,
    Optional<Measure> value,
    Bound bound,
    Optional<Measure> limit,
    boolean usersLimit,
    Place place) {
  /** Returns the same comparison with another verdict. */
  public Check withStatus(Status other) {
    return new Check(result, required, other, value, bound, limit, usersLimit, place);
  }

  /** Returns the result's name, after {@code require_} for a requirement. */
  public String id() {
    return required ? "require_" + result.id() : result.id();
  }

  /** Returns how much of the limit is used; above 1 it is broken. Empty without both figures. */
  public OptionalDouble utilisation() {
    if (value.isEmpty() || limit.isEmpty()) {
      return OptionalDouble.empty();
    }
    double used =
        bound == Bound.AT_MOST
            ? value.get().si() / limit.get().si()
            : limit.get().si() / value.get().si();
    return Double.isFinite(used) && used >= 0 ? OptionalDouble.of(used) : OptionalDouble.empty();
  }
}
