package org.pitchline.diagram;

import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.pitchline.model.layout.Axis;

/** The contents of the viewer when there is no axis, or the axis has no layout. */
final class BlankPart extends AbstractGraphicalEditPart {
  private final Optional<Axis> axis;
  private final Setting setting;

  BlankPart(Optional<Axis> axis, Setting setting) {
    this.axis = axis;
    this.setting = setting;
    setModel(axis);
  }

  @Override
  protected IFigure createFigure() {
    return new BlankFigure(axis, setting.palette());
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
