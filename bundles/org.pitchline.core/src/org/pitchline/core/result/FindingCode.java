package org.pitchline.core.result;

import java.util.List;
import java.util.Locale;

/** The findings of the core that are not checks. A check's finding has the check's id. */
public enum FindingCode {
  AUTO_CHOICE(Severity.INFO, "The part that `auto` chose."),
  SHORT_MOVE(Severity.INFO, "A move is too short to reach its speed."),
  TRACE_SMOOTHED(Severity.INFO, "A noisy trace was smoothed."),
  FIXED_RING(Severity.INFO, "With a fixed ring, the inertia must hold the travelling drive."),
  TRACE_COARSE(Severity.WARNING, "A trace has too few samples in a ramp to show how steep it is."),
  TRACE_NOISY(Severity.WARNING, "A peak of a trace depends on how its noise is smoothed."),
  TRACE_DISAGREES(Severity.WARNING, "Two columns of a trace show different motions."),
  TRACE_ENDS(Severity.WARNING, "A trace begins or ends at another speed than its neighbour."),
  SHORT_LIFE(Severity.WARNING, "A life is under 10 000 h, and no `require` sets another."),
  SHORT_STROKE(Severity.WARNING, "The duty covers less than one turn of the pinion."),
  NEEDS_BRAKE(Severity.WARNING, "The axis has a static load, and no brake is known."),
  HOLDING_OVERLOAD(Severity.WARNING, "Holding the load takes more than the continuous torque."),
  TORQUE_LIMIT_TOO_LOW(
      Severity.WARNING, "The cycle needs more motor torque than the parts after the motor carry."),
  STEP_UP_RATIO(Severity.WARNING, "A ratio is under 1, so the output turns faster than the motor."),
  UNSTATED_TILT(Severity.WARNING, "A body is off the axis, and nothing says how the shaft stands."),
  CARRIED_MASS(Severity.WARNING, "A carried mass is not known, so the carrier cannot pass."),
  MOUNTING_CLASS(Severity.WARNING, "The vendor does not list this mounting class for the part."),
  NOT_LISTED(Severity.WARNING, "The vendor does not list this gearbox for the rack or ring."),
  PIECE_NOT_OFFERED(Severity.WARNING, "A piece has whole teeth, but is not a length on offer."),
  BROKEN_PITCH(Severity.WARNING, "A length of the user's rack breaks the pitch at its joint."),
  NO_EFFECT(Severity.WARNING, "A statement reaches no result, check or order."),
  CUT_NOT_LAST(Severity.WARNING, "A cut piece is not the last one."),
  FREQUENT_STARTS(Severity.WARNING, "There are more than 5000 starts an hour."),
  CONTINUOUS_RUNNING(Severity.WARNING, "The gearbox runs more than 60 % of the time."),
  SET_TORQUE_LIMIT(Severity.WARNING, "The motor can overload the gearbox or the teeth."),
  HIGH_INERTIA_RATIO(Severity.WARNING, "The load's inertia is more than is advised for the motor."),
  PROVISIONAL_MOTOR(Severity.WARNING, "`auto` chose a motor without knowing every inertia."),
  UNDERCUT(Severity.WARNING, "The pinion's teeth are undercut."),
  THIN_TIP(Severity.WARNING, "The pinion's tips are thinner than a quarter of the module."),
  LOW_CONTACT_RATIO(Severity.WARNING, "The transverse contact ratio is under 1.2."),
  TEETH_NOT_RATED(Severity.WARNING, "The strength of a mesh cannot be worked out."),
  NO_CANDIDATE(Severity.ERROR, "No catalogue part passes for `auto`. The design fails."),
  STOP_NOT_POSSIBLE(
      Severity.ERROR, "Neither motor nor brake can make the emergency stop. The design fails."),
  IMPOSSIBLE_MOVE(Severity.ERROR, "The ramps of a move do not fit in its time."),
  IMPOSSIBLE_DUTY(Severity.ERROR, "A duty takes no time, or its steps do not go together."),
  IMPOSSIBLE_LOAD(Severity.ERROR, "The load is not stated, or cannot be shared as stated."),
  IMPOSSIBLE_PART(Severity.ERROR, "A part lacks a figure that it needs, or its figures conflict."),
  RATIO_NOT_OFFERED(Severity.ERROR, "The part does not come in this ratio, or needs one."),
  OPTION_NOT_OFFERED(
      Severity.ERROR,
      "The part does not come as the block describes it, or `auto` finds none that does."),
  PINION_MISMATCH(Severity.ERROR, "The gearbox's own pinion does not fit the rack or ring."),
  PIECE_SIZE(Severity.ERROR, "A piece has no whole teeth, or the ring has no such segment."),
  K2_NOT_LAST(Severity.ERROR, "A short ring segment is not the last one."),
  OVER_FULL_CIRCLE(Severity.ERROR, "The segments add up to more than a circle."),
  TOO_MANY_PIECES(Severity.ERROR, "The axis needs more than 10 000 pieces."),
  STATIONS_NOT_OFFERED(Severity.ERROR, "The index unit does not come with so many stations."),
  IMPOSSIBLE_TIMING(Severity.ERROR, "The index does not fit in the cycle."),
  IMPOSSIBLE_MESH(Severity.ERROR, "No gear has this geometry."),
  RESULT_OVERFLOW(Severity.ERROR, "The inputs are too large or too small to calculate with.");

  private final Severity severity;
  private final String meaning;

  FindingCode(Severity severity, String meaning) {
    this.severity = severity;
    this.meaning = meaning;
  }

  /** Returns the stable code. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns how much such a finding matters. */
  public Severity severity() {
    return severity;
  }

  /** Returns what it means, in a sentence. */
  public String meaning() {
    return meaning;
  }

  /** Returns a finding with this code. */
  public Finding at(Place place, String message, Remedy... remedies) {
    return new Finding(severity, id(), message, place, List.of(remedies));
  }
}
