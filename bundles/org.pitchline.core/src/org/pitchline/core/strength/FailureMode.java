package org.pitchline.core.strength;

/** The four ways in which a mesh fails by fatigue or overload. */
enum FailureMode {
  PINION_FLANK("pinion's flank", "DH1"),
  RACK_FLANK("rack's flank", "DH2"),
  PINION_ROOT("pinion's root", "DF1"),
  RACK_ROOT("rack's root", "DF2");

  private final String place;
  private final String damageSymbol;

  FailureMode(String place, String damageSymbol) {
    this.damageSymbol = damageSymbol;
    this.place = place;
  }

  /** Returns where it happens, for the middle of a sentence. */
  String place() {
    return place;
  }

  String damageSymbol() {
    return damageSymbol;
  }

  boolean onFlank() {
    return this == PINION_FLANK || this == RACK_FLANK;
  }

  boolean onPinion() {
    return this == PINION_FLANK || this == PINION_ROOT;
  }

  /** A broken tooth drops the load, while pits give warning, so a root needs more in hand. */
  double leastSafety() {
    return onFlank() ? 1.0 : 1.25;
  }
}
