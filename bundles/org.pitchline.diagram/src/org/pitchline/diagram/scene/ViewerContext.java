package org.pitchline.diagram.scene;

import org.eclipse.gef.commands.Command;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.GestureCommand;
import org.pitchline.diagram.commands.LayoutHost;

/**
 * What all parts of one viewer share: its host, its palette, and whether the drawing is current.
 */
public final class ViewerContext {
  private final LayoutHost host;
  private final Palette palette;
  private boolean dimmed;

  public ViewerContext(LayoutHost host, Palette palette) {
    this.host = host;
    this.palette = palette;
  }

  public LayoutHost host() {
    return host;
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
