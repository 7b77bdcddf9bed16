package org.pitchline.diagram;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.pitchline.model.drawing.Shape;

/** The contents of the viewer: one axis, with a child for each of its shapes. */
final class ScenePart extends AbstractGraphicalEditPart {
  private final Scene scene;
  private final Setting setting;

  ScenePart(Scene scene, Setting setting) {
    this.scene = scene;
    this.setting = setting;
    setModel(scene);
  }

  @Override
  public void activate() {
    super.activate();
    scene.onMove(
        () -> {
          getFigure().revalidate();
          getFigure().repaint();
        });
  }

  @Override
  public void deactivate() {
    scene.onMove(() -> {});
    super.deactivate();
  }

  @Override
  protected IFigure createFigure() {
    return new SheetFigure(scene, setting);
  }

  @Override
  protected List<Shape> getModelChildren() {
    return scene.drawing().shapes();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new ShapePart((Shape) model, getChildren().size(), scene, setting);
  }

  @Override
  protected void createEditPolicies() {
    // The paper itself is only panned.
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new PanTracker(this, scene);
  }
}
