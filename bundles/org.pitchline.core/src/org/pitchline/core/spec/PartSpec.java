package org.pitchline.core.spec;

/** A part as the user asks for it, with the figures that they add or replace. */
public record PartSpec(PartChoice choice, PartFigures figures) {
  /** Tells whether the choice is left to the tool. */
  public boolean auto() {
    return choice instanceof PartChoice.Auto;
  }
}
