package org.pitchline.diagram.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.scene.Pointer;
import org.pitchline.diagram.scene.Scene;

/** Selects a part on a click, and pans on a drag without changing the selection. */
public final class PanTracker extends SelectEditPartTracker {
  private final Scene scene;
  private final Pointer pointer;
  private Point panned = Point.ORIGIN;

  public PanTracker(EditPart part, Scene scene, Pointer pointer) {
    super(part);
    this.pointer = pointer;
    this.scene = scene;
  }

  @Override
  protected void performConditionalSelection() {
    boolean forMenu = getCurrentInput().isMouseButtonDown(3);
    if (forMenu) {
      super.performConditionalSelection();
    }
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      Point move = pointer.moved(getDragMoveDelta().width, getDragMoveDelta().height);
      scene.pan(move.x() - panned.x(), move.y() - panned.y());
      panned = move;
    }
    return true;
  }
}
