package org.pitchline.export.brep;

import org.pitchline.core.geometry.Point;

/** Carries contours in a straight line. */
public final class StraightSweep extends Sweep {
  /** Contours in x and y, with z as the level. */
  public static final Sweep ALONG_Z = leaning(0, 0);

  /** Contours in x and z, with levels that rise as y falls: a base at y = 0 is their top. */
  public static final Sweep AGAINST_Y =
      new StraightSweep(Vector3.ORIGIN, Vector3.Z, Vector3.Y.times(-1));

  private final Vector3 origin;
  private final Vector3 up;
  private final Vector3 step;

  /** Takes the direction of the contours' y axis, and their motion for one unit of level. */
  private StraightSweep(Vector3 origin, Vector3 up, Vector3 step) {
    super(Vector3.X, Vector3.X.cross(up));
    this.origin = origin;
    this.up = up;
    this.step = step;
  }

  /**
   * Returns a sweep along z that also moves along x. Unless it is upright, it cannot take arcs.
   *
   * @param lean how far it moves in x for each unit of z
   * @param trueLevel the z at which contours lie as they are given
   */
  public static Sweep leaning(double lean, double trueLevel) {
    return new StraightSweep(
        Vector3.X.times(-lean * trueLevel), Vector3.Y, new Vector3(lean, 0, 1));
  }

  @Override
  Vector3 place(Point point, double level) {
    return origin
        .plus(Vector3.X.times(point.x()))
        .plus(up.times(point.y()))
        .plus(step.times(level));
  }

  @Override
  Edge path(Point point, double low, double high) {
    return new Edge.Linear(place(point, low), place(point, high));
  }

  @Override
  Face.Geometry surface(Point from, Point to, double low, double high) {
    Vector3 along = place(to, low).minus(place(from, low)).unit();
    return new Face.Plane(place(from, low), along.cross(step).unit(), along);
  }

  @Override
  Face.Geometry surface(CubicSpline spline, double low, double high) {
    return new Face.Extrusion(edge(spline, low), step.unit());
  }
}
