package org.pitchline.core.selection;

import java.util.Arrays;
import java.util.List;

/** The three slots of a drive. */
record Slots(Slot track, Slot gearbox, Slot motor) {
  Slot at(Stage stage) {
    return switch (stage) {
      case TRACK -> track;
      case GEARBOX -> gearbox;
      case MOTOR -> motor;
    };
  }

  Slots with(Stage stage, Slot slot) {
    return new Slots(
        stage == Stage.TRACK ? slot : track,
        stage == Stage.GEARBOX ? slot : gearbox,
        stage == Stage.MOTOR ? slot : motor);
  }

  /** Returns these slots with one of them settled, as if the user had named that option. */
  Slots pinned(Stage stage, SlotOption option) {
    return with(stage, new Slot(at(stage).kind(), false, List.of(option)));
  }

  /** Returns the stages that are left to {@code auto}, in order. */
  List<Stage> open() {
    return Arrays.stream(Stage.values()).filter(stage -> at(stage).auto()).toList();
  }

  /** Returns the first option of each slot, which is the only one of a slot that is named. */
  Picks first() {
    return new Picks(track.options().get(0), gearbox.options().get(0), motor.options().get(0));
  }

  /** A choice changes the load on all that comes after it, and a gearbox may bring the pinion. */
  Penalty.Role role(Stage stage, StageSizer stages) {
    if (at(stage).auto()) {
      return Penalty.Role.CHOSEN;
    }
    boolean affected =
        switch (stage) {
          case TRACK -> gearbox.auto() && stages.needsGearbox(first().track());
          case GEARBOX, MOTOR -> track.auto() || gearbox.auto();
        };
    return !affected
        ? Penalty.Role.UNAFFECTED
        : stage == Stage.MOTOR && gearbox.auto() ? Penalty.Role.SUITED : Penalty.Role.NAMED;
  }
}
