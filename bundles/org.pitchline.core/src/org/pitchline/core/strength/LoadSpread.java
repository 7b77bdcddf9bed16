package org.pitchline.core.strength;

/**
 * How much more than the even, steady load a tooth takes (ISO 6336-1).
 *
 * @param flankFaceFactor KHβ
 * @param quality the ISO accuracy class, at most {@link #COARSEST}
 */
record LoadSpread(Engagement mesh, double flankFaceFactor, int quality) {
  static final int COARSEST = 11;

  /** The line load in N/m under which teeth do not bed in, so that their errors count in full. */
  static final double LIGHT_LOAD = 100e3;

  private static final int ITERATIONS = 20;
  private static final int FINEST = 5;
  private static final double[] SPUR_ERRORS = {7.5, 14.9, 26.8, 39.1, 52.8, 76.6, 102.6};
  private static final double[] HELICAL_ERRORS = {6.7, 13.3, 23.9, 34.8, 47.0, 68.2, 91.4};

  /** The curve of Kv against v·z/100 tops out here, in m/s. Beyond it lies resonance. */
  private static final double HIGHEST_PACE = 3;

  /** Returns KFβ. A root feels less of an uneven load than a flank, since the tooth spreads it. */
  double rootFaceFactor() {
    double slenderness = Math.min(mesh.toothHeight() / mesh.faceWidth(), 1.0 / 3);
    return Math.pow(flankFaceFactor, 1 / (1 + slenderness + slenderness * slenderness));
  }

  /** Returns the highest speed along the rack for which Kv is known. */
  double highestSpeed() {
    return 100 * HIGHEST_PACE / mesh.pinion().teeth();
  }

  /** Returns Kv by method C, for the shocks that errors of pitch cause at speed. */
  double dynamicFactor(double force, double speed) {
    double pace = Math.min(HIGHEST_PACE, speed * mesh.pinion().teeth() / 100);
    double lineLoad = Math.max(LIGHT_LOAD, force / mesh.faceWidth()) / 1e3;
    int row = Math.max(0, quality - FINEST);
    double spur = SPUR_ERRORS[row] / lineLoad + 0.0193;
    double helical = HELICAL_ERRORS[row] / lineLoad + 0.0087;
    return 1
        + (spur + mesh.overlap() * (helical - spur)) * Math.min(2, 2.071 - 0.357 * pace) * pace;
  }

  /**
   * Returns the force that Kv raises to a given one. Kv changes so slowly that iteration finds it.
   */
  double steadyForce(double withShocks, double speed) {
    double force = withShocks;
    for (int i = 0; i < ITERATIONS; i++) {
      force = withShocks / dynamicFactor(force, speed);
    }
    return force;
  }
}
