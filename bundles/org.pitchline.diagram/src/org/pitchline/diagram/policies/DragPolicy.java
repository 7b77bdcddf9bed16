package org.pitchline.diagram.policies;

import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.figures.ScreenSurface;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.drawing.paper.Pen;

/**
 * Turns the drag of a shape along its track into a gesture, and shows beforehand what it will do.
 */
abstract class DragPolicy extends GraphicalEditPolicy {
  private final Scene scene;
  private final ViewerContext context;
  private Optional<Preview> preview = Optional.empty();

  DragPolicy(Scene scene, ViewerContext context) {
    this.scene = scene;
    this.context = context;
  }

  /** Returns the gesture that a drag stands for, unless it would change nothing. */
  abstract Optional<Gesture> gestureFor(ChangeBoundsRequest drag);

  /** Draws where a drag would lead. */
  abstract void drawPreview(Pen pen, ChangeBoundsRequest drag);

  Scene scene() {
    return scene;
  }

  /** Returns where a point in millimetres is taken by a drag. */
  Point dragged(Point point, ChangeBoundsRequest drag) {
    Point move = context.pointer().moved(drag.getMoveDelta().x, drag.getMoveDelta().y);
    return scene.view().toMillimetres(scene.view().toPaper(point).plus(move.x(), move.y()));
  }

  /** Returns where a drag's pointer is, in millimetres. */
  Point underPointer(ChangeBoundsRequest drag) {
    return scene
        .view()
        .toMillimetres(context.pointer().at(drag.getLocation().x, drag.getLocation().y));
  }

  /** The preview is drawn in the paper's pixels, so it is scaled with the drawing. */
  @Override
  protected IFigure getFeedbackLayer() {
    return getLayer(LayerConstants.SCALED_FEEDBACK_LAYER);
  }

  @Override
  public boolean understandsRequest(Request request) {
    return REQ_MOVE.equals(request.getType()) && request instanceof ChangeBoundsRequest;
  }

  @Override
  public Command getCommand(Request request) {
    return understandsRequest(request)
        ? gestureFor((ChangeBoundsRequest) request).map(context::commandFor).orElse(null)
        : null;
  }

  @Override
  public void showSourceFeedback(Request request) {
    if (understandsRequest(request)) {
      eraseSourceFeedback(request);
      var figure = new Preview((ChangeBoundsRequest) request);
      figure.setBounds(ScreenSurface.pixelsOf(scene.view().frame().grown(-1)));
      addFeedback(figure);
      preview = Optional.of(figure);
    }
  }

  @Override
  public void eraseSourceFeedback(Request request) {
    preview.ifPresent(this::removeFeedback);
    preview = Optional.empty();
  }

  @Override
  public void deactivate() {
    eraseSourceFeedback(null);
    super.deactivate();
  }

  /** Writes on a tag above a point in millimetres, or as near to it as the frame allows. */
  static void drawTag(Pen pen, String text, Point near) {
    pen.tag(text, pen.view().toPaper(near).plus(0, -44));
  }

  private final class Preview extends Figure {
    private final ChangeBoundsRequest drag;

    Preview(ChangeBoundsRequest drag) {
      this.drag = drag;
    }

    @Override
    protected void paintFigure(Graphics graphics) {
      drawPreview(
          new Pen(new ScreenSurface(graphics, context.palette(), true), scene.view()), drag);
    }
  }
}
