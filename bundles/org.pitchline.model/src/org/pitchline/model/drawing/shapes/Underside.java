package org.pitchline.model.drawing.shapes;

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
 * The view from below of a rack with tapped holes in its base. It lies under the side view, so that
 * these holes too are circles at their true distances.
 */
public record Underside(double thickness) {
  public static Optional<Underside> of(RackRun run) {
    boolean tapped =
        run.getPieces().stream()
            .flatMap(piece -> piece.getHoles().stream())
            .anyMatch(hole -> hole.getKind() == HoleKind.TAP);
    return tapped ? Optional.of(new Underside(run.getThickness())) : Optional.empty();
  }

  Box boxOf(Piece piece) {
    return new Box(
        piece.getStart(), -2 * thickness, piece.getStart() + piece.getSize(), -thickness);
  }

  public Point centreOf(Hole hole) {
    return new Point(hole.getX(), -thickness - hole.getY());
  }

  void draw(Pen pen, Piece piece, Style style) {
    pen.polygon(boxOf(piece).corners(), style);
    for (Hole hole : piece.getHoles()) {
      double radius = hole.getDiameter() / 2;
      if (hole.getKind() == HoleKind.TAP && pen.resolves(hole.getDiameter())) {
        pen.circle(centreOf(hole), radius, Style.HOLE);
        if (pen.resolves(radius / 2)) {
          var bore = new Box(hole.getX() - radius, 0, hole.getX() + radius, hole.getDepth());
          pen.polygon(bore.corners(), Style.HIDDEN);
        }
      }
    }
  }
}
