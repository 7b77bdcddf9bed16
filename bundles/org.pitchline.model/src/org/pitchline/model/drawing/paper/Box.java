package org.pitchline.model.drawing.paper;

import java.util.List;
import org.pitchline.core.geometry.Point;

/** An upright rectangle, in millimetres or on paper. */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** Returns the smallest box around some points, of which there must be at least one. */
  public static Box around(List<Point> points) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      minX = Math.min(minX, point.x());
      minY = Math.min(minY, point.y());
      maxX = Math.max(maxX, point.x());
      maxY = Math.max(maxY, point.y());
    }
    return new Box(minX, minY, maxX, maxY);
  }

  /** Returns the square around a circle. */
  public static Box around(Point centre, double radius) {
    return new Box(centre.x(), centre.y(), centre.x(), centre.y()).grown(radius);
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Returns the four corners, in order around the box. */
  public List<Point> corners() {
    return List.of(
        new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
  }

  /** Returns this box with each side moved outwards. */
  public Box grown(double by) {
    return new Box(minX - by, minY - by, maxX + by, maxY + by);
  }

  /** Returns this box as it is measured from another origin. */
  public Box from(Point origin) {
    return new Box(minX - origin.x(), minY - origin.y(), maxX - origin.x(), maxY - origin.y());
  }

  /** Returns the smallest box around this and another. */
  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  /** Returns the part of this box that lies in another, which it must meet. */
  public Box within(Box other) {
    return new Box(
        Math.max(minX, other.minX),
        Math.max(minY, other.minY),
        Math.min(maxX, other.maxX),
        Math.min(maxY, other.maxY));
  }

  /** Returns whether the boxes overlap or touch. */
  public boolean meets(Box other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }

  /** Returns whether another box lies wholly in this. */
  public boolean contains(Box other) {
    return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
  }

  /** Returns whether a point lies in this box. */
  public boolean contains(Point point) {
    return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
  }
}
