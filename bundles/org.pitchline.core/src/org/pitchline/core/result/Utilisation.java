package org.pitchline.core.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How hard a part works. */
public final class Utilisation {

  private Utilisation() {}

  /** Returns the highest utilisation among the strength and speed checks. */
  public static OptionalDouble highest(List<Check> checks) {
    return mostUsed(checks).map(Check::utilisation).orElse(OptionalDouble.empty());
  }

  /** Returns the strength or speed check with the highest utilisation. */
  public static Optional<Check> mostUsed(List<Check> checks) {
    return checks.stream()
        .filter(
            check ->
                !check.required()
                    && check.result().nature() != ResultKind.Nature.FIT
                    && check.utilisation().isPresent())
        .max(Comparator.comparingDouble(check -> check.utilisation().getAsDouble()));
  }

  /** Drops a top speed that passes. Racks share one limit, which would hide how they differ. */
  public static List<Check> telling(List<Check> checks) {
    return checks.stream()
        .filter(check -> check.result() != ResultKind.PEAK_SPEED || check.status() != Status.PASS)
        .toList();
  }
}
