package org.pitchline.core.result;

import java.util.Locale;

/** The groups of the bill of materials, in its order. */
public enum Category {
  RACK,
  RING,
  PINION,
  GEARBOX,
  MOTOR,
  UNIT,
  /** Shared between axes, so a bill takes the largest need and not the sum. */
  TOOL,
  FASTENER;

  /** Returns the word that the bill uses. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
