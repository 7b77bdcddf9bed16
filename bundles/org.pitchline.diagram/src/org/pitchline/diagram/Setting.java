package org.pitchline.diagram;

import org.eclipse.gef.commands.Command;

/**
 * What all parts of one viewer share: its host, its palette, and whether the drawing is current.
 */
final class Setting {
  private final LayoutHost host;
  private final Palette palette;
  private boolean dimmed;

  Setting(LayoutHost host, Palette palette) {
    this.host = host;
    this.palette = palette;
  }

  LayoutHost host() {
    return host;
  }

  Palette palette() {
    return palette;
  }

  /** Whether the drawing shows an earlier text, so that a gesture would miss its mark. */
  boolean isDimmed() {
    return dimmed;
  }

  void setDimmed(boolean dimmed) {
    this.dimmed = dimmed;
  }

  Command commandFor(Gesture gesture) {
    return new GestureCommand(host, gesture, !dimmed);
  }
}
