package org.pitchline.core.part.features;

/** The material that the mounting bolts screw into. */
public enum Base {
  STEEL,
  CAST_IRON,
  ALUMINIUM
}
