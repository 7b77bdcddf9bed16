package org.pitchline.core.optimize;

import java.util.Optional;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;

/**
 * How one variant of an axis stands against one constraint.
 *
 * @param result what is limited; empty for a finding that has no figure
 * @param required whether the user set the limit with {@code require}
 */
record Reading(
    Constraint constraint,
    Status status,
    Optional<ResultKind> result,
    boolean required,
    Optional<Measure> value,
    Bound bound,
    Optional<Measure> limit) {

  boolean passes() {
    return status == Status.PASS;
  }

  /** Returns the logarithm of the utilisation: 0 on the limit. It is not finite without figures. */
  double excess() {
    if (value.isEmpty() || limit.isEmpty()) {
      return Double.NaN;
    }
    double over = Math.log(value.get().si() / limit.get().si());
    return bound == Bound.AT_MOST ? over : -over;
  }

  /** Returns this reading with another verdict and limit. */
  Reading judged(Status verdict, Optional<Measure> against) {
    return new Reading(constraint, verdict, result, required, value, bound, against);
  }
}
