package org.pitchline.core.selection;

/** One option for each slot of a drive. */
record Picks(Option track, Option gearbox, Option motor) {
  Option at(Stage stage) {
    return switch (stage) {
      case TRACK -> track;
      case GEARBOX -> gearbox;
      case MOTOR -> motor;
    };
  }

  Picks with(Stage stage, Option option) {
    return new Picks(
        stage == Stage.TRACK ? option : track,
        stage == Stage.GEARBOX ? option : gearbox,
        stage == Stage.MOTOR ? option : motor);
  }
}
