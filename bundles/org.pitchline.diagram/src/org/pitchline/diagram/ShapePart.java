package org.pitchline.diagram;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SelectionEditPolicy;
import org.pitchline.model.drawing.Shape;

/** A piece, a pinion or another shape, which can be selected and perhaps dragged. */
final class ShapePart extends AbstractGraphicalEditPart {
  private final Shape shape;
  private final int index;
  private final Scene scene;
  private final Setting setting;

  /** The index is that among the shapes, which for a piece is also that among the pieces. */
  ShapePart(Shape shape, int index, Scene scene, Setting setting) {
    this.shape = shape;
    this.index = index;
    this.scene = scene;
    this.setting = setting;
    setModel(shape);
  }

  Shape shape() {
    return shape;
  }

  Target target() {
    String axis = scene.axis().getName();
    return switch (shape.role()) {
      case PIECE -> Target.piece(axis, index);
      case PINION -> Target.of(axis, Target.Kind.PINION);
      case STROKE_END -> Target.of(axis, Target.Kind.STROKE);
      case BODY -> Target.of(axis, Target.Kind.TRACK);
    };
  }

  /** Whether selecting a target in the text selects this part. */
  boolean belongsTo(Target target) {
    return target.equals(target())
        || (target.kind() == Target.Kind.TRACK && shape.role() == Shape.Role.PIECE);
  }

  @Override
  protected IFigure createFigure() {
    return new ShapeFigure(shape, scene, setting.palette());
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
                    EditPolicy.PRIMARY_DRAG_ROLE, new StrokePolicy(scene, track, setting));
              } else if (shape.role() == Shape.Role.PIECE) {
                installEditPolicy(
                    EditPolicy.PRIMARY_DRAG_ROLE, new ReorderPolicy(scene, track, setting, index));
              }
            });
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return isDraggable() ? new GestureTracker(this) : new PanTracker(this, scene);
  }

  /** A piece that fills the view has nowhere to go, so dragging it pans. */
  boolean isDraggable() {
    if (setting.isDimmed() || getEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE) == null) {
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
