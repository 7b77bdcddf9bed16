package org.pitchline.core.quantity;

/** A unit in which results, ratings and catalogue columns are stated. */
public enum DisplayUnit {
  NONE("", 1, Dimension.NONE),
  PERCENT("%", Unit.PERCENT),
  UM("um", Unit.MICROMETRE),
  MM("mm", Unit.MILLIMETRE),
  M("m", Unit.METRE),
  KM("km", Unit.KILOMETRE),
  KG("kg", Unit.KILOGRAM),
  N("N", Unit.NEWTON),
  NM("Nm", Unit.NEWTON_METRE),
  S("s", Unit.SECOND),
  H("h", Unit.HOUR),
  W("W", Unit.WATT),
  DEG("deg", Unit.DEGREE),
  REV("rev", Unit.REVOLUTION),
  ARCMIN("arcmin", Unit.ARCMINUTE),
  ARCSEC("arcsec", Unit.ARCSECOND),
  RPM("rpm", Unit.RPM),
  M_PER_S("m/s", 1, Dimension.SPEED),
  M_PER_S2("m/s^2", 1, Dimension.ACCELERATION),
  RAD_PER_S2("rad/s^2", 1, Dimension.ANGULAR_ACCELERATION),
  V("V", Unit.VOLT),
  NM_PER_ARCMIN("Nm/arcmin", 1 / Unit.ARCMINUTE.quantity().value(), Dimension.TORSIONAL_STIFFNESS),
  N_PER_UM("N/um", 1e6, Dimension.STIFFNESS),
  MPA("MPa", Unit.MEGAPASCAL),
  HZ("Hz", Unit.HERTZ),
  J("J", Unit.JOULE),
  KG_M2("kg*m^2", 1, Dimension.INERTIA),
  CST("cSt", 1e-6, Dimension.VISCOSITY);

  private final String symbol;
  private final double factor;
  private final Dimension dimension;

  DisplayUnit(String symbol, Unit unit) {
    this(symbol, unit.quantity().value(), unit.quantity().dimension());
  }

  DisplayUnit(String symbol, double factor, Dimension dimension) {
    this.symbol = symbol;
    this.factor = factor;
    this.dimension = dimension;
  }

  /** Returns the symbol as JSON and the language write it; empty for a plain number. */
  public String symbol() {
    return symbol;
  }

  /** Returns what this unit measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** Converts a number of this unit to SI. */
  public double toSi(double value) {
    return value * factor;
  }

  /** Converts an SI value to a number of this unit. */
  public double fromSi(double si) {
    return si / factor;
  }

  /** Returns an SI value to be shown in this unit. */
  public Measure show(double si) {
    return new Measure(si, this);
  }
}
