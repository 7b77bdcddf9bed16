package org.pitchline.export.brep;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;

/**
 * Carries contours along z while it turns them about that axis, on which their arcs must be
 * centred. STEP has no helix, so each point follows a cubic spline that keeps close to one.
 */
public final class HelicalSweep extends Sweep {
  /** A cubic over an angle θ runs ahead of the helix, or behind it, by up to this times θ³. */
  private static final double LAG = 0.002;

  private static final double TOLERANCE = 0.0005;
  private static final double LARGEST_SPAN = 0.3;

  private final double twist;
  private final double span;

  /**
   * Makes a sweep in which contours lie as they are given at z = 0.
   *
   * @param twist the radians that it turns anticlockwise for each unit of z
   * @param radius the largest in its contours
   */
  public HelicalSweep(double twist, double radius) {
    super(Vector3.X, Vector3.Z);
    this.twist = twist;
    this.span = Math.min(LARGEST_SPAN, Math.cbrt(TOLERANCE / LAG / radius));
  }

  /** Returns how many cubics a point needs to rise this far. */
  public int spans(double rise) {
    return (int) Math.max(1, Math.ceil(Math.abs(twist) * rise / span));
  }

  @Override
  Vector3 place(Point point, double level) {
    Point turned = point.turned(-twist * level);
    return new Vector3(turned.x(), turned.y(), level);
  }

  @Override
  Edge.Curved path(Point point, double low, double high) {
    int spans = spans(high - low);
    double rise = (high - low) / spans;
    // The handle that keeps a cubic closest to a circle, as a share of the radius.
    double handle = 4.0 / 3 * Math.tan(twist * rise / 4);
    List<Vector3> controls = new ArrayList<>(List.of(place(point, low)));
    List<Double> knots = new ArrayList<>(List.of(0.0));
    for (int i = 1; i <= spans; i++) {
      Vector3 start = place(point, low + (i - 1) * rise);
      Vector3 end = place(point, low + i * rise);
      controls.add(start.plus(new Vector3(-start.y() * handle, start.x() * handle, rise / 3)));
      controls.add(end.minus(new Vector3(-end.y() * handle, end.x() * handle, rise / 3)));
      knots.add(i * rise);
    }
    controls.add(place(point, high));
    return new Edge.Curved(controls, knots);
  }

  @Override
  Face.Geometry surface(Point from, Point to, double low, double high) {
    return surface(CubicSpline.through(List.of(from, to), 0), low, high);
  }

  @Override
  Face.Geometry surface(CubicSpline spline, double low, double high) {
    return new Face.Patch(
        spline.controls().stream().map(control -> path(control, low, high)).toList(),
        spline.knots());
  }
}
