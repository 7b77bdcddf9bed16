package org.pitchline.model.drawing.paper;

/** The kinds of content that a CAD user shows and hides apart. */
public enum Layer {
  OUTLINE,
  HOLES,
  PITCH_LINE,
  PINION,
  DIMENSIONS,
  TEXT,
  MARKS,
  COUNTERBORES
}
