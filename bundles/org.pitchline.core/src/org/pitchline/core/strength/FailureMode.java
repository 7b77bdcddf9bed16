package org.pitchline.core.strength;

/** The four ways in which a mesh fails by fatigue or overload. */
enum FailureMode {
  PINION_FLANK("pinion's flank"),
  RACK_FLANK("rack's flank"),
  PINION_ROOT("pinion's root"),
  RACK_ROOT("rack's root");

  private final String place;

  FailureMode(String place) {
    this.place = place;
  }

  /** Returns where it happens, for the middle of a sentence. */
  String place() {
    return place;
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
