package org.pitchline.diagram.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.pitchline.diagram.scene.Scene;

/** Selects a part on a click, and pans on a drag without changing the selection. */
public final class PanTracker extends SelectEditPartTracker {
  private final Scene scene;
  private int pannedX;
  private int pannedY;

  public PanTracker(EditPart part, Scene scene) {
    super(part);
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
      int x = getDragMoveDelta().width;
      int y = getDragMoveDelta().height;
      scene.pan(x - pannedX, y - pannedY);
      pannedX = x;
      pannedY = y;
    }
    return true;
  }
}
