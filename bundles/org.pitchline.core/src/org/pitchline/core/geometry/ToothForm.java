package org.pitchline.core.geometry;

/** The exact shape of a row of equal, symmetrical teeth. */
public interface ToothForm {
  /** Returns the shape as straight segments that stray from it by no more than the tolerance. */
  ToothProfile profile(double tolerance);
}
