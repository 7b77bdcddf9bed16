package org.pitchline.core.result;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** How hard a part works. */
public final class Utilisation {
  /** Results that say whether something fits, and not how hard it works. */
  private static final Set<ResultKind> FITS =
      EnumSet.of(
          ResultKind.DUTY_RANGE,
          ResultKind.RACK_LENGTH,
          ResultKind.USABLE_ANGLE,
          ResultKind.PARALLELISM,
          ResultKind.RUNOUT,
          ResultKind.SIDE_PARALLELISM,
          ResultKind.JOINT_STEP,
          ResultKind.CENTRE_OFFSET,
          ResultKind.SHAFT);

  private Utilisation() {}

  /** Returns the highest utilisation among the strength and speed checks. */
  public static OptionalDouble highest(List<Check> checks) {
    return checks.stream()
        .filter(check -> !check.required() && !FITS.contains(check.result()))
        .flatMapToDouble(check -> check.utilisation().stream())
        .max();
  }
}
