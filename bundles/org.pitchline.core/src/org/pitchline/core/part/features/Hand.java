package org.pitchline.core.part.features;

/** The hand of a cam, or the way that an air unit turns. */
public enum Hand {
  LEFT,
  RIGHT
}
