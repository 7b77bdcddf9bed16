package org.pitchline.core.recording;

import java.util.OptionalInt;

/**
 * The motion as one column shows it, with the noise smoothed out.
 *
 * @param window the widest window in seconds; 0 where nothing was smoothed
 * @param speedError how far the noise that is left can move the speed
 * @param error the same for the acceleration
 * @param rawError the same before smoothing, which tells how clean the column is
 * @param certainPeak the largest acceleration that noise cannot account for
 * @param unresolvedRow the peak of the steepest ramp that is too short to be measured
 * @param drowned whether even the widest window leaves too much noise to see the ramps
 */
record ColumnEstimate(
    MotionColumn column,
    double[] speed,
    double[] acceleration,
    double window,
    double speedError,
    double error,
    double rawError,
    double certainPeak,
    OptionalInt unresolvedRow,
    boolean drowned) {
  boolean isResolved() {
    return unresolvedRow.isEmpty() && !drowned;
  }
}
