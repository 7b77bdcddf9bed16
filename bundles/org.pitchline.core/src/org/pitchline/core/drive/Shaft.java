package org.pitchline.core.drive;

import java.util.OptionalDouble;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.teeth.PinionOrder;
import org.pitchline.core.teeth.Positioning;

/** The shaft through which a mechanism is driven. */
public sealed interface Shaft {
  /** Returns its radians for each metre or radian of the axis. */
  default double gain() {
    return 1;
  }

  /**
   * The shaft of a pinion.
   *
   * @param track the rack or ring
   * @param radius of the pinion's pitch circle
   * @param supported whether the pinion runs in bearings of its own
   * @param torqueLimit the most that the teeth are known to carry, at the pinion
   * @param meshStiffness that of the teeth along the axis, where it is known
   */
  record ToPinion(
      double gain,
      Part track,
      PinionOrder pinion,
      OptionalDouble radius,
      boolean supported,
      OptionalDouble torqueLimit,
      OptionalDouble meshStiffness,
      Positioning positioning)
      implements Shaft {}

  /** A shaft that turns the table itself. */
  record ToLoad(TableLoad table) implements Shaft {}

  /** The output of a unit, which has its own reducer. */
  record InUnit(RingUnit unit, boolean cover) implements Shaft {}
}
