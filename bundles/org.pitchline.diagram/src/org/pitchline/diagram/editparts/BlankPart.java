package org.pitchline.diagram.editparts;

import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.pitchline.diagram.figures.BlankFigure;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.layout.Axis;

/** The contents of the viewer when there is no axis, or the axis has no layout. */
public final class BlankPart extends AbstractGraphicalEditPart {
  private final Optional<Axis> axis;
  private final ViewerContext context;

  public BlankPart(Optional<Axis> axis, ViewerContext context) {
    this.axis = axis;
    this.context = context;
    setModel(axis);
  }

  @Override
  protected IFigure createFigure() {
    return new BlankFigure(axis, context.palette());
  }

  @Override
  protected void createEditPolicies() {
    // There is nothing to edit.
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return null;
  }
}
