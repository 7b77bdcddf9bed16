package org.pitchline.diagram.policies;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.drawing.TrackDrawing;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.layout.Piece;

/** Dragging a piece on to another gives it that one's place. */
public final class ReorderPolicy extends DragPolicy {
  private final TrackDrawing drawing;
  private final List<Piece> pieces;
  private final int index;

  public ReorderPolicy(Scene scene, TrackDrawing drawing, ViewerContext context, int index) {
    super(scene, context);
    this.drawing = drawing;
    this.pieces = drawing.track().getPieces();
    this.index = index;
  }

  @Override
  Optional<Gesture> gestureFor(ChangeBoundsRequest drag) {
    int to = placeAfter(drag);
    double size = pieces.get(index).getSize();
    boolean allAlike =
        pieces.subList(Math.min(index, to), Math.max(index, to) + 1).stream()
            .allMatch(piece -> piece.getSize() == size);
    return allAlike
        ? Optional.empty()
        : Optional.of(new Gesture.MovePiece(scene().axis().getName(), index, to));
  }

  @Override
  void drawPreview(Pen pen, ChangeBoundsRequest drag) {
    int to = placeAfter(drag);
    if (to == index) {
      return;
    }
    Piece other = pieces.get(to);
    double position = other.getStart() + (to > index ? other.getSize() : 0);
    drawing.geometry().drawAcross(pen, position, 12, Style.CURVE);
    String text =
        gestureFor(drag).isPresent()
            ? "piece " + (index + 1) + (to > index ? " after " : " before ") + (to + 1)
            : "these pieces are alike";
    drawTag(pen, text, drawing.geometry().pinionCentre(position));
  }

  /** The piece under the pointer; without a pointer, the one under the dragged piece's middle. */
  private int placeAfter(ChangeBoundsRequest drag) {
    Piece piece = pieces.get(index);
    Point point =
        drag.getLocation() == null
            ? dragged(drawing.geometry().pinionCentre(piece.getStart() + piece.getSize() / 2), drag)
            : underPointer(drag);
    return drawing.pieceAt(drawing.positionOf(point));
  }
}
