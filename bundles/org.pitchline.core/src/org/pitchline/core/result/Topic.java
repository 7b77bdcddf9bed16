package org.pitchline.core.result;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.part.PartKind;

/** The statement of a spec that a finding is about. */
public enum Topic {
  /** The spec as a whole: its name. */
  AXIS,
  /** The duty; with an index, one of its steps. */
  DUTY,
  STROKE,

  /** With an index, one of the carried axes. */
  CARRIES,
  LOAD_SHARE,
  MOUNTING,
  EMERGENCY_STOP,
  RADIAL_LOAD,
  AXIAL_LOAD,
  RACK,
  RING,
  UNIT,
  PINION,
  GEARBOX,
  MOTOR,
  /** With an index, one of the requirements. */
  REQUIRE,
  STATIONS,
  INDEX_TIME,
  INDEX_ANGLE,
  TEETH,
  RACK_HEIGHT,
  HELIX,
  TRANSVERSE_MODULE,
  CIRCULAR_PITCH,
  SHIFT,
  MOUNTING_DISTANCE,
  REPLACES,
  PIN;

  /** Returns the statement's word in the language. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the place of the statement as a whole. */
  public Place place() {
    return new Place(this, Optional.empty(), OptionalInt.empty());
  }

  /** Returns the place of one property in the statement's block. */
  public Place place(String property) {
    return new Place(this, Optional.of(property), OptionalInt.empty());
  }

  /** Returns the topic of the statement that names a kind of part. */
  public static Topic of(PartKind kind) {
    return switch (kind) {
      case RACK -> RACK;
      case PINION -> PINION;
      case RING -> RING;
      case RING_UNIT, INDEX_UNIT -> UNIT;
      case GEARBOX -> GEARBOX;
      case MOTOR -> MOTOR;
    };
  }
}
