package org.pitchline.core.result;

import java.util.Locale;

/** A word in the block of a {@link Topic} that is not a part's rating. */
public enum Detail {
  GRADE,
  FINISH,
  HAND,
  HOLES,
  PIECES,
  LENGTHS,
  MESH,
  FIXED,
  INTERNAL,
  COVER,
  FLANGE,
  VENDOR,
  CODE,
  LUBRICATOR,
  SUPPORTED,
  SUPPORT,
  PARALLELISM,
  RUNOUT,
  SIDE_PARALLELISM,
  JOINT_STEP,
  CENTRE_OFFSET,
  DIAMETER,
  BORE,
  LENGTH,
  WIDTH,
  THICKNESS,
  DENSITY,
  MASS,
  RADIUS,
  ANGLE,
  COUNT,
  SPEED_RATIO,
  COEFFICIENT,
  LOAD,
  ARM;

  private final String keyword = name().toLowerCase(Locale.ROOT);

  public String keyword() {
    return keyword;
  }
}
