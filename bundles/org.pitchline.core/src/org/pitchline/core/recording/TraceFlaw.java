package org.pitchline.core.recording;

/**
 * A reason why the true loads may be higher than a trace shows.
 *
 * @param text what is wrong and what to do, worded to follow the name of the trace
 */
public record TraceFlaw(Kind kind, String text) {
  /** The kinds of flaw. */
  public enum Kind {
    /** A ramp is too short for the time between the samples. */
    COARSE,
    /** A peak depends on the window that the noise is smoothed over. */
    NOISY,
    /** Two columns show different motions. */
    DISAGREEING,
    /** The speed at an end differs from that of the step beside it. */
    OPEN_ENDED
  }
}
