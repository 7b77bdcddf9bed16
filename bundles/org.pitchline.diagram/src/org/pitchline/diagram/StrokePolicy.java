package org.pitchline.diagram;

import java.util.Optional;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.Course;
import org.pitchline.model.drawing.Decimals;
import org.pitchline.model.drawing.Pen;
import org.pitchline.model.drawing.Shape;
import org.pitchline.model.drawing.TrackDrawing;
import org.pitchline.model.layout.Track;

/** Dragging the pinion at the end of the stroke sets the stroke, to a round figure. */
final class StrokePolicy extends DragPolicy {
  private static final double PIXELS_PER_STEP = 3;
  private static final double FINEST_STEP = 0.1;
  private static final double OVERSHOOT = 15;

  private final TrackDrawing drawing;

  StrokePolicy(Scene scene, TrackDrawing drawing, Setting setting) {
    super(scene, setting);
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
    drawTag(pen, "stroke " + drawing.course().describe(stroke), pinion.bounds().centre());
  }

  private double strokeAfter(ChangeBoundsRequest drag) {
    Course course = drawing.course();
    Track track = drawing.track();
    Point end = dragged(course.pinionCentre(track.getStrokeStart() + track.getStroke()), drag);
    // On a ring, a drag a little back past the start is no stroke at all rather than a full turn.
    double middle =
        track.getStrokeStart() + Math.max(180 - OVERSHOOT, Math.min(180, track.getStroke()));
    double stroke = course.positionOf(end, middle) - track.getStrokeStart();
    double perPixel = 1 / scene().view().scale() / course.along(1);
    double step = Decimals.roundStep(Math.max(FINEST_STEP, PIXELS_PER_STEP * perPixel));
    double rounded = Math.max(1, Math.round(stroke / step)) * step;
    return Math.round(rounded / FINEST_STEP) / 10.0;
  }
}
