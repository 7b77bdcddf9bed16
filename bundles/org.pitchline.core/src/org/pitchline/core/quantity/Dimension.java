package org.pitchline.core.quantity;

import java.util.Optional;

/** The exponents of the base dimensions. Angle is one of them, so that rpm is never read as 1/s. */
public record Dimension(int length, int mass, int time, int angle, int current) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(1, 0, 0, 0);
  public static final Dimension MASS = new Dimension(0, 1, 0, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1, 0);
  public static final Dimension ANGLE = new Dimension(0, 0, 0, 1);
  public static final Dimension SPEED = LENGTH.over(TIME);
  public static final Dimension ACCELERATION = SPEED.over(TIME);
  public static final Dimension JERK = ACCELERATION.over(TIME);
  public static final Dimension ANGULAR_SPEED = ANGLE.over(TIME);
  public static final Dimension ANGULAR_ACCELERATION = ANGULAR_SPEED.over(TIME);
  public static final Dimension ANGULAR_JERK = ANGULAR_ACCELERATION.over(TIME);
  public static final Dimension FORCE = MASS.times(ACCELERATION);
  public static final Dimension TORQUE = FORCE.times(LENGTH);
  public static final Dimension POWER = TORQUE.over(TIME);
  public static final Dimension INERTIA = MASS.times(LENGTH.pow(2));
  public static final Dimension DENSITY = MASS.over(LENGTH.pow(3));
  public static final Dimension VISCOSITY = LENGTH.pow(2).over(TIME);
  public static final Dimension TORSIONAL_STIFFNESS = TORQUE.over(ANGLE);
  public static final Dimension STIFFNESS = FORCE.over(LENGTH);
  public static final Dimension STRESS = STIFFNESS.over(LENGTH);
  public static final Dimension FREQUENCY = NONE.over(TIME);
  public static final Dimension CURRENT = new Dimension(0, 0, 0, 0, 1);
  public static final Dimension VOLTAGE = POWER.over(CURRENT);

  /** Returns a mechanical dimension. */
  public Dimension(int length, int mass, int time, int angle) {
    this(length, mass, time, angle, 0);
  }

  /** Returns the dimension of a product. */
  public Dimension times(Dimension other) {
    return new Dimension(
        length + other.length,
        mass + other.mass,
        time + other.time,
        angle + other.angle,
        current + other.current);
  }

  /** Returns the dimension of a quotient. */
  public Dimension over(Dimension other) {
    return times(other.pow(-1));
  }

  /** Returns the dimension of a whole power. */
  public Dimension pow(int exponent) {
    return new Dimension(
        length * exponent, mass * exponent, time * exponent, angle * exponent, current * exponent);
  }

  /** Returns the dimension of a square root, which exists where every exponent is even. */
  public Optional<Dimension> sqrt() {
    var root = new Dimension(length / 2, mass / 2, time / 2, angle / 2, current / 2);
    return root.pow(2).equals(this) ? Optional.of(root) : Optional.empty();
  }

  // Written out because the generated forms cost the command line a method-handle bootstrap.
  @Override
  public boolean equals(Object other) {
    return other instanceof Dimension that
        && length == that.length
        && mass == that.mass
        && time == that.time
        && angle == that.angle
        && current == that.current;
  }

  @Override
  public int hashCode() {
    return (((length * 31 + mass) * 31 + time) * 31 + angle) * 31 + current;
  }
}
