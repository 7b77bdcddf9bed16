package org.pitchline.export.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.PitchCurve;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.ToothForm;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.export.brep.Contour;
import org.pitchline.export.brep.CubicSpline;

/**
 * A row of teeth with one smooth line for each flank, root and tip, so that a solid gets a few
 * faces for a tooth and not one for each chord of the drawing.
 *
 * @param foot the distance along (x) and the height (y) at which a flank leaves the root, from the
 *     middle of the gap
 * @param crest the same, where it reaches the tip
 * @param flank the flank that rises from the gap at distance 0, in the plane; empty if straight
 */
record ToothOutline(
    PitchCurve curve, double pitch, Point foot, Point crest, Optional<CubicSpline> flank) {
  /**
   * The millimetres by which flanks are kept apart. It is more than they stray from the true form,
   * so that a CAD system finds no interference between parts that touch in theory.
   */
  static final double RELIEF = 0.003;

  private static final double SAMPLING = 0.0002;
  private static final double FIT = 0.001;

  /** A root or a tip narrower than this would be a sliver, and becomes an edge. */
  private static final double SLIVER = 0.008;

  /** Smooths a tooth form, and takes some millimetres off each flank. */
  static ToothOutline of(ToothForm form, double thinning) {
    ToothProfile profile = form.profile(SAMPLING);
    double half = profile.pitch() / 2;
    List<Point> points = new ArrayList<>(profile.flank());
    if (points.get(1).y() == points.get(0).y()) {
      points.remove(0);
    }
    points.replaceAll(point -> new Point(Math.min(half, point.x() + thinning), point.y()));
    Point foot = points.get(0);
    Point crest = points.get(points.size() - 1);
    List<Point> inPlane =
        points.stream().map(point -> profile.curve().place(point.x(), point.y())).toList();
    return new ToothOutline(
        profile.curve(),
        profile.pitch(),
        2 * foot.x() < SLIVER ? new Point(0, foot.y()) : foot,
        2 * (half - crest.x()) < SLIVER ? new Point(half, crest.y()) : crest,
        points.size() > 2 ? Optional.of(CubicSpline.through(inPlane, FIT)) : Optional.empty());
  }

  double root() {
    return foot.y();
  }

  /** Returns how many teeth stand on a length of the pitch curve. */
  int teethIn(double length) {
    return (int) Math.max(1, Math.round(length / pitch));
  }

  /** Returns the contour of teeth that go right round their pitch circle. */
  Contour around(int teeth, boolean internal) {
    Point start = curve.place(foot.x(), root());
    var contour = new Contour.Builder(start);
    for (int tooth = 0; tooth < teeth; tooth++) {
      Point next = tooth + 1 < teeth ? curve.place((tooth + 1) * pitch + foot.x(), root()) : start;
      addTooth(contour, tooth * pitch, next, foot.x() > 0);
    }
    return contour.build(internal);
  }

  /** Adds the teeth from the middle of the gap at distance 0 to the middle of that at a length. */
  void addRow(Contour.Builder contour, double length) {
    int teeth = teethIn(length);
    if (foot.x() > 0) {
      follow(contour, curve, curve.place(foot.x(), root()), true);
    }
    for (int tooth = 0; tooth + 1 < teeth; tooth++) {
      Point next = curve.place((tooth + 1) * pitch + foot.x(), root());
      addTooth(contour, tooth * pitch, next, foot.x() > 0);
    }
    // A printed length is rounded, so the last gap may be a hair off the end.
    boolean flat = foot.x() > 0 && length - (teeth * pitch - foot.x()) > SLIVER / 2;
    addTooth(contour, (teeth - 1) * pitch, curve.place(length, root()), flat);
  }

  /** Adds a line at one height above a pitch curve. */
  static void follow(Contour.Builder contour, PitchCurve curve, Point end, boolean forwards) {
    if (curve instanceof PitchCurve.Circle) {
      contour.arcTo(end, Point.ORIGIN, forwards);
    } else {
      contour.lineTo(end);
    }
  }

  /** Adds the tooth after a gap, and goes on to a point in the next gap. */
  private void addTooth(Contour.Builder contour, double gap, Point end, boolean flatRoot) {
    double next = gap + pitch;
    addFlank(
        contour,
        curve.place(gap + crest.x(), crest.y()),
        flank.map(rising -> rising.moved(point -> shifted(point, gap))));
    if (crest.x() < pitch / 2) {
      follow(contour, curve, curve.place(next - crest.x(), crest.y()), true);
    }
    addFlank(
        contour,
        flatRoot ? curve.place(next - foot.x(), root()) : end,
        flank.map(rising -> rising.reversed().moved(point -> shifted(mirrored(point), next))));
    if (flatRoot) {
      follow(contour, curve, end, true);
    }
  }

  private static void addFlank(Contour.Builder contour, Point end, Optional<CubicSpline> shape) {
    shape.ifPresentOrElse(spline -> contour.splineTo(end, spline), () -> contour.lineTo(end));
  }

  private Point shifted(Point point, double along) {
    return curve instanceof PitchCurve.Circle circle
        ? point.turned(along / circle.radius())
        : point.plus(along, 0);
  }

  private static Point mirrored(Point point) {
    return new Point(-point.x(), point.y());
  }
}
