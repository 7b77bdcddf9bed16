package org.pitchline.diagram.tools;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** Selects a part on a click, and on a drag sends it move requests. Escape calls the drag off. */
public final class GestureTracker extends SelectEditPartTracker {
  private final ChangeBoundsRequest move = new ChangeBoundsRequest(REQ_MOVE);

  public GestureTracker(EditPart part) {
    super(part);
    move.setEditParts(part);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS) && getSourceEditPart().isActive()) {
      move.setLocation(getLocation());
      move.setMoveDelta(new Point(getDragMoveDelta().width, getDragMoveDelta().height));
      getSourceEditPart().showSourceFeedback(move);
      setCurrentCommand(getSourceEditPart().getCommand(move));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      return super.handleButtonUp(button);
    }
    // A new layout may have replaced the part during the drag.
    if (getSourceEditPart().isActive()) {
      getSourceEditPart().eraseSourceFeedback(move);
      executeCurrentCommand();
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character != SWT.ESC) {
      return false;
    }
    getSourceEditPart().eraseSourceFeedback(move);
    setState(STATE_INVALID);
    return true;
  }

  @Override
  public void deactivate() {
    getSourceEditPart().eraseSourceFeedback(move);
    super.deactivate();
  }
}
