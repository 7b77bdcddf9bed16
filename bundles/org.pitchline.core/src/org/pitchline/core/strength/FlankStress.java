package org.pitchline.core.strength;

import org.pitchline.core.geometry.InvoluteGear;

/** The Hertzian stress between the flanks, which pits them (ISO 6336-2). */
record FlankStress(Engagement mesh) {
  /** ZE in √Pa, for steel on steel: E = 206 GPa and ν = 0.3. */
  static final double ELASTICITY = Math.sqrt(206e9 / (2 * Math.PI * (1 - 0.3 * 0.3)));

  /** What helical teeth lose where their flanks are not relieved, as on stock racks. */
  private static final double UNMODIFIED_FLANKS = 1.2;

  /** Returns σH0 at the pitch point, for a force along the rack. */
  double nominal(double force) {
    return zoneFactor()
        * ELASTICITY
        * contactRatioFactor()
        * helixFactor()
        * Math.sqrt(force / (mesh.pinion().referenceDiameter() * mesh.faceWidth()));
  }

  /** Returns ZH, for the curvature of the flanks at the pitch point. */
  double zoneFactor() {
    double angle = mesh.gear().transversePressureAngle();
    return Math.sqrt(2 * Math.cos(mesh.baseHelix()) / (Math.cos(angle) * Math.sin(angle)));
  }

  /** Returns Zε, for the length of the lines of contact. */
  double contactRatioFactor() {
    double overlap = mesh.overlap();
    return Math.sqrt((4 - mesh.contactRatio()) / 3 * (1 - overlap) + overlap / mesh.contactRatio());
  }

  /** Returns Zβ. */
  double helixFactor() {
    return 1 / Math.sqrt(Math.cos(mesh.pinion().helix()));
  }

  /**
   * Returns ZB, which moves the stress to the lowest point at which one pinion tooth carries all.
   */
  double pinionContactFactor() {
    InvoluteGear gear = mesh.gear();
    return singleContactFactor(gear.endOfContact() - gear.basePitch());
  }

  /** Returns ZD, the same for a tooth of the rack. */
  double rackContactFactor() {
    InvoluteGear gear = mesh.gear();
    return singleContactFactor(gear.startOfContact() + gear.basePitch());
  }

  /** The rack's flank is flat, so the pinion's radius of curvature alone sets the stress. */
  private double singleContactFactor(double curvatureRadius) {
    double spur = Math.max(1, Math.sqrt(mesh.gear().pitchPoint() / curvatureRadius));
    return spur + mesh.overlap() * (Math.sqrt(UNMODIFIED_FLANKS) - spur);
  }
}
