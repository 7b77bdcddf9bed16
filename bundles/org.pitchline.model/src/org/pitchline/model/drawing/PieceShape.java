package org.pitchline.model.drawing;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Piece;

/** One piece of a rack or ring, with its teeth and holes. A failing piece is hatched. */
final class PieceShape implements Shape {
  private static final double HATCH_PIXELS = 9;
  private static final double MOST_HATCH_LINES = 2000;

  /** Teeth are outlined once this many of the smallest things that are drawn fit in a pitch. */
  private static final double FINE_TEETH = 5;

  private final Course course;
  private final Piece piece;
  private final Role role;
  private final boolean failing;
  private final Span stretch;
  private final Optional<Underside> underside;
  private final Box bounds;

  PieceShape(
      Course course, Piece piece, Role role, boolean failing, Optional<Underside> underside) {
    this.course = course;
    this.piece = piece;
    this.role = role;
    this.failing = failing;
    this.underside = underside;
    this.stretch =
        new Span(course.along(piece.getStart()), course.along(piece.getStart() + piece.getSize()));
    double slack = course.pitch() / 20;
    Box body =
        Box.around(course.edge(stretch.from(), stretch.to(), course.back(), slack))
            .union(Box.around(course.edge(stretch.from(), stretch.to(), course.tip(), slack)))
            .grown(course.isRound() ? slack : 0);
    this.bounds = underside.map(view -> body.union(view.boxOf(piece))).orElse(body);
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public boolean isNear(Point point, double distance) {
    double middle = piece.getStart() + piece.getSize() / 2;
    double height = course.heightOf(point);
    return Math.abs(course.positionOf(point, middle) - middle) <= piece.getSize() / 2
        && height >= course.back() - LABEL_REACH * distance
        && height <= course.tip() + distance;
  }

  @Override
  public String description() {
    if (role != Role.PIECE) {
      return "Rack, pitch " + course.describe(course.pitch());
    }
    return "Piece %s: %s\n%s%s%s"
        .formatted(
            piece.getNumber(),
            piece.getOrderCode(),
            course.describe(piece.getSize()),
            piece.getTeeth() > 0 ? ", " + piece.getTeeth() + " teeth" : "",
            piece.isCut() ? ", cut" : "");
  }

  @Override
  public void draw(Pen pen) {
    if (course.isRound() && piece.getSize() >= 360) {
      drawWholeRing(pen);
    } else {
      course.seenIn(pen.window(), stretch).forEach(seen -> drawBody(pen, seen));
    }
    if (failing) {
      course.seenIn(pen.window(), stretch).forEach(seen -> hatch(pen, seen));
    }
    underside.ifPresent(view -> view.draw(pen, piece, style()));
    for (Hole hole : piece.getHoles()) {
      if (hole.getKind() != HoleKind.TAP && pen.resolves(hole.getDiameter())) {
        pen.circle(new Point(hole.getX(), hole.getY()), hole.getDiameter() / 2, Style.HOLE);
      }
    }
  }

  private Style style() {
    if (failing) {
      return Style.FAILING_PIECE;
    }
    if (piece.isCut()) {
      return Style.CUT_PIECE;
    }
    return piece.getNumber() % 2 == 0 ? Style.OTHER_PIECE : Style.PIECE;
  }

  /** A ring in one piece has no ends, so it is one loop inside another. */
  private void drawWholeRing(Pen pen) {
    Optional<Span> seen = course.seenIn(pen.window());
    if (seen.isPresent()) {
      drawBody(pen, seen.get());
      return;
    }
    List<Point> teeth = face(pen, stretch);
    List<Point> loop = teeth.subList(1, teeth.size());
    double rim = course.place(0, course.back()).radius();
    if (rim > teeth.get(0).radius()) {
      pen.circle(Point.ORIGIN, rim, style());
      pen.polygon(loop, Style.OPENING);
    } else {
      pen.polygon(loop, style());
      pen.circle(Point.ORIGIN, rim, Style.OPENING);
    }
  }

  /** Draws the whole teeth that cover a part of the piece, and the steel under them. */
  private void drawBody(Pen pen, Span seen) {
    double first = Math.floor((seen.from() - stretch.from()) / course.pitch());
    double last = Math.ceil((seen.to() - stretch.from()) / course.pitch());
    double end = stretch.from() + last * course.pitch();
    var part =
        new Span(
            stretch.from() + first * course.pitch(),
            seen.to() <= stretch.to() ? Math.min(end, stretch.to()) : end);
    List<Point> points = face(pen, part);
    if (course.profile(pen).isPresent() && !pen.resolves(course.pitch() / FINE_TEETH)) {
      // A line around teeth this small would blot them out, and costs more than all the rest.
      points.addAll(course.edge(part.to(), part.from(), course.root(), pen.tolerance()));
      pen.silhouette(points, style());
      points = course.edge(part.from(), part.to(), course.root(), pen.tolerance());
    }
    points.addAll(course.edge(part.to(), part.from(), course.back(), pen.tolerance()));
    pen.polygon(points, style());
  }

  private List<Point> face(Pen pen, Span part) {
    Optional<ToothProfile> profile = course.profile(pen);
    if (profile.isEmpty()) {
      return course.edge(part.from(), part.to(), course.tip(), pen.tolerance());
    }
    int teeth = (int) Math.round(part.size() / course.pitch());
    List<Point> points = profile.get().row(part.from(), teeth);
    // A printed length is rounded, so the last gap may be a hair off the end.
    points.set(points.size() - 1, course.curve().place(part.to(), course.root()));
    return points;
  }

  private void hatch(Pen pen, Span seen) {
    double depth = course.root() - course.back();
    double lean = Math.min(depth, course.pitch());
    double step =
        Math.max(
            pen.pixels(HATCH_PIXELS),
            Math.max(course.pitch() / 2, stretch.size() / MOST_HATCH_LINES));
    double first = Math.max(0, Math.ceil((seen.from() - lean - stretch.from()) / step));
    double end = Math.min(seen.to(), stretch.to() - lean);
    for (double at = stretch.from() + first * step; at < end; at += step) {
      pen.line(
          course.curve().place(at, course.back()),
          course.curve().place(at + lean, course.root()),
          Style.FAILURE);
    }
  }
}
