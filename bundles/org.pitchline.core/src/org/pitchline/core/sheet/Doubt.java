package org.pitchline.core.sheet;

import org.pitchline.core.result.Bound;

/** Why a result cannot pass a check, and on which side of it the true value lies. */
public record Doubt(String reason, Side truth) {
  /** Where the true value lies. */
  public enum Side {
    HIGHER,
    LOWER,
    EITHER
  }

  /** Returns the doubt on a value that leaves something out, such as a torque without the rotor. */
  public static Doubt tooLow(String reason) {
    return new Doubt(reason, Side.HIGHER);
  }

  /**
   * Returns the doubt on a value that is too hopeful, such as a life without the table's weight.
   */
  public static Doubt tooHigh(String reason) {
    return new Doubt(reason, Side.LOWER);
  }

  /** Returns the doubt on a value that may be off either way. */
  public static Doubt open(String reason) {
    return new Doubt(reason, Side.EITHER);
  }

  /** Tells whether the true value could give another verdict than this one on a limit. */
  boolean couldOverturn(Bound bound, boolean holds) {
    boolean underLimit = holds == (bound == Bound.AT_MOST);
    return truth == Side.EITHER || underLimit == (truth == Side.HIGHER);
  }
}
