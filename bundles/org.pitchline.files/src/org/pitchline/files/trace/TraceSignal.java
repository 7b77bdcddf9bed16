package org.pitchline.files.trace;

import static org.pitchline.core.quantity.Dimension.ANGLE;
import static org.pitchline.core.quantity.Dimension.ANGULAR_ACCELERATION;
import static org.pitchline.core.quantity.Dimension.ANGULAR_SPEED;
import static org.pitchline.core.quantity.Dimension.FORCE;
import static org.pitchline.core.quantity.Dimension.LENGTH;
import static org.pitchline.core.quantity.Dimension.SPEED;
import static org.pitchline.core.quantity.Dimension.TORQUE;

import java.util.Optional;
import org.pitchline.core.quantity.Dimension;

/** What a column can hold, with its names in IDTA 02021 for a linear and for a rotary axis. */
enum TraceSignal {
  TIME(new Form("Time", "s", Dimension.TIME), new Form("Time", "s", Dimension.TIME)),
  POSITION(new Form("Position", "mm", LENGTH), new Form("AngularPosition", "deg", ANGLE)),
  VELOCITY(
      new Form("LinearVelocity", "m/s", SPEED), new Form("AngularVelocity", "rpm", ANGULAR_SPEED)),
  ACCELERATION(
      new Form("LinearAcceleration", "m/s^2", Dimension.ACCELERATION),
      new Form("AngularAcceleration", "rad/s^2", ANGULAR_ACCELERATION)),
  LOAD(new Form("LoadSideForce", "N", FORCE), new Form("LoadTorque", "Nm", TORQUE)),
  FRICTION(new Form("FrictionForce", "N", FORCE), new Form("FrictionTorque", "Nm", TORQUE)),
  MASS(new Form("LoadMass", "kg", Dimension.MASS), new Form("LoadMass", "kg", Dimension.MASS)),
  INERTIA(null, new Form("MomentOfInertiaOfLoad", "kg*m^2", Dimension.INERTIA)),
  RADIAL_FORCE(null, new Form("RadialForce", "N", FORCE)),
  AXIAL_FORCE(null, new Form("AxialForce", "N", FORCE)),
  RADIAL_ARM(null, new Form("LeverArmRadialForce", "mm", LENGTH)),
  AXIAL_ARM(null, new Form("LeverArmAxialForce", "mm", LENGTH));

  /** A signal's name in the standard, with a unit to give as an example. */
  record Form(String name, String unit, Dimension dimension) {}

  private final Form linear;
  private final Form rotary;

  TraceSignal(Form linear, Form rotary) {
    this.linear = linear;
    this.rotary = rotary;
  }

  /** Its form on one kind of axis; empty if that kind has no such signal. */
  Optional<Form> form(boolean isRotary) {
    return Optional.ofNullable(isRotary ? rotary : linear);
  }

  boolean fits(Dimension dimension, boolean isRotary) {
    return form(isRotary).filter(form -> form.dimension().equals(dimension)).isPresent();
  }

  /** Whether the motion follows from this signal and the time. */
  boolean givesMotion() {
    return this == POSITION || this == VELOCITY;
  }

  boolean isMotion() {
    return givesMotion() || this == ACCELERATION;
  }
}
