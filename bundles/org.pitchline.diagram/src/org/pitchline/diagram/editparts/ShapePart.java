package org.pitchline.diagram.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SelectionEditPolicy;
import org.pitchline.diagram.figures.ShapeFigure;
import org.pitchline.diagram.policies.ReorderPolicy;
import org.pitchline.diagram.policies.StrokePolicy;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.diagram.tools.GestureTracker;
import org.pitchline.diagram.tools.PanTracker;
import org.pitchline.model.Target;
import org.pitchline.model.drawing.shapes.Shape;

/** A piece, a pinion or another shape, which can be selected and perhaps dragged. */
public final class ShapePart extends AbstractGraphicalEditPart {
  private final Shape shape;
  private final int index;
  private final Scene scene;
  private final ViewerContext context;

  /** The index is that among the shapes, which for a piece is also that among the pieces. */
  ShapePart(Shape shape, int index, Scene scene, ViewerContext context) {
    this.shape = shape;
    this.index = index;
    this.scene = scene;
    this.context = context;
    setModel(shape);
  }

  public Shape shape() {
    return shape;
  }

  public Target target() {
    String axis = scene.axis().getName();
    return switch (shape.role()) {
      case PIECE -> Target.piece(axis, index);
      case PINION -> Target.of(axis, Target.Kind.PINION);
      case STROKE_END -> Target.of(axis, Target.Kind.STROKE);
      case BODY -> Target.of(axis, Target.Kind.TRACK);
    };
  }

  /** Whether selecting a target in the text selects this part. */
  public boolean belongsTo(Target target) {
    return target.equals(target())
        || (target.kind() == Target.Kind.TRACK && shape.role() == Shape.Role.PIECE);
  }

  @Override
  protected IFigure createFigure() {
    return new ShapeFigure(shape, scene, context.palette());
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new Highlight());
    scene
        .track()
        .ifPresent(
            track -> {
              if (shape.role() == Shape.Role.STROKE_END) {
                installEditPolicy(
                    EditPolicy.PRIMARY_DRAG_ROLE, new StrokePolicy(scene, track, context));
              } else if (shape.role() == Shape.Role.PIECE) {
                installEditPolicy(
                    EditPolicy.PRIMARY_DRAG_ROLE, new ReorderPolicy(scene, track, context, index));
              }
            });
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return isDraggable()
        ? new GestureTracker(this)
        : new PanTracker(this, scene, context.pointer());
  }

  /** A piece that fills the view has nowhere to go, so dragging it pans. */
  boolean isDraggable() {
    if (context.isDimmed() || getEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE) == null) {
      return false;
    }
    return shape.role() == Shape.Role.STROKE_END
        || (scene.track().orElseThrow().track().getPieces().size() > 1
            && shape.bounds().width() < scene.view().window().width());
  }

  private final class Highlight extends SelectionEditPolicy {
    @Override
    protected void showSelection() {
      ((ShapeFigure) getFigure()).setSelected(true);
    }

    @Override
    protected void hideSelection() {
      ((ShapeFigure) getFigure()).setSelected(false);
    }
  }
}
