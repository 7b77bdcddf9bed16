package org.pitchline.core.spec;

import java.util.List;
import org.pitchline.core.motion.Step;

/** An axis that a servo drives through a duty. */
public sealed interface AxisSpec extends Spec permits LinearSpec, RotarySpec {
  /** Returns how it is used and mounted. */
  Service service();

  /** Returns what lies between the motor and the teeth. */
  DriveTrain drive();

  /** Calls the visitor's method for what moves the load. */
  <T> T accept(DriveVisitor<T> visitor);

  /** Returns the same axis on another duty. */
  AxisSpec withDuty(List<Step> duty);
}
