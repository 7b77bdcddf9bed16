package org.pitchline.core.spec;

/** An axis that a servo drives through a duty. */
public sealed interface AxisSpec extends Spec permits LinearSpec, RotarySpec {
  /** Returns how it is used and mounted. */
  Service service();

  /** Returns what lies between the motor and the teeth. */
  DriveTrain drive();
}
