package org.pitchline.diagram.scene;

import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.drawing.sheet.DrawingSheet;

/**
 * Which part of a sheet's overall view is looked at. It follows the sheet until the user moves it.
 */
public final class Camera {
  /** The closest look, in pixels per millimetre. */
  private static final double MOST_SCALE = 200;

  /** The furthest look, as a share of the fitted scale; it leaves room to drag a stroke longer. */
  private static final double LEAST_SHARE = 0.25;

  /** So many pixels of the drawing always stay in the frame. */
  private static final double KEPT = 30;

  private Optional<View> moved = Optional.empty();

  public View view(DrawingSheet sheet) {
    return moved.map(sheet::framed).orElse(sheet.fitted());
  }

  public boolean isFitted() {
    return moved.isEmpty();
  }

  public void fit() {
    moved = Optional.empty();
  }

  /** Zooms, and keeps what is at a point of the paper there. */
  public void zoom(DrawingSheet sheet, double factor, Point paper) {
    View view = view(sheet);
    double fitted = sheet.fitted().scale();
    double scale = Math.min(Math.max(MOST_SCALE, fitted), view.scale() * factor);
    look(sheet, view.scaled(Math.max(LEAST_SHARE * fitted, scale), paper));
  }

  void pan(DrawingSheet sheet, double dx, double dy) {
    View view = view(sheet);
    look(sheet, new View(view.frame(), view.scale(), view.origin().plus(dx, dy)));
  }

  /** Takes a view, but not one that has lost sight of the drawing. */
  void look(DrawingSheet sheet, View wanted) {
    View view = sheet.framed(wanted);
    Box drawn = view.toPaper(sheet.extent());
    Box frame = view.frame().grown(-KEPT);
    double dx = Math.max(0, frame.minX() - drawn.maxX()) - Math.max(0, drawn.minX() - frame.maxX());
    double dy = Math.max(0, frame.minY() - drawn.maxY()) - Math.max(0, drawn.minY() - frame.maxY());
    moved = Optional.of(new View(view.frame(), view.scale(), view.origin().plus(dx, dy)));
  }
}
