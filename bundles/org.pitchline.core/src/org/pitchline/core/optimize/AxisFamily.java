package org.pitchline.core.optimize;

import java.util.List;
import java.util.Set;
import org.pitchline.core.spec.AxisSpec;

/**
 * An axis that is to be optimised, among those that a change to it can reach.
 *
 * @param others the other axes of its machine, of which those that carry it are sized again
 * @param sharingDuty the names of the others whose duty changes with this one's
 */
public record AxisFamily(AxisSpec axis, List<AxisSpec> others, Set<String> sharingDuty) {
  /** Returns the family of an axis that bears on no other. */
  public static AxisFamily alone(AxisSpec axis) {
    return new AxisFamily(axis, List.of(), Set.of());
  }
}
