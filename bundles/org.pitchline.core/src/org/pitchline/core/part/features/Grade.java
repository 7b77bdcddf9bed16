package org.pitchline.core.part.features;

/** The accuracy grade of a rack, ring or pinion. */
public enum Grade {
  STANDARD,
  PREMIUM
}
