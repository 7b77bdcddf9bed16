package org.pitchline.core.selection;

import java.util.Comparator;
import java.util.Optional;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/**
 * How far a drive falls short of one that passes every check with reserve. The search takes the
 * drive with the lowest penalty, and among equals the smallest.
 *
 * <p>A drive's penalty is the sum over its three stages. Each step below is more than the three
 * stages can gather of the steps before it, so a worse kind of shortfall always outweighs.
 */
final class Penalty {
  static final double NONE = 0;

  /** It passes, but the motor has too little reserve or too much inertia to drive. */
  static final double TIGHT = 1;

  /** A missing figure leaves a check unknown. */
  static final double OPEN = 4;

  /** Nothing shows that a named part is strong enough, or that it fits. */
  static final double DOUBTFUL = 16;

  /** A named part fails. The other parts are still chosen, so that its own message can be read. */
  static final double FAILS = 64;

  static final double RULED_OUT = Double.POSITIVE_INFINITY;

  /** What a stage's part has to do with the choice. */
  enum Role {
    /** It is on {@code auto}. */
    CHOSEN,
    /** It is a named motor behind a gearbox on {@code auto}, whose ratio should suit it. */
    SUITED,
    /** It is named, and the choice of another part changes its load. */
    NAMED,
    /** It is named, and no choice changes its load. */
    UNAFFECTED
  }

  private Penalty() {}

  /** Returns the penalty of one stage. */
  static double of(Sheet sheet, Role role) {
    double worst = NONE;
    double tight = NONE;
    for (Obstacle obstacle : sheet.obstacles()) {
      if (obstacle.kind() == Obstacle.Kind.NO_RESERVE) {
        tight = Math.max(tight, of(obstacle, role));
      } else {
        worst = Math.max(worst, of(obstacle, role));
      }
    }
    return worst < FAILS ? worst + tight : worst;
  }

  static double of(Obstacle obstacle, Role role) {
    if (role == Role.UNAFFECTED) {
      return obstacle.kind() == Obstacle.Kind.INVALID ? RULED_OUT : NONE;
    }
    if (role == Role.CHOSEN && obstacle.rulesOut()) {
      return RULED_OUT;
    }
    return switch (obstacle.kind()) {
      case INVALID, REQUIREMENT -> RULED_OUT;
      case FAILED -> role == Role.SUITED ? graded(FAILS, obstacle.excess()) : FAILS;
      case UNKNOWN -> DOUBTFUL;
      case OPEN -> OPEN;
      case NO_RESERVE -> role == Role.NAMED ? NONE : graded(TIGHT, obstacle.excess());
      case SHORT_LIFE -> NONE;
    };
  }

  /** Adds a fraction that grows with the excess, so that of two shortfalls the smaller wins. */
  static double graded(double step, double excess) {
    return step + Math.max(0, Math.min(0.99, 1 - 1 / excess));
  }

  /** Returns the obstacle that costs most. Of those that cost the same, one that is measured. */
  static Optional<Obstacle> worst(Sheet sheet, Role role) {
    return sheet.obstacles().stream()
        .filter(obstacle -> of(obstacle, role) > NONE)
        .max(
            Comparator.<Obstacle>comparingDouble(obstacle -> of(obstacle, role))
                .thenComparingDouble(Penalty::weight));
  }

  /**
   * A life falls with the 10/3 power of the load, so its large excess must not hide an overload.
   */
  private static double weight(Obstacle obstacle) {
    return obstacle.kind() == Obstacle.Kind.SHORT_LIFE
        ? 0
        : obstacle.excess() == Obstacle.FAR ? 1 : obstacle.excess();
  }
}
