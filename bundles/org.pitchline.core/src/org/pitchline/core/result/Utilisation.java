package org.pitchline.core.result;

import java.util.List;
import java.util.OptionalDouble;

/** How hard a part works. */
public final class Utilisation {

  private Utilisation() {}

  /** Returns the highest utilisation among the strength and speed checks. */
  public static OptionalDouble highest(List<Check> checks) {
    return checks.stream()
        .filter(check -> !check.required() && check.result().nature() != ResultKind.Nature.FIT)
        .flatMapToDouble(check -> check.utilisation().stream())
        .max();
  }
}
