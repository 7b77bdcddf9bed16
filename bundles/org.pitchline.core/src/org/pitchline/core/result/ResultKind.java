package org.pitchline.core.result;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.spec.SpecKind;

/** Everything that can be worked out, in the order in which it is shown. */
public enum ResultKind {
  CYCLE_TIME(DisplayUnit.S),
  INDEX_TIME(DisplayUnit.S),
  DUTY_RATIO(DisplayUnit.PERCENT),
  DUTY_RANGE(DisplayUnit.MM, DisplayUnit.DEG),
  PEAK_SPEED(DisplayUnit.M_PER_S, DisplayUnit.RPM),
  LOAD_MASS(DisplayUnit.KG),
  LOAD_INERTIA(DisplayUnit.KG_M2),
  TABLE_DIAMETER(DisplayUnit.MM),
  PEAK_ACCELERATION(DisplayUnit.RAD_PER_S2),
  INERTIA_TORQUE(DisplayUnit.NM),
  FRICTION_TORQUE(DisplayUnit.NM),
  PEAK_FORCE(DisplayUnit.N),
  PEAK_TORQUE(DisplayUnit.NM),
  REQUIRED_TORQUE(DisplayUnit.NM),
  EMERGENCY_FORCE(DisplayUnit.N),
  EMERGENCY_TORQUE(DisplayUnit.NM),
  MEAN_TORQUE(DisplayUnit.NM),
  MEAN_SPEED(DisplayUnit.RPM),
  LIFE(DisplayUnit.H),
  RADIAL_LOAD(DisplayUnit.N),
  AXIAL_LOAD(DisplayUnit.N),
  BEARING_MOMENT(DisplayUnit.NM),
  BEARING_LIFE(DisplayUnit.H),
  GUIDE_SAFETY(DisplayUnit.NONE),
  GUIDE_LIFE(DisplayUnit.KM),
  RACK_LENGTH(DisplayUnit.MM),
  USABLE_ANGLE(DisplayUnit.DEG),
  JOINTS(DisplayUnit.NONE),
  CENTRE_DISTANCE(DisplayUnit.MM),
  PARALLELISM(DisplayUnit.MM),
  RUNOUT(DisplayUnit.MM),
  SIDE_PARALLELISM(DisplayUnit.MM),
  JOINT_STEP(DisplayUnit.MM),
  CENTRE_OFFSET(DisplayUnit.MM),
  ACCURACY(DisplayUnit.UM, DisplayUnit.ARCSEC),
  REPEATABILITY(DisplayUnit.UM, DisplayUnit.ARCSEC),
  BACKLASH(DisplayUnit.MM),
  GEARBOX_ERROR(DisplayUnit.UM, DisplayUnit.ARCSEC),
  GEARBOX_BACKLASH(DisplayUnit.MM),
  SHOCK_FACTOR(DisplayUnit.NONE),
  GEARBOX_MEAN_TORQUE(DisplayUnit.NM),
  GEARBOX_PEAK_TORQUE(DisplayUnit.NM),
  GEARBOX_EMERGENCY_TORQUE(DisplayUnit.NM),
  GEARBOX_MEAN_SPEED(DisplayUnit.RPM),
  GEARBOX_PEAK_SPEED(DisplayUnit.RPM),
  GEARBOX_RADIAL_LOAD(DisplayUnit.N),
  GEARBOX_AXIAL_LOAD(DisplayUnit.N),
  FEED_FORCE(DisplayUnit.N),
  MOTOR_PEAK_TORQUE(DisplayUnit.NM),
  MOTOR_RMS_TORQUE(DisplayUnit.NM),
  MOTOR_PEAK_SPEED(DisplayUnit.RPM),
  MOTOR_TORQUE_LIMIT(DisplayUnit.NM),
  HOLDING_TORQUE(DisplayUnit.NM),
  REFLECTED_INERTIA(DisplayUnit.KG_M2),
  INERTIA_RATIO(DisplayUnit.NONE),
  TRAVEL_PER_MOTOR_REV(DisplayUnit.MM, DisplayUnit.DEG),
  SHAFT(DisplayUnit.MM),
  CAM_SPEED(DisplayUnit.RPM),
  CAM_TORQUE(DisplayUnit.NM),
  PEAK_POWER(DisplayUnit.W),
  MEAN_POWER(DisplayUnit.W),
  OIL_VISCOSITY(DisplayUnit.CST),
  NORMAL_MODULE(DisplayUnit.MM),
  TRANSVERSE_MODULE(DisplayUnit.MM),
  CIRCULAR_PITCH(DisplayUnit.MM),
  HELIX(DisplayUnit.DEG),
  TRANSVERSE_PRESSURE_ANGLE(DisplayUnit.DEG),
  SHIFT(DisplayUnit.NONE),
  MOUNTING_DISTANCE(DisplayUnit.MM),
  TRAVEL_PER_REV(DisplayUnit.MM),
  PULSE_FACTOR(DisplayUnit.NONE),
  REFERENCE_DIAMETER(DisplayUnit.MM),
  BASE_DIAMETER(DisplayUnit.MM),
  TIP_DIAMETER(DisplayUnit.MM),
  ROOT_DIAMETER(DisplayUnit.MM),
  ACTIVE_ROOT_DIAMETER(DisplayUnit.MM),
  LEAD(DisplayUnit.MM),
  CONTACT_RATIO(DisplayUnit.NONE),
  NORMAL_THICKNESS(DisplayUnit.MM),
  TRANSVERSE_THICKNESS(DisplayUnit.MM),
  TIP_THICKNESS(DisplayUnit.MM),
  CHORDAL_THICKNESS(DisplayUnit.MM),
  CHORDAL_HEIGHT(DisplayUnit.MM),
  SPAN_TEETH(DisplayUnit.NONE),
  SPAN(DisplayUnit.MM),
  IDEAL_PIN(DisplayUnit.MM),
  OVER_PINS(DisplayUnit.MM),
  RACK_PITCH_HEIGHT(DisplayUnit.MM),
  RACK_ROOT_HEIGHT(DisplayUnit.MM),
  RACK_ACTIVE_ROOT_HEIGHT(DisplayUnit.MM),
  RACK_TIP_THICKNESS(DisplayUnit.MM),
  RACK_PIN(DisplayUnit.MM),
  RACK_OVER_PIN(DisplayUnit.MM);

  private static final int INSPECTION_DIGITS = 7;

  private final DisplayUnit linear;
  private final DisplayUnit rotary;
  private final String id = name().toLowerCase(Locale.ROOT);

  ResultKind(DisplayUnit unit) {
    this(unit, unit);
  }

  ResultKind(DisplayUnit linear, DisplayUnit rotary) {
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
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Returns the unit, and with it the dimension, that it has on a kind of spec. */
  public DisplayUnit unit(SpecKind kind) {
    return kind == SpecKind.ROTARY || kind == SpecKind.INDEXER ? rotary : linear;
  }

  /** Tells whether it is a figure of mesh geometry. */
  public boolean geometric() {
    return compareTo(NORMAL_MODULE) >= 0;
  }

  /** Returns the significant digits that a reader needs: a gear is made to more than a load. */
  public int digits() {
    if (geometric() || this == TRAVEL_PER_MOTOR_REV) {
      return INSPECTION_DIGITS;
    }
    return this == CENTRE_DISTANCE || this == RACK_LENGTH ? Numbers.DIGITS + 1 : Numbers.DIGITS;
  }
}
