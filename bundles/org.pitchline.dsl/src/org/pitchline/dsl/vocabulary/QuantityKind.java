package org.pitchline.dsl.vocabulary;

import java.util.List;

/** The kinds of quantity that properties take, each with the units that designers use for it. */
public enum QuantityKind {
  NUMBER("a plain number"),
  LENGTH("a length", "mm", "m"),
  MASS("a mass", "kg"),
  FORCE("a force", "N", "kN"),
  TORQUE("a torque", "Nm"),
  TIME("a time", "s", "ms", "h"),
  ANGLE("an angle", "deg", "rev"),
  REVOLUTIONS("a number of turns", "rev"),
  SPEED("a speed", "m/s", "mm/s", "m/min"),
  ANGULAR_SPEED("a speed of rotation", "rpm", "deg/s"),
  ACCELERATION("an acceleration", "m/s^2", "g"),
  ANGULAR_ACCELERATION("an angular acceleration", "rad/s^2", "deg/s^2"),
  JERK("a jerk", "m/s^3"),
  ANGULAR_JERK("an angular jerk", "rad/s^3", "deg/s^3"),
  INERTIA("an inertia", "kg*m^2", "kg*cm^2"),
  DENSITY("a density", "kg/m^3"),
  POWER("a power", "W", "kW");

  private final String noun;
  private final List<String> units;

  QuantityKind(String noun, String... units) {
    this.noun = noun;
    this.units = List.of(units);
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
