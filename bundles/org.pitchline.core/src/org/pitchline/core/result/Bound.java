package org.pitchline.core.result;

/** The side on which a limit lies. */
public enum Bound {
  AT_MOST("<="),
  AT_LEAST(">=");

  /** A value this close to its limit, relatively, still passes. */
  public static final double TOLERANCE = 1e-9;

  private final String symbol;

  Bound(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the operator of the language. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether a value keeps to a limit. */
  public boolean holds(double value, double limit) {
    double slack = TOLERANCE * Math.abs(limit);
    return this == AT_MOST ? value <= limit + slack : value >= limit - slack;
  }
}
