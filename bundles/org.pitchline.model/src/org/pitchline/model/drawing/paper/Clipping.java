package org.pitchline.model.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pitchline.core.geometry.Point;

/** Cuts lines and areas down to a box. */
final class Clipping {
  private Clipping() {}

  /** Returns the part of an area that lies in the box, after Sutherland and Hodgman. */
  static List<Point> polygon(List<Point> points, Box box) {
    List<Point> kept = points;
    for (ToDoubleFunction<Point> depth : sides(box)) {
      List<Point> all = kept;
      kept = new ArrayList<>(all.size());
      for (int i = 0; i < all.size(); i++) {
        Point from = all.get(i == 0 ? all.size() - 1 : i - 1);
        Point to = all.get(i);
        if (depth.applyAsDouble(from) < 0 != depth.applyAsDouble(to) < 0) {
          kept.add(crossing(from, to, depth));
        }
        if (depth.applyAsDouble(to) >= 0) {
          kept.add(to);
        }
      }
    }
    return kept;
  }

  /** Returns the two ends of the part of a straight line that lies in the box, or nothing. */
  static List<Point> line(Point from, Point to, Box box) {
    Point start = from;
    Point end = to;
    for (ToDoubleFunction<Point> depth : sides(box)) {
      boolean startOutside = depth.applyAsDouble(start) < 0;
      boolean endOutside = depth.applyAsDouble(end) < 0;
      if (startOutside && endOutside) {
        return List.of();
      } else if (startOutside) {
        start = crossing(start, end, depth);
      } else if (endOutside) {
        end = crossing(start, end, depth);
      }
    }
    return List.of(start, end);
  }

  /** For each side of the box, how far inside it a point lies. */
  private static List<ToDoubleFunction<Point>> sides(Box box) {
    return List.of(
        point -> point.x() - box.minX(),
        point -> box.maxX() - point.x(),
        point -> point.y() - box.minY(),
        point -> box.maxY() - point.y());
  }

  private static Point crossing(Point from, Point to, ToDoubleFunction<Point> depth) {
    double share =
        depth.applyAsDouble(from) / (depth.applyAsDouble(from) - depth.applyAsDouble(to));
    return from.plus((to.x() - from.x()) * share, (to.y() - from.y()) * share);
  }
}
