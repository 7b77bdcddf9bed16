package org.pitchline.core.part.features;

/** How well a rack or ring is aligned, with the life factor fset that follows. */
public enum MountingClass {
  RECOMMENDED(1.0),
  ALLOWABLE(1.2);

  private final double lifeFactor;

  MountingClass(double lifeFactor) {
    this.lifeFactor = lifeFactor;
  }

  /** Returns fset, by which the mean torque is raised in the life formula. */
  public double lifeFactor() {
    return lifeFactor;
  }
}
