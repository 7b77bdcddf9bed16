package org.pitchline.export.brep;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;

/**
 * A closed line in a plane, with material on one side of it.
 *
 * @param materialOnLeft true for an outline that runs anticlockwise, and for a hole that runs
 *     clockwise
 */
public record Contour(List<Link> links, boolean materialOnLeft) {
  /** A stretch of a contour, which starts exactly where the one before it ends. */
  public sealed interface Link {}

  record StraightLink(Point from, Point to) implements Link {}

  record ArcLink(Point from, Point to, Point centre, boolean clockwise) implements Link {}

  record SplineLink(CubicSpline spline) implements Link {}

  /** Returns a circle with the material inside it. */
  public static Contour disc(Point centre, double diameter) {
    Point start = centre.plus(diameter / 2, 0);
    return new Contour(List.of(new ArcLink(start, start, centre, false)), true);
  }

  /** Returns a circle with the material outside it. */
  public static Contour hole(Point centre, double diameter) {
    return disc(centre, diameter).inverted();
  }

  /** Returns the same line with the material on its other side. */
  public Contour inverted() {
    return new Contour(links, !materialOnLeft);
  }

  /** Traces a contour from point to point. The last point must be the first. */
  public static final class Builder {
    private final List<Link> links = new ArrayList<>();
    private Point at;

    public Builder(Point start) {
      this.at = start;
    }

    public void lineTo(Point end) {
      add(new StraightLink(at, end), end);
    }

    public void arcTo(Point end, Point centre, boolean clockwise) {
      add(new ArcLink(at, end, centre, clockwise), end);
    }

    /** Follows a spline whose ends lie at, or a hair from, the last point and the next. */
    public void splineTo(Point end, CubicSpline spline) {
      add(new SplineLink(spline.between(at, end)), end);
    }

    public Contour build(boolean materialOnLeft) {
      return new Contour(List.copyOf(links), materialOnLeft);
    }

    private void add(Link link, Point end) {
      links.add(link);
      at = end;
    }
  }
}
