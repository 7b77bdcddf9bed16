package org.pitchline.core.motion;

import org.pitchline.core.quantity.Quantity;

/**
 * One step of a duty, in SI units. On a linear axis distances are lengths, loads are forces and
 * payloads are masses; on a rotary axis they are angles, torques and inertias.
 */
public sealed interface Step {
  /** A move over a signed distance, against a resisting load. */
  record Move(double distance, Profile profile, double resistance, double payload)
      implements Step {}

  /** A standstill, during which a load is held. */
  record Dwell(double time, double held, double payload) implements Step {}

  /** A recorded profile. The name is the file as the user wrote it. */
  record Recorded(String name, Trace trace, double payload) implements Step {}

  /** A known load per drive. On a linear axis, an angular speed or a torque is the pinion's. */
  record Phase(double time, Quantity speed, Quantity load) implements Step {}
}
