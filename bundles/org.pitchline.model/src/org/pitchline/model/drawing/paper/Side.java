package org.pitchline.model.drawing.paper;

import org.pitchline.core.geometry.Point;

/** Where a label lies from its point, as a direction on paper. */
public final class Side {
  /** Centred on the point. */
  public static final Point ON = Point.ORIGIN;

  /** Centred above it. */
  public static final Point ABOVE = new Point(0, -1);

  /** Centred below it. */
  public static final Point BELOW = new Point(0, 1);

  /** Ending at it. */
  public static final Point LEFT = new Point(-1, 0);

  /** Starting at it. */
  public static final Point RIGHT = new Point(1, 0);

  private Side() {}
}
