package org.pitchline.core.part.features;

/** How a pinion's shaft is held. The more it bends, the more one end of each tooth carries. */
public enum PinionSupport {
  /** A bearing on each side of the pinion. */
  BOTH_SIDES(1.21),
  /** Overhung, on a pair of preloaded bearings. */
  PRELOADED(1.44),
  /** Overhung, on bearings with play. */
  OVERHUNG(2.25);

  private final double faceLoadFactor;

  PinionSupport(double faceLoadFactor) {
    this.faceLoadFactor = faceLoadFactor;
  }

  /** Returns KHβ, the highest load along the face over the mean. */
  public double faceLoadFactor() {
    return faceLoadFactor;
  }
}
