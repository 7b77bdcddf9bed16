package org.pitchline.core.part;

/** The accuracy grade of a rack, ring or pinion. */
public enum Grade {
  STANDARD,
  PREMIUM
}
