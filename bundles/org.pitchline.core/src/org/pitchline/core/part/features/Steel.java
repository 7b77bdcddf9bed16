package org.pitchline.core.part.features;

import java.util.OptionalDouble;

/**
 * The steel of a pinion or rack.
 *
 * @param ownFlankLimit a maker's σHlim in Pa, in place of the class's
 * @param ownRootLimit a maker's σFlim in Pa, in place of the class's
 */
public record Steel(SteelClass kind, OptionalDouble ownFlankLimit, OptionalDouble ownRootLimit) {
  /** Returns a steel with the limits of its class. */
  public static Steel of(SteelClass kind) {
    return new Steel(kind, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Returns the σHlim that counts. */
  public double flankLimit() {
    return ownFlankLimit.orElse(kind.flankLimit());
  }

  /** Returns the σFlim that counts. */
  public double rootLimit() {
    return ownRootLimit.orElse(kind.rootLimit());
  }
}
