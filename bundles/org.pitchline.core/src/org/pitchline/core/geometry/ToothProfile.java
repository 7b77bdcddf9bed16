package org.pitchline.core.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * One flank of a tooth as straight segments, from which a whole row can be laid out.
 *
 * @param curve what the row stands on
 * @param pitch the distance along the curve from one gap to the next
 * @param flank distance along (x) and height (y), from the middle of a gap to the edge of the tip
 * @param tolerance how far a chord may stray from the true shape
 */
public record ToothProfile(PitchCurve curve, double pitch, List<Point> flank, double tolerance) {
  private static final int BISECTIONS = 50;
  private static final int MAX_DEPTH = 16;

  /** Copies the flank. */
  public ToothProfile {
    flank = List.copyOf(flank);
  }

  /**
   * Traces a flank that rises from the root as its parameter goes from 0 to {@code limit}, and cuts
   * it off at the tip, or where it meets the tooth's other flank if that comes first.
   */
  static ToothProfile trace(
      PitchCurve curve,
      double pitch,
      DoubleFunction<Point> flank,
      double limit,
      double tip,
      double tolerance) {
    double inside = 0;
    double outside = limit;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      Point point = flank.apply(middle);
      if (point.y() > tip || point.x() > pitch / 2) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    List<Point> points = new ArrayList<>();
    Point start = flank.apply(0);
    if (start.x() > 0) {
      points.add(new Point(0, start.y()));
    }
    points.add(start);
    new Tracer(curve, flank, tolerance, points).follow(0, inside, MAX_DEPTH);
    return new ToothProfile(curve, pitch, points, tolerance);
  }

  /** Returns the height of the bottom of a gap. */
  public double root() {
    return flank.get(0).y();
  }

  /** Returns the height of the top of a tooth. */
  public double tip() {
    return flank.get(flank.size() - 1).y();
  }

  /** Returns the width of the top of a tooth, measured as distance along the curve. */
  public double tipLand() {
    return pitch - 2 * flank.get(flank.size() - 1).x();
  }

  /**
   * Returns the outline of some teeth in the plane.
   *
   * @param start the distance along the curve of the middle of the gap before the first tooth
   * @param teeth how many teeth; the outline ends in the middle of the gap after the last
   */
  public List<Point> row(double start, int teeth) {
    List<Point> points = new ArrayList<>(teeth * 2 * flank.size() + 1);
    int chords = chordsOfTip();
    for (int tooth = 0; tooth < teeth; tooth++) {
      double gap = start + tooth * pitch;
      for (Point rising : flank) {
        points.add(curve.place(gap + rising.x(), rising.y()));
      }
      for (int i = 1; i < chords; i++) {
        points.add(curve.place(gap + pitch / 2 + tipLand() * ((double) i / chords - 0.5), tip()));
      }
      for (int i = flank.size() - 1; i > 0; i--) {
        points.add(curve.place(gap + pitch - flank.get(i).x(), flank.get(i).y()));
      }
    }
    points.add(curve.place(start + teeth * pitch, root()));
    return points;
  }

  /** On a circle the top of a tooth is an arc, and one chord may be too few for a wide one. */
  private int chordsOfTip() {
    if (!(curve instanceof PitchCurve.Circle circle)) {
      return 1;
    }
    double longest = Math.sqrt(8 * tolerance / curve.place(0, tip()).radius()) * circle.radius();
    return (int) Math.max(1, Math.ceil(tipLand() / longest));
  }

  /** Halves a stretch of a flank until its chord is close enough all along. */
  private record Tracer(
      PitchCurve curve, DoubleFunction<Point> flank, double tolerance, List<Point> points) {
    void follow(double from, double to, int depth) {
      if (depth == 0 || isStraight(from, to)) {
        points.add(flank.apply(to));
      } else {
        follow(from, (from + to) / 2, depth - 1);
        follow((from + to) / 2, to, depth - 1);
      }
    }

    private boolean isStraight(double from, double to) {
      Point start = inPlane(from);
      Point end = inPlane(to);
      for (int eighth = 1; eighth < 8; eighth++) {
        if (inPlane(from + (to - from) * eighth / 8).distanceTo(start, end) > 0.9 * tolerance) {
          return false;
        }
      }
      return true;
    }

    private Point inPlane(double parameter) {
      Point point = flank.apply(parameter);
      return curve.place(point.x(), point.y());
    }
  }
}
