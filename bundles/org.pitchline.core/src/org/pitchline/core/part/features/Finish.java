package org.pitchline.core.part.features;

/** The surface treatment of a rack, ring or pinion. */
public enum Finish {
  NONE,
  BLACK,
  SILVER,
  FLUORINE
}
