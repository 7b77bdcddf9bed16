package org.pitchline.core.motion;

import java.util.Optional;

/**
 * The columns of a recorded profile in SI units, all of one length of at least two. Time rises
 * strictly, and a position or a velocity is present. The arrays are handed over, not copied.
 *
 * @param outsideLoad positive where it pushes towards increasing position
 * @param friction resists the motion, whatever its sign
 * @param payload a mass or an inertia that the axis carries besides its own
 */
public record TraceColumns(
    boolean rotary,
    double[] time,
    Optional<double[]> position,
    Optional<double[]> velocity,
    Optional<double[]> acceleration,
    Optional<double[]> outsideLoad,
    Optional<double[]> friction,
    Optional<double[]> payload,
    RecordedBearingLoad bearingLoad) {
  /** Makes the columns of a trace that records neither a payload nor a load on the bearing. */
  public TraceColumns(
      boolean rotary,
      double[] time,
      Optional<double[]> position,
      Optional<double[]> velocity,
      Optional<double[]> acceleration,
      Optional<double[]> outsideLoad,
      Optional<double[]> friction) {
    this(
        rotary,
        time,
        position,
        velocity,
        acceleration,
        outsideLoad,
        friction,
        Optional.empty(),
        RecordedBearingLoad.NONE);
  }

  boolean hasLoads() {
    return outsideLoad.isPresent()
        || payload.isPresent()
        || !bearingLoad.equals(RecordedBearingLoad.NONE);
  }
}
