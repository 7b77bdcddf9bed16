package org.pitchline.core.result;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;

/** Everything that can be worked out, in the order in which it is shown. */
public enum ResultKind {
  CYCLE_TIME(Nature.MOTION, DisplayUnit.S),
  INDEX_TIME(Nature.MOTION, DisplayUnit.S),
  DUTY_RATIO(Nature.MOTION, DisplayUnit.PERCENT),
  DUTY_RANGE(Nature.FIT, DisplayUnit.MM, DisplayUnit.DEG),
  PEAK_SPEED(Nature.MOTION, DisplayUnit.M_PER_S, DisplayUnit.RPM),
  LOAD_MASS(Nature.LOAD, DisplayUnit.KG),
  LOAD_INERTIA(Nature.LOAD, DisplayUnit.KG_M2),
  TABLE_DIAMETER(Nature.MOTION, DisplayUnit.MM),
  PEAK_ACCELERATION(Nature.MOTION, DisplayUnit.RAD_PER_S2),
  INERTIA_TORQUE(Nature.LOAD, DisplayUnit.NM),
  FRICTION_TORQUE(Nature.LOAD, DisplayUnit.NM),
  PEAK_FORCE(Nature.LOAD, DisplayUnit.N),
  PEAK_TORQUE(Nature.LOAD, DisplayUnit.NM),
  REQUIRED_TORQUE(Nature.LOAD, DisplayUnit.NM),
  EMERGENCY_FORCE(Nature.LOAD, DisplayUnit.N),
  EMERGENCY_TORQUE(Nature.LOAD, DisplayUnit.NM),
  MEAN_TORQUE(Nature.LOAD, DisplayUnit.NM),
  MEAN_SPEED(Nature.MOTION, DisplayUnit.RPM),
  NOMINAL_FLANK_STRESS(Nature.LOAD, DisplayUnit.MPA),
  PINION_NOMINAL_ROOT_STRESS(Nature.LOAD, DisplayUnit.MPA),
  RACK_NOMINAL_ROOT_STRESS(Nature.LOAD, DisplayUnit.MPA),
  FLANK_SAFETY(Nature.LOAD, DisplayUnit.NONE),
  ROOT_SAFETY(Nature.LOAD, DisplayUnit.NONE),
  TOOTH_STATIC_FORCE(Nature.CAPACITY, DisplayUnit.N),
  TOOTH_ENDURANCE_FORCE(Nature.CAPACITY, DisplayUnit.N),
  STRENGTH_FACTOR(Nature.CAPACITY, DisplayUnit.NONE),
  LIFE(Nature.LIFE, DisplayUnit.H),
  RADIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  PEAK_RADIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  AXIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  BEARING_MOMENT(Nature.LOAD, DisplayUnit.NM),
  BEARING_LIFE(Nature.LIFE, DisplayUnit.H),
  GUIDE_SAFETY(Nature.LOAD, DisplayUnit.NONE),
  GUIDE_LIFE(Nature.LOAD, DisplayUnit.KM),
  GUIDE_HOURS(Nature.LIFE, DisplayUnit.H),
  RACK_LENGTH(Nature.FIT, DisplayUnit.MM),
  USABLE_ANGLE(Nature.FIT, DisplayUnit.DEG),
  JOINTS(Nature.FIT, DisplayUnit.NONE),
  CENTRE_DISTANCE(Nature.FIT, DisplayUnit.MM),
  PARALLELISM(Nature.FIT, DisplayUnit.MM),
  RUNOUT(Nature.FIT, DisplayUnit.MM),
  SIDE_PARALLELISM(Nature.FIT, DisplayUnit.MM),
  JOINT_STEP(Nature.FIT, DisplayUnit.MM),
  CENTRE_OFFSET(Nature.FIT, DisplayUnit.MM),
  ACCURACY(Nature.POSITIONING, DisplayUnit.UM, DisplayUnit.ARCSEC),
  REPEATABILITY(Nature.POSITIONING, DisplayUnit.UM, DisplayUnit.ARCSEC),
  BACKLASH(Nature.POSITIONING, DisplayUnit.MM),
  GEARBOX_ERROR(Nature.POSITIONING, DisplayUnit.UM, DisplayUnit.ARCSEC),
  GEARBOX_BACKLASH(Nature.POSITIONING, DisplayUnit.MM),
  MESH_STIFFNESS(Nature.LOAD, DisplayUnit.N_PER_UM),
  STIFFNESS(Nature.LOAD, DisplayUnit.N_PER_UM, DisplayUnit.NM_PER_ARCMIN),
  DEFLECTION(Nature.LOAD, DisplayUnit.UM, DisplayUnit.ARCSEC),
  NATURAL_FREQUENCY(Nature.LOAD, DisplayUnit.HZ),
  SHOCK_FACTOR(Nature.MOTION, DisplayUnit.NONE),
  GEARBOX_MEAN_TORQUE(Nature.LOAD, DisplayUnit.NM),
  GEARBOX_PEAK_TORQUE(Nature.LOAD, DisplayUnit.NM),
  GEARBOX_EMERGENCY_TORQUE(Nature.LOAD, DisplayUnit.NM),
  GEARBOX_MEAN_SPEED(Nature.MOTION, DisplayUnit.RPM),
  GEARBOX_PEAK_SPEED(Nature.MOTION, DisplayUnit.RPM),
  GEARBOX_RADIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  GEARBOX_AXIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  FEED_FORCE(Nature.LOAD, DisplayUnit.N),
  GEARBOX_LIFE(Nature.LIFE, DisplayUnit.H),
  MOTOR_PEAK_TORQUE(Nature.LOAD, DisplayUnit.NM),
  MOTOR_EMERGENCY_TORQUE(Nature.LOAD, DisplayUnit.NM),
  MOTOR_RMS_TORQUE(Nature.LOAD, DisplayUnit.NM),
  MOTOR_PEAK_SPEED(Nature.MOTION, DisplayUnit.RPM),
  MOTOR_TORQUE_LIMIT(Nature.LOAD, DisplayUnit.NM),
  HOLDING_TORQUE(Nature.LOAD, DisplayUnit.NM),
  BRAKE_TORQUE(Nature.LOAD, DisplayUnit.NM),
  BRAKING_ENERGY(Nature.LOAD, DisplayUnit.J),
  PEAK_BRAKING_POWER(Nature.LOAD, DisplayUnit.W),
  MEAN_BRAKING_POWER(Nature.LOAD, DisplayUnit.W),
  REFLECTED_INERTIA(Nature.LOAD, DisplayUnit.KG_M2),
  INERTIA_RATIO(Nature.LOAD, DisplayUnit.NONE),
  TRAVEL_PER_MOTOR_REV(Nature.MOTION, DisplayUnit.MM, DisplayUnit.DEG),
  SHAFT(Nature.FIT, DisplayUnit.MM),
  MOTOR_RADIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  MOTOR_AXIAL_LOAD(Nature.LOAD, DisplayUnit.N),
  CAM_SPEED(Nature.MOTION, DisplayUnit.RPM),
  CAM_TORQUE(Nature.LOAD, DisplayUnit.NM),
  PEAK_POWER(Nature.LOAD, DisplayUnit.W),
  MEAN_POWER(Nature.LOAD, DisplayUnit.W),
  OIL_VISCOSITY(Nature.MOTION, DisplayUnit.CST),
  NORMAL_MODULE(Nature.GEOMETRY, DisplayUnit.MM),
  TRANSVERSE_MODULE(Nature.GEOMETRY, DisplayUnit.MM),
  CIRCULAR_PITCH(Nature.GEOMETRY, DisplayUnit.MM),
  HELIX(Nature.GEOMETRY, DisplayUnit.DEG),
  TRANSVERSE_PRESSURE_ANGLE(Nature.GEOMETRY, DisplayUnit.DEG),
  SHIFT(Nature.GEOMETRY, DisplayUnit.NONE),
  MOUNTING_DISTANCE(Nature.GEOMETRY, DisplayUnit.MM),
  TRAVEL_PER_REV(Nature.GEOMETRY, DisplayUnit.MM),
  PULSE_FACTOR(Nature.GEOMETRY, DisplayUnit.NONE),
  REFERENCE_DIAMETER(Nature.GEOMETRY, DisplayUnit.MM),
  BASE_DIAMETER(Nature.GEOMETRY, DisplayUnit.MM),
  TIP_DIAMETER(Nature.GEOMETRY, DisplayUnit.MM),
  ROOT_DIAMETER(Nature.GEOMETRY, DisplayUnit.MM),
  ACTIVE_ROOT_DIAMETER(Nature.GEOMETRY, DisplayUnit.MM),
  LEAD(Nature.GEOMETRY, DisplayUnit.MM),
  CONTACT_RATIO(Nature.GEOMETRY, DisplayUnit.NONE),
  NORMAL_THICKNESS(Nature.GEOMETRY, DisplayUnit.MM),
  TRANSVERSE_THICKNESS(Nature.GEOMETRY, DisplayUnit.MM),
  TIP_THICKNESS(Nature.GEOMETRY, DisplayUnit.MM),
  CHORDAL_THICKNESS(Nature.GEOMETRY, DisplayUnit.MM),
  CHORDAL_HEIGHT(Nature.GEOMETRY, DisplayUnit.MM),
  SPAN_TEETH(Nature.GEOMETRY, DisplayUnit.NONE),
  SPAN(Nature.GEOMETRY, DisplayUnit.MM),
  IDEAL_PIN(Nature.GEOMETRY, DisplayUnit.MM),
  OVER_PINS(Nature.GEOMETRY, DisplayUnit.MM),
  RACK_PITCH_HEIGHT(Nature.GEOMETRY, DisplayUnit.MM),
  RACK_ROOT_HEIGHT(Nature.GEOMETRY, DisplayUnit.MM),
  RACK_ACTIVE_ROOT_HEIGHT(Nature.GEOMETRY, DisplayUnit.MM),
  RACK_TIP_THICKNESS(Nature.GEOMETRY, DisplayUnit.MM),
  RACK_PIN(Nature.GEOMETRY, DisplayUnit.MM),
  RACK_OVER_PIN(Nature.GEOMETRY, DisplayUnit.MM);

  /** What a result tells, which decides the rules that apply to it. */
  public enum Nature {
    /** Follows from the motion or the table's size, whatever the load. */
    MOTION,
    /** Rises or falls with the load, so it is in doubt where the load is. */
    LOAD,
    /** A life in hours. The shortest of them is the life of the axis. */
    LIFE,
    /** What a part carries, whatever the duty. */
    CAPACITY,
    /** Says whether something fits, and not how hard it works. */
    FIT,
    /** How exactly the axis positions. */
    POSITIONING,
    /** A size of a gear, as its drawing states it. */
    GEOMETRY
  }

  private static final int INSPECTION_DIGITS = 7;

  private final Nature nature;

  private final DisplayUnit linear;
  private final DisplayUnit rotary;
  private final String id = name().toLowerCase(Locale.ROOT);

  ResultKind(Nature nature, DisplayUnit unit) {
    this(nature, unit, unit);
  }

  ResultKind(Nature nature, DisplayUnit linear, DisplayUnit rotary) {
    this.nature = nature;
    this.linear = linear;
    this.rotary = rotary;
  }

  /** Finds a result by the name that {@code require} and JSON use. */
  public static Optional<ResultKind> byId(String id) {
    return Arrays.stream(values()).filter(kind -> kind.id.equals(id)).findFirst();
  }

  /** Returns the name that {@code require} and JSON use. */
  public String id() {
    return id;
  }

  /** Returns the name for a reader, such as "Peak force". */
  public String label() {
    String words = id.replace('_', ' ').replace("rms", "RMS");
    return English.capitalised(words);
  }

  /** Returns the unit, and with it the dimension, that it has on a kind of spec. */
  public DisplayUnit unit(SpecKind kind) {
    return kind == SpecKind.ROTARY || kind == SpecKind.INDEXER ? rotary : linear;
  }

  public Nature nature() {
    return nature;
  }

  /** Tells whether it is a figure of mesh geometry. */
  public boolean geometric() {
    return nature == Nature.GEOMETRY;
  }

  /** Tells whether it would change with the load. */
  public boolean dependsOnLoad() {
    return nature == Nature.LOAD || nature == Nature.LIFE;
  }

  /** Tells whether no load, or no helix, gives it no bound. */
  public boolean canBeUnlimited() {
    return switch (this) {
      case GUIDE_LIFE, GUIDE_SAFETY, FLANK_SAFETY, ROOT_SAFETY, LEAD -> true;
      default -> nature == Nature.LIFE;
    };
  }

  /** Returns the significant digits that a reader needs: a gear is made to more than a load. */
  public int digits() {
    if (geometric() || this == TRAVEL_PER_MOTOR_REV) {
      return INSPECTION_DIGITS;
    }
    return this == CENTRE_DISTANCE || this == RACK_LENGTH ? Numbers.DIGITS + 1 : Numbers.DIGITS;
  }
}
