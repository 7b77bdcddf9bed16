package org.pitchline.core.strength;

/**
 * The spring that solid steel teeth make (ISO 6336-1).
 *
 * @param mateFlexibility what the other gear adds to q'. A rack adds nothing.
 */
record MeshStiffness(Engagement mesh, double mateFlexibility) {
  /** The standard's N/(mm·µm), in N/m². */
  private static final double UNIT = 1e9;

  /** Returns c', the stiffness of one pair of teeth for each metre of face. */
  double singlePair(double force) {
    double teeth = mesh.virtualTeeth();
    double shift = mesh.pinion().shift();
    double flexibility =
        0.04723
            + (0.15551 - 0.11654 * shift) / teeth
            - 0.00635 * shift
            + 0.00529 * shift * shift
            + mateFlexibility;
    double profile =
        (1 + 0.5 * (1.2 - mesh.profile().dedendum()))
            * (1 - 0.02 * (20 - Math.toDegrees(mesh.pinion().pressureAngle())));
    double bedding = Math.pow(Math.min(1, force / mesh.faceWidth() / LoadSpread.LIGHT_LOAD), 0.25);
    return UNIT * 0.8 * profile * Math.cos(mesh.pinion().helix()) / flexibility * bedding;
  }

  /** Returns cγ, the mean over all pairs in contact. */
  double allPairs(double force) {
    return singlePair(force) * (0.75 * mesh.contactRatio() + 0.25);
  }

  /** Returns N/m along the rack. Force and deflection are both turned off the line of action. */
  double alongRack(double force) {
    return allPairs(force)
        * mesh.faceWidth()
        * Math.pow(Math.cos(mesh.gear().transversePressureAngle()), 2);
  }
}
