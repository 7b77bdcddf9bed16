package org.pitchline.core.recording;

import java.util.Locale;

/** The columns that show a motion, from the one that gives the acceleration most directly. */
public enum MotionColumn {
  ACCELERATION(0),
  VELOCITY(1),
  POSITION(2);

  private final int order;

  MotionColumn(int order) {
    this.order = order;
  }

  /** How often the column must be differentiated to give the acceleration. */
  int order() {
    return order;
  }

  /** Returns the word for it in a message. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
