package org.pitchline.core.motion;

import java.util.OptionalDouble;

/** The shape of a move from rest to rest. Every value is positive and in SI units. */
public sealed interface Profile {
  /** A trapezoid with a top speed, or a triangle where the move is too short to reach it. */
  record Trapezoid(double speed, Ramp accel, Ramp decel) implements Profile {}

  /** A jerk-limited move. */
  record JerkLimited(double speed, double accel, double decel, double jerk) implements Profile {}

  /** A trapezoid in a given time. Both ramp times are a third by default, decel follows accel. */
  record Timed(double time, OptionalDouble accel, OptionalDouble decel) implements Profile {}

  /** A cam law in a given time. */
  record Cam(double time, CamLaw law) implements Profile {}
}
