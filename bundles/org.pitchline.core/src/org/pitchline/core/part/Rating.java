package org.pitchline.core.part;

import org.pitchline.core.quantity.DisplayUnit;

/** A number that describes a part, with its word in the language. */
public enum Rating {
  TRAVEL("travel", DisplayUnit.MM, "Travel per pinion turn"),
  PITCH("pitch", DisplayUnit.MM, "Tooth pitch along the rack"),
  RATED_FORCE("rated_force", DisplayUnit.N, "Continuous force"),
  PEAK_FORCE("peak_force", DisplayUnit.N, "Maximum working force"),
  STATIC_FORCE("static_force", DisplayUnit.N, "Static force"),
  RATED_TURNS("rated_life", DisplayUnit.REV, "Rated life in turns of the pinion or input"),
  MAX_LINE_SPEED("max_speed", DisplayUnit.M_PER_S, "Maximum speed"),
  PROVEN_LINE_SPEED("proven_speed", DisplayUnit.M_PER_S, "Proven speed"),
  PITCH_ERROR("pitch_error", DisplayUnit.UM, "Total pitch error of one piece"),
  JOINT_ERROR("joint_error", DisplayUnit.UM, "Error added by each joint"),
  PINION_PITCH_DIAMETER(
      "pinion_pitch_diameter",
      DisplayUnit.MM,
      "Pitch diameter of the pinion, in place of the travel"),
  PINION_DIAMETER("pinion_diameter", DisplayUnit.MM, "Outer diameter of the pinion"),
  HEIGHT("height", DisplayUnit.MM, "Height from the base to the tooth tips"),
  THICKNESS("thickness", DisplayUnit.MM, "Thickness"),
  HOLE_PITCH("hole_pitch", DisplayUnit.MM, "Distance between side holes"),
  HOLE_DIAMETER("hole_diameter", DisplayUnit.MM, "Diameter of the bolt holes"),
  HOLE_HEIGHT("hole_height", DisplayUnit.MM, "Height of the side holes above the base"),
  TEETH("teeth", DisplayUnit.NONE, "Teeth in the full circle"),
  PINION_TEETH("pinion_teeth", DisplayUnit.NONE, "Teeth of the pinion"),
  PITCH_DIAMETER("pitch_diameter", DisplayUnit.MM, "Pitch diameter"),
  PRESSURE_ANGLE("pressure_angle", DisplayUnit.DEG, "Largest pressure angle"),
  SEGMENT("segment", DisplayUnit.DEG, "Angle of one segment"),
  RATIO("ratio", DisplayUnit.NONE, "Input turns per output turn"),
  LEAST_RATIO("least_ratio", DisplayUnit.NONE, "Lowest ratio of the series"),
  MOST_RATIO("most_ratio", DisplayUnit.NONE, "Highest ratio of the series"),
  EFFICIENCY("efficiency", DisplayUnit.PERCENT, "Efficiency"),
  INERTIA("inertia", DisplayUnit.KG_M2, "Inertia"),
  INPUT_INERTIA("input_inertia", DisplayUnit.KG_M2, "Inertia of the whole unit at its input"),
  NO_LOAD_TORQUE("no_load_torque", DisplayUnit.NM, "Input torque without load"),
  RATED_TORQUE("rated_torque", DisplayUnit.NM, "Continuous torque"),
  PEAK_TORQUE("peak_torque", DisplayUnit.NM, "Maximum working torque"),
  STATIC_TORQUE("static_torque", DisplayUnit.NM, "Static torque"),
  PINION_STATIC_TORQUE(
      "pinion_static_torque", DisplayUnit.NM, "Static torque of the pinion on this ring"),
  EMERGENCY_TORQUE("emergency_torque", DisplayUnit.NM, "Emergency stop torque"),
  BRAKE_TORQUE("brake_torque", DisplayUnit.NM, "Holding torque of the brake"),
  RATED_POWER("rated_power", DisplayUnit.W, "Continuous power"),
  OVERLOAD("overload", DisplayUnit.NONE, "Peak torque over continuous torque"),
  TORQUE_AT_MAX_SPEED("torque_at_max_speed", DisplayUnit.NM, "Peak torque at the maximum speed"),
  RATED_SPEED("rated_speed", DisplayUnit.RPM, "Continuous speed"),
  MAX_SPEED("max_speed", DisplayUnit.RPM, "Maximum speed"),
  RATED_LIFE("rated_life", DisplayUnit.H, "Life at the continuous torque and speed"),
  RATED_MOMENT("rated_moment", DisplayUnit.NM, "Allowable tilting moment"),
  RADIAL_LOAD("radial_load", DisplayUnit.N, "Allowable radial load"),
  AXIAL_LOAD("axial_load", DisplayUnit.N, "Allowable axial load"),
  LOAD_SPEED("load_speed", DisplayUnit.RPM, "Output speed up to which the shaft loads hold"),
  FEED_FORCE("feed_force", DisplayUnit.N, "Maximum feed force at the pinion"),
  ANGULAR_ERROR("angular_error", DisplayUnit.ARCMIN, "Angular transmission error"),
  PREMIUM_ANGULAR_ERROR(
      "premium_angular_error", DisplayUnit.ARCMIN, "Angular error in the premium grade"),
  BACKLASH("backlash", DisplayUnit.ARCMIN, "Backlash at the output"),
  STIFFNESS("stiffness", DisplayUnit.NM_PER_ARCMIN, "Torsional stiffness at the output"),
  ACCURACY_LIFE("accuracy_life", DisplayUnit.H, "Running time for which the accuracy lasts"),
  MAX_RUNOUT("max_runout", DisplayUnit.MM, "Allowable runout of the pinion"),
  REPEATABILITY("repeatability", DisplayUnit.ARCSEC, "Repeatability"),
  MAX_INERTIA_RATIO("max_inertia_ratio", DisplayUnit.NONE, "Largest load inertia over the motor's"),
  ADVISED_INERTIA_RATIO(
      "advised_inertia_ratio", DisplayUnit.NONE, "Inertia ratio that the gearbox's maker advises"),
  SHAFT("shaft", DisplayUnit.MM, "Shaft diameter"),
  BORE("bore", DisplayUnit.MM, "Largest motor shaft of the standard input"),
  VOLTAGE("voltage", DisplayUnit.V, "Voltage class"),
  POWER("power", DisplayUnit.W, "Rated power"),
  MAX_INERTIA("max_inertia", DisplayUnit.KG_M2, "Allowable load inertia"),
  MAX_LOAD_MASS("max_load_mass", DisplayUnit.KG, "Allowable load mass"),
  MAX_TABLE_DIAMETER("max_table_diameter", DisplayUnit.MM, "Largest table diameter"),
  MIN_INDEX_TIME("min_index_time", DisplayUnit.S, "Shortest index time"),
  MASS("mass", DisplayUnit.KG, "Mass of a whole piece"),
  PRICE("price", DisplayUnit.NONE, "Price of a whole piece");

  private final String keyword;
  private final DisplayUnit unit;
  private final String label;

  Rating(String keyword, DisplayUnit unit, String label) {
    this.keyword = keyword;
    this.unit = unit;
    this.label = label;
  }

  /** Returns the word of the language. It is unique within one {@link PartKind}. */
  public String keyword() {
    return keyword;
  }

  /** Returns the unit that it is shown in, and with it the dimension. */
  public DisplayUnit unit() {
    return unit;
  }

  /** Returns what it means, in a few words. */
  public String label() {
    return label;
  }
}
