package org.pitchline.core.result;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;

/** A statement of an axis, an indexer or a mesh. Each constant is named after its keyword. */
public enum Topic {
  /** The spec as a whole: its name. */
  AXIS,
  /** The duty; with an index, one of its steps. */
  DUTY,
  STROKE,
  MARGIN,
  EMERGENCY_STOP,
  LOAD_FACTOR,
  LIFE_LOAD_FACTOR,
  MASS,
  FORCE,
  INCLINE,
  COUNTERWEIGHT,
  BIAS,
  DRIVES,
  LOAD_SHARE,
  CARRIES,
  FRICTION,
  INERTIA,
  DISC,
  BLOCK,
  POINT,
  TORQUE,
  UNBALANCE,
  TILT,
  CENTRE_HEIGHT,
  RADIAL_LOAD,
  AXIAL_LOAD,
  SUPPORTED,
  MOUNTING,
  BASE,
  RACK,
  RING,
  UNIT,
  PINION,
  GEARBOX,
  MOTOR,
  REQUIRE,
  STATIONS,
  CYCLE_TIME,
  INDEX_TIME,
  INDEX_ANGLE,
  LAW,
  CAM_FRICTION,
  EFFICIENCY,
  DESIGN_LIFE,
  TEETH,
  RACK_HEIGHT,
  HELIX,
  NORMAL_MODULE,
  TRANSVERSE_MODULE,
  DIAMETRAL_PITCH,
  CIRCULAR_PITCH,
  PRESSURE_ANGLE,
  SHIFT,
  MOUNTING_DISTANCE,
  REPLACES,
  FACE_WIDTH,
  PINION_STEEL,
  RACK_STEEL,
  QUALITY,
  SUPPORT,
  PIN;

  private final String keyword = name().toLowerCase(Locale.ROOT);
  private final Place place = new Place(this, Optional.empty(), OptionalInt.empty());

  public String keyword() {
    return keyword;
  }

  /** Returns the place of the statement as a whole. */
  public Place place() {
    return place;
  }

  /** Returns the place of an option in the statement's block. */
  public Place place(Detail detail) {
    return placeOfWord(detail.keyword());
  }

  /** Returns the place of a rating in the statement's block. */
  public Place place(Rating rating) {
    return placeOfWord(rating.keyword());
  }

  /** Returns the place of a word in the block as a text spells it. Rules use the typed forms. */
  public Place placeOfWord(String property) {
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
