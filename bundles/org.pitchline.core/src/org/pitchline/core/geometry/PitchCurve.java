package org.pitchline.core.geometry;

/**
 * The line or circle that a row of teeth stands on. A place on the row is given by its distance
 * along the curve and its height above it, on the side to which the teeth point.
 */
public sealed interface PitchCurve {
  /** Returns the point of the plane at a distance along the curve and a height above it. */
  Point place(double along, double height);

  /**
   * Returns the distance along (x) and the height (y) of a point that is given in the straight
   * frame that touches the curve at {@code along}: x on the tangent, y towards the teeth's tips.
   */
  Point fromTangent(double along, Point local);

  /** A rack's pitch line, parallel to the x axis at height y, with the teeth pointing up. */
  record Line(double y) implements PitchCurve {
    @Override
    public Point place(double along, double height) {
      return new Point(along, y + height);
    }

    @Override
    public Point fromTangent(double along, Point local) {
      return local.plus(along, 0);
    }
  }

  /** A pitch circle about the origin. Distances run clockwise from the y axis. */
  record Circle(double radius, boolean internal) implements PitchCurve {
    /** Returns the pitch circle of a ring, on which a pinion at this centre distance rolls. */
    public static Circle ofRing(
        double centreDistance, int teeth, int pinionTeeth, boolean internal) {
      int span = internal ? teeth - pinionTeeth : teeth + pinionTeeth;
      return new Circle(centreDistance * teeth / span, internal);
    }

    /** Returns the height above this curve of the circle with the given radius. */
    public double heightOf(double otherRadius) {
      return internal ? radius - otherRadius : otherRadius - radius;
    }

    @Override
    public Point place(double along, double height) {
      return Point.polar(radiusAt(height), along / radius);
    }

    @Override
    public Point fromTangent(double along, Point local) {
      var fromCentre = new Point(local.x(), radiusAt(local.y()));
      return new Point(along + radius * fromCentre.angle(), heightOf(fromCentre.radius()));
    }

    private double radiusAt(double height) {
      return internal ? radius - height : radius + height;
    }
  }
}
