package org.pitchline.core.strength;

import org.pitchline.core.geometry.InvoluteGear;

/**
 * The section at which a tooth breaks, where tangents at 30° touch its fillets (ISO 6336-3). The
 * load acts at the highest point at which one tooth carries all of it. Lengths are in modules.
 *
 * @param chord s, the tooth's thickness there
 * @param arm h, the height of the load above it
 * @param fillet ρ, the radius of the fillet there
 * @param loadAngle αF, between the load and the chord
 */
record RootSection(Engagement mesh, double chord, double arm, double fillet, double loadAngle) {
  private static final int MOST_ITERATIONS = 50;

  /** Returns the section of a hobbed pinion. Its fillet is a trochoid, so θ has no closed form. */
  static RootSection ofPinion(Engagement mesh) {
    BasicRack hob = mesh.profile();
    double angle = mesh.pinion().pressureAngle();
    double shift = mesh.pinion().shift();
    double teeth = mesh.virtualTeeth();
    double hobFlat =
        Math.PI / 4
            - hob.dedendum() * Math.tan(angle)
            - (1 - Math.sin(angle)) * hob.rootRadius() / Math.cos(angle);
    double centre = hob.rootRadius() - hob.dedendum() + shift;
    double theta =
        tangentAngle(2 * centre / teeth, 2 / teeth * (Math.PI / 2 - hobFlat) - Math.PI / 3);
    double cos = Math.cos(theta);
    double depth = centre / cos - hob.rootRadius();

    double base = teeth / 2 * Math.cos(angle);
    double tip = teeth / 2 + hob.addendum() + shift;
    double roll =
        Math.sqrt(tip * tip - base * base)
            - Math.PI * Math.cos(angle) * (mesh.virtualContactRatio() - 1);
    double pressureAngle = Math.atan(roll / base);
    double halfTooth =
        (Math.PI / 2 + 2 * shift * Math.tan(angle)) / teeth
            + InvoluteGear.involute(angle)
            - InvoluteGear.involute(pressureAngle);
    double loadAngle = pressureAngle - halfTooth;
    double loadHeight =
        (Math.cos(halfTooth) - Math.sin(halfTooth) * Math.tan(loadAngle)) * Math.hypot(roll, base);
    return new RootSection(
        mesh,
        teeth * Math.sin(Math.PI / 3 - theta) + Math.sqrt(3) * depth,
        loadHeight - (teeth * Math.cos(Math.PI / 3 - theta) + depth) / 2,
        hob.rootRadius() + 2 * centre * centre / (cos * (teeth * cos * cos - 2 * centre)),
        loadAngle);
  }

  static RootSection ofRack(Engagement mesh) {
    BasicRack profile = mesh.profile();
    double angle = mesh.pinion().pressureAngle();
    double tan = Math.tan(angle);
    double fillet = profile.rootRadius();
    double overDatum =
        profile.addendum()
            - Math.PI * Math.cos(angle) * Math.sin(angle) * (mesh.virtualContactRatio() - 1);
    return new RootSection(
        mesh,
        Math.PI / 2
            + 2 * (profile.dedendum() - fillet) * tan
            + (2 / Math.cos(angle) - Math.sqrt(3)) * fillet,
        overDatum + profile.dedendum() - fillet / 2 - (Math.PI / 4 - overDatum * tan) * tan,
        fillet,
        angle);
  }

  /** Solves θ = slope · tan θ − offset. */
  private static double tangentAngle(double slope, double offset) {
    double theta = Math.PI / 6;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double next = slope * Math.tan(theta) - offset;
      if (Math.abs(next - theta) < 1e-10) {
        return next;
      }
      theta = next;
    }
    return theta;
  }

  /** Returns σF0 for a force along the rack, on a solid body. */
  double nominal(double force) {
    return force
        / (mesh.faceWidth() * mesh.pinion().normalModule())
        * formFactor()
        * notchFactor()
        * helixFactor();
  }

  /** Returns YF, for the bending of the tooth as a beam. */
  double formFactor() {
    double sharing = Math.sqrt(1 - mesh.overlap() + mesh.overlap() / mesh.virtualContactRatio());
    return sharing
        * 6
        * arm
        * Math.cos(loadAngle)
        / (chord * chord * Math.cos(mesh.pinion().pressureAngle()));
  }

  /** Returns YS, for the notch that the fillet makes. */
  double notchFactor() {
    double stockiness = chord / arm;
    return (1.2 + 0.13 * stockiness) * Math.pow(sharpness(), 1 / (1.21 + 2.3 / stockiness));
  }

  /** Returns q, the notch parameter. */
  double sharpness() {
    return chord / (2 * fillet);
  }

  /** Returns Yβ. */
  double helixFactor() {
    double helix = mesh.pinion().helix();
    return (1 - mesh.overlap() * Math.toDegrees(helix) / 120) / Math.pow(Math.cos(helix), 3);
  }
}
