package org.pitchline.model.drawing.shapes;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;

/**
 * The view from below of a rack, for what the side view cannot show: tapped holes in the base, and
 * the slanted ends of a helical rack. It lies under the side view, with the front face uppermost.
 *
 * @param lean as in {@link TrackGeometry#lean}
 */
public record Underside(double thickness, double lean, boolean tapped) {
  /** Returns the view, if the rack needs one. */
  public static Optional<Underside> of(RackRun run, double lean) {
    boolean tapped =
        run.getPieces().stream()
            .flatMap(piece -> piece.getHoles().stream())
            .anyMatch(hole -> hole.getKind() == HoleKind.TAP);
    return tapped || lean != 0 && run.getThickness() > 0
        ? Optional.of(new Underside(run.getThickness(), lean, tapped))
        : Optional.empty();
  }

  /** Returns where a tap lies in this view. */
  public Point centreOf(Hole hole) {
    return at(hole.getX(), hole.getY());
  }

  Box boxOf(Piece piece) {
    return Box.around(corners(piece));
  }

  void draw(Pen pen, Piece piece, Style style) {
    // A base with taps is drilled from, and so has an outline. Any other only explains the ends.
    pen.polygon(corners(piece), tapped ? style : Style.FROM_BELOW);
    for (Hole hole : piece.getHoles()) {
      if (hole.getKind() == HoleKind.TAP) {
        drawTap(pen, hole);
      } else if (pen.resolves(hole.getDiameter() / 4)) {
        drawHidden(pen, hole);
      }
    }
  }

  private List<Point> corners(Piece piece) {
    double shift = lean * thickness / 2;
    double end = piece.getStart() + piece.getSize();
    return List.of(
        at(piece.getStart() - shift, thickness),
        at(end - shift, thickness),
        at(end + shift, 0),
        at(piece.getStart() + shift, 0));
  }

  private void drawTap(Pen pen, Hole hole) {
    double radius = hole.getDiameter() / 2;
    if (pen.resolves(hole.getDiameter())) {
      pen.circle(centreOf(hole), radius, Style.HOLE);
    }
    if (pen.resolves(radius / 2)) {
      var bore = new Box(hole.getX() - radius, 0, hole.getX() + radius, hole.getDepth());
      pen.polygon(bore.corners(), Style.HIDDEN);
    }
  }

  /** Draws a hole that goes across the rack, with the step of its counterbore. */
  private void drawHidden(Pen pen, Hole hole) {
    double x = hole.getX();
    double seat = hole.getCounterboreDepth();
    for (int side : new int[] {-1, 1}) {
      double shank = x + side * hole.getDiameter() / 2;
      pen.line(at(shank, seat), at(shank, thickness), Style.HIDDEN);
    }
    if (seat > 0) {
      double half = hole.getCounterboreDiameter() / 2;
      pen.line(at(x - half, 0), at(x - half, seat), Style.HIDDEN);
      pen.line(at(x - half, seat), at(x + half, seat), Style.HIDDEN);
      pen.line(at(x + half, 0), at(x + half, seat), Style.HIDDEN);
    }
  }

  private Point at(double x, double behindFront) {
    return new Point(x, -thickness - behindFront);
  }
}
