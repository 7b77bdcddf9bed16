package org.pitchline.core.strength;

import org.pitchline.core.geometry.InvoluteGear;
import org.pitchline.core.part.features.Toothing;

/**
 * How the teeth of a pinion engage.
 *
 * @param contactRatio εα, the mean number of tooth pairs in contact in one transverse section
 */
record Engagement(
    Toothing.Involute pinion, BasicRack profile, double faceWidth, double contactRatio) {

  static Engagement onRack(Toothing.Involute pinion, double faceWidth) {
    return new Engagement(
        pinion,
        BasicRack.standard(pinion.pressureAngle()),
        faceWidth,
        new InvoluteGear(pinion).contactRatio());
  }

  InvoluteGear gear() {
    return new InvoluteGear(pinion);
  }

  /** Returns βb, the helix angle on the base cylinder. */
  double baseHelix() {
    return Math.asin(Math.sin(pinion.helix()) * Math.cos(pinion.pressureAngle()));
  }

  /** Returns e, the overlap ratio εβ up to 1. It blends the spur formulas into the helical ones. */
  double overlap() {
    return Math.min(1, faceWidth * Math.sin(pinion.helix()) / (Math.PI * pinion.normalModule()));
  }

  /** Returns zn, the teeth of the spur gear that the normal section stands for. */
  double virtualTeeth() {
    return pinion.teeth() / (Math.pow(Math.cos(baseHelix()), 2) * Math.cos(pinion.helix()));
  }

  /** Returns εn, the contact ratio of that spur gear. */
  double virtualContactRatio() {
    return contactRatio / Math.pow(Math.cos(baseHelix()), 2);
  }

  double toothHeight() {
    return profile.toothHeight() * pinion.normalModule();
  }
}
