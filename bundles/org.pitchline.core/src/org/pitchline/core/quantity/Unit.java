package org.pitchline.core.quantity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The unit symbols of the language and of trace headings. */
public enum Unit {
  MICROMETRE(1e-6, Dimension.LENGTH, "um", "µm"),
  MIL(25.4e-6, Dimension.LENGTH, "mil"),
  MILLIMETRE(1e-3, Dimension.LENGTH, "mm"),
  CENTIMETRE(1e-2, Dimension.LENGTH, "cm"),
  METRE(1, Dimension.LENGTH, "m"),
  KILOMETRE(1e3, Dimension.LENGTH, "km"),
  INCH(0.0254, Dimension.LENGTH, "in"),
  FOOT(0.3048, Dimension.LENGTH, "ft"),
  KILOGRAM(1, Dimension.MASS, "kg"),
  TONNE(1e3, Dimension.MASS, "t"),
  POUND(0.45359237, Dimension.MASS, "lb"),
  OUNCE(0.45359237 / 16, Dimension.MASS, "oz"),
  NEWTON(1, Dimension.FORCE, "N"),
  KILONEWTON(1e3, Dimension.FORCE, "kN"),
  KILOGRAM_FORCE(Quantity.GRAVITY, Dimension.FORCE, "kgf"),
  POUND_FORCE(0.45359237 * Quantity.GRAVITY, Dimension.FORCE, "lbf"),
  OUNCE_FORCE(0.45359237 / 16 * Quantity.GRAVITY, Dimension.FORCE, "ozf"),
  NEWTON_METRE(1, Dimension.TORQUE, "Nm"),
  NEWTON_CENTIMETRE(1e-2, Dimension.TORQUE, "Ncm"),
  MILLINEWTON_METRE(1e-3, Dimension.TORQUE, "mNm"),
  MICROSECOND(1e-6, Dimension.TIME, "us", "µs"),
  MILLISECOND(1e-3, Dimension.TIME, "ms"),
  SECOND(1, Dimension.TIME, "s"),
  MINUTE(60, Dimension.TIME, "min"),
  HOUR(3600, Dimension.TIME, "h"),
  WATT(1, Dimension.POWER, "W"),
  KILOWATT(1e3, Dimension.POWER, "kW"),
  VOLT(1, Dimension.VOLTAGE, "V"),
  /** The mechanical horsepower, 550 ft·lbf/s. */
  HORSEPOWER(550 * 0.3048 * 0.45359237 * Quantity.GRAVITY, Dimension.POWER, "hp"),
  DEGREE(Math.PI / 180, Dimension.ANGLE, "deg", "°"),
  RADIAN(1, Dimension.ANGLE, "rad"),
  REVOLUTION(Quantity.TURN, Dimension.ANGLE, "rev"),
  ARCMINUTE(Math.PI / 10_800, Dimension.ANGLE, "arcmin"),
  ARCSECOND(Math.PI / 648_000, Dimension.ANGLE, "arcsec"),
  RPM(Math.PI / 30, Dimension.ANGULAR_SPEED, "rpm"),
  HERTZ(1, Dimension.FREQUENCY, "Hz"),
  JOULE(1, Dimension.TORQUE, "J"),
  KILOJOULE(1e3, Dimension.TORQUE, "kJ"),
  MEGAPASCAL(1e6, Dimension.STRESS, "MPa"),
  RPS(Quantity.TURN, Dimension.ANGULAR_SPEED, "rps"),
  DEGREES_PER_SECOND(Math.PI / 180, Dimension.ANGULAR_SPEED, "dps"),
  INCHES_PER_MINUTE(0.0254 / 60, Dimension.SPEED, "ipm"),
  FEET_PER_MINUTE(0.3048 / 60, Dimension.SPEED, "fpm"),
  PERCENT(0.01, Dimension.NONE, "%"),
  GRAVITY(Quantity.GRAVITY, Dimension.ACCELERATION, "g");

  private static final Map<String, Unit> BY_SYMBOL = new HashMap<>();

  static {
    for (Unit unit : values()) {
      for (String symbol : unit.symbols) {
        BY_SYMBOL.put(symbol, unit);
      }
    }
  }

  private final Quantity quantity;
  private final List<String> symbols;

  Unit(double factor, Dimension dimension, String... symbols) {
    this.quantity = new Quantity(factor, dimension);
    this.symbols = List.of(symbols);
  }

  /** Finds the unit with exactly this symbol; letter case counts. */
  public static Optional<Unit> bySymbol(String symbol) {
    return Optional.ofNullable(BY_SYMBOL.get(symbol));
  }

  /** Returns one of this unit, in SI. */
  public Quantity quantity() {
    return quantity;
  }

  /** Returns every spelling, the plain one first. */
  public List<String> symbols() {
    return symbols;
  }
}
