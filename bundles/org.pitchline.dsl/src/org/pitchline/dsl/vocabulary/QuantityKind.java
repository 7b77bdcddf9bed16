package org.pitchline.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.DisplayUnit;

/** The kinds of quantity that properties take, each with the units that designers use for it. */
public enum QuantityKind {
  NUMBER(Dimension.NONE, "a plain number"),
  LENGTH(Dimension.LENGTH, "a length", "mm", "m"),
  MASS(Dimension.MASS, "a mass", "kg"),
  FORCE(Dimension.FORCE, "a force", "N", "kN"),
  TORQUE(Dimension.TORQUE, "a torque", "Nm"),
  TIME(Dimension.TIME, "a time", "s", "ms", "h"),
  ANGLE(Dimension.ANGLE, "an angle", "deg", "rev"),
  REVOLUTIONS(Dimension.ANGLE, "a number of turns", "rev"),
  SPEED(Dimension.SPEED, "a speed", "m/s", "mm/s", "m/min"),
  ANGULAR_SPEED(Dimension.ANGULAR_SPEED, "a speed of rotation", "rpm", "deg/s"),
  ACCELERATION(Dimension.ACCELERATION, "an acceleration", "m/s^2", "g"),
  ANGULAR_ACCELERATION(
      Dimension.ANGULAR_ACCELERATION, "an angular acceleration", "rad/s^2", "deg/s^2"),
  JERK(Dimension.JERK, "a jerk", "m/s^3"),
  ANGULAR_JERK(Dimension.ANGULAR_JERK, "an angular jerk", "rad/s^3", "deg/s^3"),
  INERTIA(Dimension.INERTIA, "an inertia", "kg*m^2", "kg*cm^2"),
  DENSITY(Dimension.DENSITY, "a density", "kg/m^3"),
  POWER(Dimension.POWER, "a power", "W", "kW"),
  VOLTAGE(Dimension.VOLTAGE, "a voltage", "V"),
  STRESS(Dimension.STRESS, "a stress", "MPa", "N/mm^2"),
  STIFFNESS(Dimension.STIFFNESS, "a stiffness", "N/um"),
  TORSIONAL_STIFFNESS(
      Dimension.TORSIONAL_STIFFNESS, "a torsional stiffness", "Nm/arcmin", "Nm/rad"),
  FREQUENCY(Dimension.FREQUENCY, "a frequency", "Hz"),
  ENERGY(Dimension.TORQUE, "an energy", "J", "kJ"),
  VISCOSITY(Dimension.VISCOSITY, "a viscosity", "mm^2/s");

  private final Dimension dimension;
  private final String noun;
  private final List<String> units;

  QuantityKind(Dimension dimension, String noun, String... units) {
    this.dimension = dimension;
    this.noun = noun;
    this.units = List.of(units);
  }

  /** Returns the kind with a dimension, if there is a word for it. */
  public static Optional<QuantityKind> of(Dimension dimension) {
    return Stream.of(values()).filter(kind -> kind.dimension.equals(dimension)).findFirst();
  }

  /** Returns the kind of what the core shows in a unit. */
  public static QuantityKind of(DisplayUnit unit) {
    return switch (unit) {
      case REV -> REVOLUTIONS;
      case J -> ENERGY;
      default -> of(unit.dimension()).orElseThrow();
    };
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Returns the words for it in a message, with their article. */
  public String noun() {
    return noun;
  }

  /** Returns its usual units as they are typed, the most usual first. */
  public List<String> units() {
    return units;
  }
}
