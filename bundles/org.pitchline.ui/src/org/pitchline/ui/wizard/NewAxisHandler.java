package org.pitchline.ui.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command New Axis. */
public final class NewAxisHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    NewAxisWizard.open(HandlerUtil.getActiveShell(event), AxisTemplate.LINEAR);
    return null;
  }
}
