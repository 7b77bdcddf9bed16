package org.pitchline.diagram.scene;

import org.eclipse.gef.commands.Command;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.GestureCommand;
import org.pitchline.diagram.commands.LayoutHost;

/**
 * What all parts of one viewer share: its host, palette and pointer, and whether the drawing is
 * current.
 */
public final class ViewerContext {
  private final LayoutHost host;
  private final Palette palette;
  private final Pointer pointer;
  private boolean dimmed;

  public ViewerContext(LayoutHost host, Palette palette, Pointer pointer) {
    this.pointer = pointer;
    this.host = host;
    this.palette = palette;
  }

  public LayoutHost host() {
    return host;
  }

  public Pointer pointer() {
    return pointer;
  }

  public Palette palette() {
    return palette;
  }

  /** Whether the drawing shows an earlier text, so that a gesture would miss its mark. */
  public boolean isDimmed() {
    return dimmed;
  }

  public void setDimmed(boolean dimmed) {
    this.dimmed = dimmed;
  }

  public Command commandFor(Gesture gesture) {
    return new GestureCommand(host, gesture, !dimmed);
  }
}
