package org.pitchline.core.geometry;

/** A point of the plane, with x to the right and y up. */
public record Point(double x, double y) {
  /** The point (0, 0). */
  public static final Point ORIGIN = new Point(0, 0);

  /** Returns the point at a radius from the origin and an angle clockwise from the y axis. */
  public static Point polar(double radius, double angle) {
    return new Point(radius * Math.sin(angle), radius * Math.cos(angle));
  }

  /** Returns this point moved by the given amounts. */
  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** Returns this point moved by a vector. */
  public Point plus(Point vector) {
    return plus(vector.x, vector.y);
  }

  /** Returns the point that lies the given distance from this one, in the direction of another. */
  public Point towards(Point other, double distance) {
    double share = distance / distanceTo(other);
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  /** Returns this point turned clockwise about the origin. */
  public Point turned(double angle) {
    double sin = Math.sin(angle);
    double cos = Math.cos(angle);
    return new Point(x * cos + y * sin, y * cos - x * sin);
  }

  /** Returns the distance from the origin. */
  public double radius() {
    return Math.sqrt(x * x + y * y);
  }

  /** Returns the angle clockwise from the y axis, from −π to π. */
  public double angle() {
    return Math.atan2(x, y);
  }

  /** Returns the distance to another point. */
  public double distanceTo(Point other) {
    return plus(-other.x, -other.y).radius();
  }

  /** Returns the distance to the nearest point of the straight segment from a to b. */
  public double distanceTo(Point a, Point b) {
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double squared = dx * dx + dy * dy;
    double share = squared == 0 ? 0 : ((x - a.x) * dx + (y - a.y) * dy) / squared;
    share = Math.max(0, Math.min(1, share));
    return distanceTo(a.plus(dx * share, dy * share));
  }
}
