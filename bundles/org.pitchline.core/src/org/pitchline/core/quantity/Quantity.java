package org.pitchline.core.quantity;

/** A value in SI units (angles in radians) with its dimension. */
public record Quantity(double value, Dimension dimension) {
  /** Standard gravity in m/s². */
  public static final double GRAVITY = 9.80665;

  /** One revolution in radians. */
  public static final double TURN = 2 * Math.PI;

  /** Returns the product. */
  public Quantity times(Quantity other) {
    return new Quantity(value * other.value, dimension.times(other.dimension));
  }

  /** Returns the quotient. */
  public Quantity over(Quantity other) {
    return new Quantity(value / other.value, dimension.over(other.dimension));
  }
}
