package org.pitchline.dsl.vocabulary;

/** The values that a property may have, in SI units. */
public enum Range {
  ANY("any value"),
  NOT_ZERO("other than zero"),
  NOT_NEGATIVE("zero or more"),
  POSITIVE("more than zero"),
  /** A factor that may only add to a load. */
  AT_LEAST_ONE("1 or more"),
  COUNT("a whole number from 1 to 1000000"),
  SHARE("more than 0 % and at most 100 %"),
  /** From level to upright. */
  SLOPE("from 0 deg to 90 deg"),
  /** From upright to upside down. */
  HALF_TURN("from 0 deg to 180 deg"),
  /** An angle short of a right angle, or none. */
  BELOW_RIGHT_ANGLE("0 deg or more and less than 90 deg"),
  ACUTE("more than 0 deg and less than 90 deg"),
  /** A part of a circle, or all of it. */
  ARC("more than 0 deg and at most 360 deg");

  private static final double ROUNDING = 1e-9;
  private static final double RIGHT_ANGLE = Math.PI / 2;

  private final String description;

  Range(String description) {
    this.description = description;
  }

  /** Returns the words that complete "must be". */
  public String description() {
    return description;
  }

  /** Returns whether a value is in the range, allowing for rounding at an included end. */
  public boolean contains(double value) {
    return switch (this) {
      case ANY -> true;
      case NOT_ZERO -> value != 0;
      case NOT_NEGATIVE -> value >= 0;
      case POSITIVE -> value > 0;
      case AT_LEAST_ONE -> value >= 1 - ROUNDING;
      case COUNT -> Math.abs(value - Math.rint(value)) < ROUNDING && value > 0.5 && value <= 1e6;
      case SHARE -> isUpTo(value, 1);
      case SLOPE -> value == 0 || isUpTo(value, RIGHT_ANGLE);
      case HALF_TURN -> value == 0 || isUpTo(value, Math.PI);
      case BELOW_RIGHT_ANGLE -> value == 0 || ACUTE.contains(value);
      case ACUTE -> value > 0 && value < RIGHT_ANGLE - ROUNDING;
      case ARC -> isUpTo(value, 2 * Math.PI);
    };
  }

  private static boolean isUpTo(double value, double most) {
    return value > 0 && value <= most + ROUNDING;
  }
}
