package org.pitchline.core.sheet;

import org.pitchline.core.result.Finding;

/**
 * A reason for {@code auto} to prefer another part.
 *
 * @param excess the value over its limit, by which near misses are ranked
 */
public record Obstacle(Kind kind, Finding finding, double excess) {
  /** The excess of a miss that cannot be measured. */
  public static final double FAR = Double.MAX_VALUE;

  /** What speaks against the part. */
  public enum Kind {
    /** It does not go with the input at all. */
    INVALID,
    /** A check fails. */
    FAILED,
    /** A requirement fails, or its result cannot be worked out. */
    REQUIREMENT,
    /** Nothing shows that it is strong or fast enough. */
    UNKNOWN,
    /** Every check passes, but the life is under the floor. */
    SHORT_LIFE,
    /** It is strong enough as far as is known, but a missing figure leaves a check unknown. */
    OPEN,
    /** Every check passes, but without the reserve that a choice of ours should have. */
    NO_RESERVE
  }

  /** Tells whether {@code auto} must not choose the part, whatever else there is. */
  public boolean rulesOut() {
    return kind != Kind.OPEN && kind != Kind.NO_RESERVE;
  }
}
