package org.pitchline.core.sheet;

import org.pitchline.core.result.Finding;

/**
 * A reason for {@code auto} to pass over a part.
 *
 * @param excess the value over its limit, by which near misses are ranked
 */
public record Obstacle(Kind kind, Finding finding, double excess) {
  /** The excess of a miss that cannot be measured. */
  public static final double FAR = Double.MAX_VALUE;

  /** Why the part will not do. */
  public enum Kind {
    /** The part does not go with the input at all. */
    INVALID,
    FAILED,
    /** A strength or speed check is unknown. */
    UNKNOWN,
    /** Every check passes, but the life is under the floor. */
    SHORT_LIFE,
    /** Every check passes, but without the reserve that a choice of ours should have. */
    NO_RESERVE,
    /** A requirement fails or is unknown. */
    REQUIREMENT
  }
}
