package org.pitchline.core.selection;

/** One option for each slot of a drive. */
record Picks(SlotOption track, SlotOption gearbox, SlotOption motor) {
  SlotOption at(Stage stage) {
    return switch (stage) {
      case TRACK -> track;
      case GEARBOX -> gearbox;
      case MOTOR -> motor;
    };
  }

  Picks with(Stage stage, SlotOption option) {
    return new Picks(
        stage == Stage.TRACK ? option : track,
        stage == Stage.GEARBOX ? option : gearbox,
        stage == Stage.MOTOR ? option : motor);
  }
}
