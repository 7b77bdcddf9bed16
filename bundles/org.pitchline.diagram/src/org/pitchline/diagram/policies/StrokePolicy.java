package org.pitchline.diagram.policies;

import java.util.Optional;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.drawing.TrackDrawing;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.Track;

/** Dragging the pinion at the end of the stroke sets the stroke, to a round figure. */
public final class StrokePolicy extends DragPolicy {
  private static final double PIXELS_PER_STEP = 3;
  private static final double FINEST_STEP = 0.1;
  private static final double OVERSHOOT = 15;

  private final TrackDrawing drawing;

  public StrokePolicy(Scene scene, TrackDrawing drawing, ViewerContext context) {
    super(scene, context);
    this.drawing = drawing;
  }

  @Override
  Optional<Gesture> gestureFor(ChangeBoundsRequest drag) {
    double stroke = strokeAfter(drag);
    return Math.abs(stroke - drawing.track().getStroke()) < FINEST_STEP / 2
        ? Optional.empty()
        : Optional.of(new Gesture.SetStroke(scene().axis().getName(), stroke));
  }

  @Override
  void drawPreview(Pen pen, ChangeBoundsRequest drag) {
    double stroke = strokeAfter(drag);
    Shape pinion = drawing.strokeEnd(stroke);
    pinion.draw(pen);
    drawTag(pen, "stroke " + drawing.geometry().describe(stroke), pinion.bounds().centre());
  }

  private double strokeAfter(ChangeBoundsRequest drag) {
    TrackGeometry geometry = drawing.geometry();
    Track track = drawing.track();
    Point end = dragged(geometry.pinionCentre(track.getStrokeStart() + track.getStroke()), drag);
    // On a ring, a drag a little back past the start is no stroke at all rather than a full turn.
    double middle =
        track.getStrokeStart() + Math.max(180 - OVERSHOOT, Math.min(180, track.getStroke()));
    double stroke = geometry.positionOf(end, middle) - track.getStrokeStart();
    double perPixel = 1 / scene().view().scale() / geometry.along(1);
    double step = Decimals.roundStep(Math.max(FINEST_STEP, PIXELS_PER_STEP * perPixel));
    double rounded = Math.max(1, Math.round(stroke / step)) * step;
    return Math.round(rounded / FINEST_STEP) / 10.0;
  }
}
