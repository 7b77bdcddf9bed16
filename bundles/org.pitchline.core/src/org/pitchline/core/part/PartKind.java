package org.pitchline.core.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of part. Ring units and index units share the keyword {@code unit}. */
public enum PartKind {
  RACK(
      "rack",
      Rating.TRAVEL,
      Rating.PINION_PITCH_DIAMETER,
      Rating.PITCH,
      Rating.RATED_FORCE,
      Rating.PEAK_FORCE,
      Rating.STATIC_FORCE,
      Rating.RATED_TURNS,
      Rating.MAX_LINE_SPEED,
      Rating.PITCH_ERROR,
      Rating.JOINT_ERROR,
      Rating.PINION_DIAMETER,
      Rating.HEIGHT,
      Rating.THICKNESS,
      Rating.HOLE_PITCH,
      Rating.HOLE_DIAMETER,
      Rating.HOLE_HEIGHT),
  PINION("pinion"),
  RING(
      "ring",
      Rating.TEETH,
      Rating.PINION_TEETH,
      Rating.PITCH_DIAMETER,
      Rating.SEGMENT,
      Rating.INERTIA,
      Rating.RATED_TORQUE,
      Rating.PEAK_TORQUE,
      Rating.STATIC_TORQUE,
      Rating.RATED_TURNS,
      Rating.MAX_SPEED),
  RING_UNIT(
      "unit",
      Rating.RATIO,
      Rating.EFFICIENCY,
      Rating.INERTIA,
      Rating.INPUT_INERTIA,
      Rating.RATED_TORQUE,
      Rating.PEAK_TORQUE,
      Rating.STATIC_TORQUE,
      Rating.RATED_SPEED,
      Rating.MAX_SPEED,
      Rating.RATED_LIFE,
      Rating.RATED_TURNS,
      Rating.RATED_MOMENT,
      Rating.RADIAL_LOAD,
      Rating.AXIAL_LOAD),
  INDEX_UNIT(
      "unit",
      Rating.RATED_TORQUE,
      Rating.MAX_INERTIA,
      Rating.MAX_LOAD_MASS,
      Rating.MAX_TABLE_DIAMETER,
      Rating.MIN_INDEX_TIME,
      Rating.RADIAL_LOAD,
      Rating.AXIAL_LOAD,
      Rating.RATED_MOMENT),
  GEARBOX(
      "gearbox",
      Rating.RATIO,
      Rating.EFFICIENCY,
      Rating.INERTIA,
      Rating.NO_LOAD_TORQUE,
      Rating.RATED_TORQUE,
      Rating.PEAK_TORQUE,
      Rating.EMERGENCY_TORQUE,
      Rating.RATED_SPEED,
      Rating.MAX_SPEED,
      Rating.RADIAL_LOAD,
      Rating.AXIAL_LOAD,
      Rating.RATED_MOMENT,
      Rating.LOAD_SPEED,
      Rating.FEED_FORCE,
      Rating.ANGULAR_ERROR,
      Rating.BACKLASH,
      Rating.STIFFNESS,
      Rating.BORE),
  MOTOR(
      "motor",
      Rating.RATED_TORQUE,
      Rating.RATED_POWER,
      Rating.PEAK_TORQUE,
      Rating.OVERLOAD,
      Rating.RATED_SPEED,
      Rating.MAX_SPEED,
      Rating.TORQUE_AT_MAX_SPEED,
      Rating.INERTIA,
      Rating.MAX_INERTIA_RATIO,
      Rating.BRAKE_TORQUE,
      Rating.RADIAL_LOAD,
      Rating.AXIAL_LOAD,
      Rating.RATED_MOMENT,
      Rating.SHAFT,
      Rating.POWER,
      Rating.VOLTAGE);

  private final String keyword;
  private final List<Rating> ratings;

  PartKind(String keyword, Rating... ratings) {
    this.keyword = keyword;
    var all = new ArrayList<Rating>(Arrays.asList(ratings));
    all.add(Rating.MASS);
    all.add(Rating.PRICE);
    this.ratings = List.copyOf(all);
  }

  /** Returns the word of the language for this kind. */
  public String keyword() {
    return keyword;
  }

  /** Returns the kinds that a word of the language stands for. */
  public static List<PartKind> byKeyword(String keyword) {
    return Arrays.stream(values())
        .filter(kind -> kind != PINION && kind.keyword.equals(keyword))
        .toList();
  }

  /** Returns what two spellings of one name share. Motors are written with and without hyphens. */
  public String lookupKey(String name) {
    String key = name.toUpperCase(Locale.ROOT);
    return this == MOTOR ? key.replace("-", "") : key;
  }

  /** Returns the figures that say which part it is, as against what it can bear. */
  public List<Rating> defining() {
    return switch (this) {
      case RACK ->
          List.of(
              Rating.TRAVEL,
              Rating.PITCH,
              Rating.PINION_DIAMETER,
              Rating.HEIGHT,
              Rating.THICKNESS,
              Rating.HOLE_PITCH,
              Rating.HOLE_DIAMETER,
              Rating.HOLE_HEIGHT);
      case RING ->
          List.of(Rating.TEETH, Rating.PINION_TEETH, Rating.PITCH_DIAMETER, Rating.SEGMENT);
      case RING_UNIT, GEARBOX -> List.of(Rating.RATIO);
      case MOTOR -> List.of(Rating.SHAFT, Rating.VOLTAGE, Rating.POWER);
      case PINION, INDEX_UNIT -> List.of();
    };
  }

  /** Returns the numbers that a user may give or replace on a part of this kind. */
  public List<Rating> ratings() {
    return ratings;
  }
}
