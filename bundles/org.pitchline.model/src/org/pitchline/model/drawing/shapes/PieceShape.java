package org.pitchline.model.drawing.shapes;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Piece;

/** One piece of a rack or ring, with its teeth and holes. A failing piece is hatched. */
public final class PieceShape implements Shape {
  private static final double HATCH_PIXELS = 9;
  private static final double MOST_HATCH_LINES = 2000;

  /** Teeth are outlined once this many of the smallest things that are drawn fit in a pitch. */
  private static final double FINE_TEETH = 5;

  private final TrackGeometry geometry;
  private final Piece piece;
  private final Role role;
  private final boolean failing;
  private final Span stretch;
  private final Optional<Underside> underside;
  private final Box bounds;

  public PieceShape(
      TrackGeometry geometry,
      Piece piece,
      Role role,
      boolean failing,
      Optional<Underside> underside) {
    this.geometry = geometry;
    this.piece = piece;
    this.role = role;
    this.failing = failing;
    this.underside = underside;
    this.stretch =
        new Span(
            geometry.along(piece.getStart()), geometry.along(piece.getStart() + piece.getSize()));
    double slack = geometry.pitch() / 20;
    Box body =
        Box.around(geometry.edge(stretch.from(), stretch.to(), geometry.back(), slack))
            .union(Box.around(geometry.edge(stretch.from(), stretch.to(), geometry.tip(), slack)))
            .grown(geometry.isRound() ? slack : 0);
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
    double height = geometry.heightOf(point);
    return Math.abs(geometry.positionOf(point, middle) - middle) <= piece.getSize() / 2
        && height >= geometry.back() - LABEL_REACH * distance
        && height <= geometry.tip() + distance;
  }

  @Override
  public String description() {
    if (role != Role.PIECE) {
      return "Rack, pitch " + geometry.describe(geometry.pitch());
    }
    return "Piece %s: %s\n%s%s%s"
        .formatted(
            piece.getNumber(),
            piece.getOrderCode(),
            geometry.describe(piece.getSize()),
            piece.getTeeth() > 0 ? ", " + piece.getTeeth() + " teeth" : "",
            piece.isCut() ? ", cut" : "");
  }

  @Override
  public void draw(Pen pen) {
    if (geometry.isRound() && piece.getSize() >= 360) {
      drawWholeRing(pen);
    } else {
      geometry.seenIn(pen.window(), stretch).forEach(seen -> drawBody(pen, seen));
    }
    if (failing) {
      geometry.seenIn(pen.window(), stretch).forEach(seen -> hatch(pen, seen));
    }
    underside.ifPresent(view -> view.draw(pen, piece, style()));
    for (Hole hole : piece.getHoles()) {
      if (hole.getKind() != HoleKind.TAP && pen.resolves(hole.getDiameter())) {
        var centre = new Point(hole.getX(), hole.getY());
        if (hole.getCounterboreDiameter() > 0) {
          pen.circle(centre, hole.getCounterboreDiameter() / 2, Style.COUNTERBORE);
        }
        pen.circle(centre, hole.getDiameter() / 2, Style.HOLE);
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
    Optional<Span> seen = geometry.seenIn(pen.window());
    if (seen.isPresent()) {
      drawBody(pen, seen.get());
      return;
    }
    List<Point> teeth = face(pen, stretch);
    List<Point> loop = teeth.subList(1, teeth.size());
    double rim = geometry.place(0, geometry.back()).radius();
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
    double first = Math.floor((seen.from() - stretch.from()) / geometry.pitch());
    double last = Math.ceil((seen.to() - stretch.from()) / geometry.pitch());
    double end = stretch.from() + last * geometry.pitch();
    var part =
        new Span(
            stretch.from() + first * geometry.pitch(),
            seen.to() <= stretch.to() ? Math.min(end, stretch.to()) : end);
    List<Point> points = face(pen, part);
    if (geometry.profile(pen).isPresent() && !pen.resolves(geometry.pitch() / FINE_TEETH)) {
      // A line around teeth this small would blot them out, and costs more than all the rest.
      points.addAll(geometry.edge(part.to(), part.from(), geometry.root(), pen.tolerance()));
      pen.silhouette(points, style());
      points = geometry.edge(part.from(), part.to(), geometry.root(), pen.tolerance());
    }
    points.addAll(geometry.edge(part.to(), part.from(), geometry.back(), pen.tolerance()));
    pen.polygon(points, style());
  }

  private List<Point> face(Pen pen, Span part) {
    Optional<ToothProfile> profile = geometry.profile(pen);
    if (profile.isEmpty()) {
      return geometry.edge(part.from(), part.to(), geometry.tip(), pen.tolerance());
    }
    int teeth = (int) Math.round(part.size() / geometry.pitch());
    List<Point> points = profile.get().row(part.from(), teeth);
    // A printed length is rounded, so the last gap may be a hair off the end.
    points.set(points.size() - 1, geometry.curve().place(part.to(), geometry.root()));
    return points;
  }

  private void hatch(Pen pen, Span seen) {
    double depth = geometry.root() - geometry.back();
    double lean = Math.min(depth, geometry.pitch());
    double step =
        Math.max(
            pen.pixels(HATCH_PIXELS),
            Math.max(geometry.pitch() / 2, stretch.size() / MOST_HATCH_LINES));
    double first = Math.max(0, Math.ceil((seen.from() - lean - stretch.from()) / step));
    double end = Math.min(seen.to(), stretch.to() - lean);
    for (double at = stretch.from() + first * step; at < end; at += step) {
      pen.line(
          geometry.curve().place(at, geometry.back()),
          geometry.curve().place(at + lean, geometry.root()),
          Style.FAILURE);
    }
  }
}
