package org.pitchline.files.trace;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a column can hold, with its names in IDTA 02021 and the ones that drives give it. */
enum Signal {
  TIME("Time", "s", "Time", "s", "t timestamp zeit 时间 時間"),
  POSITION(
      "Position",
      "mm",
      "AngularPosition",
      "deg",
      "pos linearposition displacement angle weg winkel 位置 角度"),
  VELOCITY(
      "LinearVelocity",
      "m/s",
      "AngularVelocity",
      "rpm",
      "velocity vel velo speed linearspeed angularspeed geschwindigkeit 速度"),
  ACCELERATION(
      "LinearAcceleration",
      "m/s^2",
      "AngularAcceleration",
      "rad/s^2",
      "acceleration accel acc beschleunigung 加速度"),
  LOAD("LoadSideForce", "N", "LoadTorque", "Nm", "loadforce loadsidetorque"),
  FRICTION("FrictionForce", "N", "FrictionTorque", "Nm", "friction");

  /** A signal's name in the standard, and a unit that it can have. */
  record Form(String name, String unit) {}

  private final Form linear;
  private final Form rotary;
  private final List<String> otherNames;

  Signal(String linear, String linearUnit, String rotary, String rotaryUnit, String otherNames) {
    this.linear = new Form(linear, linearUnit);
    this.rotary = new Form(rotary, rotaryUnit);
    this.otherNames = List.of(otherNames.split(" "));
  }

  /** The signal that a column's name stands for, such as "linear_velocity" or "Axis1.ActPos". */
  static Optional<Signal> named(String name) {
    String last = key(name.substring(name.replaceFirst("\\.$", "").lastIndexOf('.') + 1));
    String bare = last.replaceAll("^(actual|act|ist|feedback)|(actualvalue|actual|feedback)$", "");
    for (Signal signal : values()) {
      if (signal.isStandard(bare) || signal.otherNames.contains(bare)) {
        return Optional.of(signal);
      }
    }
    return Optional.empty();
  }

  Form form(boolean isRotary) {
    return isRotary ? rotary : linear;
  }

  boolean isStandard(String name) {
    return isStandard(name, false) || isStandard(name, true);
  }

  boolean isStandard(String name, boolean isRotary) {
    return key(name).equals(key(form(isRotary).name()));
  }

  /** Whether the motion follows from this signal and the time. */
  boolean givesMotion() {
    return this == POSITION || this == VELOCITY;
  }

  private static String key(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "")
        .replace('İ', 'i')
        .replace('ı', 'i')
        .toLowerCase(Locale.ROOT);
  }
}
