package org.pitchline.diagram.commands;

import org.eclipse.gef.commands.Command;

/** Asks the host for one text edit, which lives on the editor's own undo history. */
public final class GestureCommand extends Command {
  private final LayoutHost host;
  private final Gesture gesture;
  private final boolean current;
  private boolean performed;

  /** A gesture in a drawing that is not current cannot be executed. */
  public GestureCommand(LayoutHost host, Gesture gesture, boolean current) {
    super(gesture.label());
    this.host = host;
    this.gesture = gesture;
    this.current = current;
  }

  @Override
  public boolean canExecute() {
    return current;
  }

  @Override
  public void execute() {
    performed = current && host.perform(gesture);
  }

  @Override
  public boolean canUndo() {
    return performed;
  }

  @Override
  public void undo() {
    if (performed) {
      host.undo();
    }
  }

  @Override
  public void redo() {
    if (performed) {
      host.redo();
    }
  }
}
