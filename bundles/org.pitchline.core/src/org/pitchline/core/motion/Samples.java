package org.pitchline.core.motion;

/**
 * A stretch of motion as samples in order of time. Samples with a weight integrate it; those of
 * weight zero mark its corners, where the peaks are.
 */
public interface Samples {
  /** Returns the number of samples. */
  int size();

  /** Returns the seconds from the start of the stretch to a sample. */
  double time(int index);

  /** Returns the seconds that a sample stands for. */
  double weight(int index);

  /** Returns the signed speed. */
  double speed(int index);

  /** Returns the signed acceleration. */
  double acceleration(int index);

  /** Returns the direction of travel: 1, -1, or 0 at rest. */
  double direction(int index);

  /** Returns the recorded outside load, positive towards increasing position. */
  default double outsideLoad(int index) {
    return 0;
  }

  /** Returns the size of the recorded friction. */
  default double friction(int index) {
    return 0;
  }

  /** Returns the recorded payload: a mass on a linear axis, an inertia on a rotary one. */
  default double payload(int index) {
    return 0;
  }

  /**
   * Tells whether each sample follows on from the one before. In the summary of a long trace, one
   * sample stands for instants from all over it, so only peaks and sums have a meaning.
   */
  default boolean isSequence() {
    return true;
  }
}
