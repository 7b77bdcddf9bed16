package org.pitchline.core.geometry;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;

/** Measures outlines with the JDK's own geometry. */
final class Outlines {
  private Outlines() {}

  static double distance(List<Point> outline, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < outline.size(); i++) {
      Point a = outline.get(i - 1);
      Point b = outline.get(i);
      least = Math.min(least, Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), x, y));
    }
    return least;
  }

  static boolean encloses(List<Point> outline, double x, double y) {
    var path = new Path2D.Double();
    path.moveTo(outline.get(0).x(), outline.get(0).y());
    outline.forEach(point -> path.lineTo(point.x(), point.y()));
    return path.contains(x, y);
  }
}
