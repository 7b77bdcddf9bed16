package org.pitchline.export.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pitchline.core.geometry.Point;

/**
 * A smooth curve of cubic spans, as a B-spline whose end knots count four times and whose inner
 * knots count twice. Its control points are then the start, two for each span, and the end.
 *
 * @param knots the parameter at each end of a span, which is about the length up to there
 */
public record CubicSpline(List<Point> controls, List<Double> knots) {
  /**
   * Fits a spline to points that lie closely along a curve. Each span is a Hermite cubic, which
   * takes the curve's place and direction at both its ends, and is halved until it passes all the
   * points between them within the tolerance.
   */
  public static CubicSpline through(List<Point> points, double tolerance) {
    return new Fit(points, tolerance).spline();
  }

  /** Returns this curve shifted, turned or mirrored. */
  public CubicSpline moved(UnaryOperator<Point> motion) {
    return new CubicSpline(controls.stream().map(motion).toList(), knots);
  }

  /** Returns the same curve, from its end to its start. */
  public CubicSpline reversed() {
    List<Point> back = new ArrayList<>();
    controls.forEach(control -> back.add(0, control));
    List<Double> backKnots = new ArrayList<>();
    knots.forEach(knot -> backKnots.add(0, knots.get(knots.size() - 1) - knot));
    return new CubicSpline(back, backKnots);
  }

  /** Returns this curve with its ends exactly on two points that they are already close to. */
  CubicSpline between(Point from, Point to) {
    List<Point> pinned = new ArrayList<>(controls);
    pinned.set(0, from);
    pinned.set(pinned.size() - 1, to);
    return new CubicSpline(pinned, knots);
  }

  private static final class Fit {
    private final List<Point> points;
    private final double tolerance;
    private final double[] lengths;
    private final List<Point> controls = new ArrayList<>();
    private final List<Double> knots = new ArrayList<>(List.of(0.0));

    Fit(List<Point> points, double tolerance) {
      this.points = points;
      this.tolerance = tolerance;
      this.lengths = new double[points.size()];
      for (int i = 1; i < lengths.length; i++) {
        lengths[i] = lengths[i - 1] + points.get(i).distanceTo(points.get(i - 1));
      }
    }

    CubicSpline spline() {
      controls.add(points.get(0));
      cover(0, points.size() - 1);
      controls.add(points.get(points.size() - 1));
      return new CubicSpline(controls, knots);
    }

    private void cover(int first, int last) {
      double length = lengths[last] - lengths[first];
      Point leaving = handle(first, length / 3);
      Point arriving = handle(last, -length / 3);
      for (int i = first + 1; i < last; i++) {
        double share = (lengths[i] - lengths[first]) / length;
        Point near = bezier(points.get(first), leaving, arriving, points.get(last), share);
        if (near.distanceTo(points.get(i)) > tolerance) {
          cover(first, (first + last) / 2);
          cover((first + last) / 2, last);
          return;
        }
      }
      controls.addAll(List.of(leaving, arriving));
      knots.add(lengths[last]);
    }

    /** The point at a distance along the tangent, which leans towards the nearer neighbour. */
    private Point handle(int index, double distance) {
      int before = Math.max(0, index - 1);
      int after = Math.min(points.size() - 1, index + 1);
      Point tangent;
      if (before == index || after == index) {
        tangent = direction(before, after);
      } else {
        double share = (lengths[index] - lengths[before]) / (lengths[after] - lengths[before]);
        tangent = between(direction(before, index), direction(index, after), share);
      }
      return points.get(index).plus(tangent.x() * distance, tangent.y() * distance);
    }

    private Point direction(int from, int to) {
      Point start = points.get(from);
      return Point.ORIGIN.towards(points.get(to).plus(-start.x(), -start.y()), 1);
    }

    /** De Casteljau's construction. */
    private static Point bezier(Point a, Point b, Point c, Point d, double share) {
      Point middle = between(b, c, share);
      return between(
          between(between(a, b, share), middle, share),
          between(middle, between(c, d, share), share),
          share);
    }

    private static Point between(Point a, Point b, double share) {
      return a.plus((b.x() - a.x()) * share, (b.y() - a.y()) * share);
    }
  }
}
