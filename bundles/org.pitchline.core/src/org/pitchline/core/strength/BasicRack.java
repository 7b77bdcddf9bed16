package org.pitchline.core.strength;

/** The profile that the teeth are cut to, in normal modules. */
record BasicRack(double addendum, double dedendum, double rootRadius) {
  private static final double DEDENDUM = 1.25;
  private static final double ROOT_RADIUS = 0.38;

  /** Returns profile A of ISO 53. Steep flanks leave no room for its fillets, which then shrink. */
  static BasicRack standard(double pressureAngle) {
    double fullFillet =
        (Math.PI / 4 - DEDENDUM * Math.tan(pressureAngle))
            * Math.cos(pressureAngle)
            / (1 - Math.sin(pressureAngle));
    return new BasicRack(1, DEDENDUM, Math.min(ROOT_RADIUS, fullFillet));
  }

  double toothHeight() {
    return addendum + dedendum;
  }
}
