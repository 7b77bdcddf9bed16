package org.pitchline.diagram.scene;

import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.TrackDrawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.TextMeasure;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.drawing.sheet.DrawingSheet;
import org.pitchline.model.layout.Axis;

/**
 * One axis as it is shown: its drawing, set out for the present size of the canvas. It is the
 * contents of the viewer, and is replaced whenever the layout changes.
 */
public final class Scene {
  private final Axis axis;
  private final Drawing drawing;
  private final Camera camera;
  private final TextMeasure measure;
  private Box paper;
  private DrawingSheet sheet;
  private View view;
  private Runnable onMove = () -> {};

  public Scene(Axis axis, Drawing drawing, Camera camera, TextMeasure measure, Box paper) {
    this.axis = axis;
    this.drawing = drawing;
    this.camera = camera;
    this.measure = measure;
    resize(paper);
  }

  public Axis axis() {
    return axis;
  }

  public Drawing drawing() {
    return drawing;
  }

  public Optional<TrackDrawing> track() {
    return drawing instanceof TrackDrawing track ? Optional.of(track) : Optional.empty();
  }

  public DrawingSheet sheet() {
    return sheet;
  }

  public Camera camera() {
    return camera;
  }

  public View view() {
    return view;
  }

  /** Sets the one listener that is told when the view has been zoomed or panned. */
  public void onMove(Runnable listener) {
    onMove = listener;
  }

  public void resize(Box newPaper) {
    if (!newPaper.equals(paper)) {
      paper = newPaper;
      sheet = new DrawingSheet(axis, drawing, measure, paper);
      view = camera.view(sheet);
    }
  }

  public void fit() {
    camera.fit();
    moved();
  }

  public void pan(double dx, double dy) {
    camera.pan(sheet, dx, dy);
    moved();
  }

  /** Zooms about a point of the paper; over a detail, about the nearest thing worth seeing. */
  public void zoomAt(double factor, Point at) {
    if (view.frame().contains(at)) {
      camera.zoom(sheet, factor, at);
      moved();
    } else {
      zoomTowards(factor, view.window().centre());
    }
  }

  /** Zooms, and brings the teeth that are nearest to a point in millimetres towards the middle. */
  public void zoomTowards(double factor, Point near) {
    Point focus = view.toPaper(drawing.focusNear(near));
    camera.zoom(sheet, factor, focus);
    Point middle = camera.view(sheet).frame().centre();
    double share = factor > 1 ? 0.5 : 0;
    pan((middle.x() - focus.x()) * share, (middle.y() - focus.y()) * share);
  }

  /** Fills the view with the detail at a point of the paper, or else fits the drawing. */
  public void open(Point at) {
    Optional<Box> extent =
        sheet.panels(view).stream()
            .filter(panel -> panel.frame().contains(at))
            .flatMap(panel -> panel.detail().extent().stream())
            .findFirst();
    if (extent.isPresent()) {
      camera.look(sheet, View.fit(extent.get(), sheet.body(), drawing.margins()));
      moved();
    } else {
      fit();
    }
  }

  /** Pans to a shape that is out of sight. */
  public void reveal(Shape shape) {
    if (!view.window().meets(shape.bounds())) {
      camera.look(
          sheet, view.pinned(drawing.focusNear(shape.bounds().centre()), view.frame().centre()));
      moved();
    }
  }

  private void moved() {
    view = camera.view(sheet);
    onMove.run();
  }
}
