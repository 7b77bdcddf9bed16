package org.pitchline.diagram.editparts;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.pitchline.diagram.figures.SheetFigure;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.diagram.tools.PanTracker;
import org.pitchline.model.drawing.shapes.Shape;

/** The contents of the viewer: one axis, with a child for each of its shapes. */
public final class ScenePart extends AbstractGraphicalEditPart {
  private final Scene scene;
  private final ViewerContext context;

  public ScenePart(Scene scene, ViewerContext context) {
    this.scene = scene;
    this.context = context;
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
    return new SheetFigure(scene, context);
  }

  @Override
  protected List<Shape> getModelChildren() {
    return scene.drawing().shapes();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new ShapePart((Shape) model, getChildren().size(), scene, context);
  }

  @Override
  protected void createEditPolicies() {
    // The paper itself is only panned.
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new PanTracker(this, scene, context.pointer());
  }
}
