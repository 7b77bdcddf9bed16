package org.pitchline.core.motion;

import java.util.List;

/**
 * The largest loads that a rotary trace records on the bearing of its axis, each as a size.
 *
 * @param radialArm the longest lever arm of the radial force; 0 where none is recorded
 * @param mass what the axis carries besides its own mass
 */
public record RecordedBearingLoad(
    double radial, double radialArm, double axial, double axialArm, double mass) {
  /** No load. */
  public static final RecordedBearingLoad NONE = new RecordedBearingLoad(0, 0, 0, 0, 0);

  /** Returns the largest of each load over the traces of a duty. */
  public static RecordedBearingLoad of(List<Step> duty) {
    RecordedBearingLoad largest = NONE;
    for (Step step : duty) {
      if (step instanceof Step.Recorded recorded) {
        largest = largest.max(recorded.trace().bearingLoad());
      }
    }
    return largest;
  }

  private RecordedBearingLoad max(RecordedBearingLoad other) {
    return new RecordedBearingLoad(
        Math.max(radial, other.radial),
        Math.max(radialArm, other.radialArm),
        Math.max(axial, other.axial),
        Math.max(axialArm, other.axialArm),
        Math.max(mass, other.mass));
  }
}
