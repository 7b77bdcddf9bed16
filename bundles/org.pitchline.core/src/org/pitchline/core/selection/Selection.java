package org.pitchline.core.selection;

import java.util.Optional;
import org.pitchline.core.part.Gearbox;

/**
 * The parts that an axis is sized with.
 *
 * @param miss why {@code auto} found no drive. The picks are then the nearest miss, completed as
 *     well as can be, so that there is something to draw and to read.
 */
record Selection(Picks picks, Optional<NearestMiss> miss) {
  static Selection of(StageSizer stages, Slots slots) {
    if (slots.open().isEmpty()) {
      return new Selection(slots.first(), Optional.empty());
    }
    Optional<Picks> best = DriveSearch.best(stages, slots);
    if (best.isPresent()) {
      return new Selection(best.get(), Optional.empty());
    }
    NearestMiss miss = NearestMiss.of(stages, slots);
    Slots rest = slots;
    for (Stage stage : Stage.values()) {
      boolean bringsPinion =
          stage == Stage.GEARBOX
              && stages.needsGearbox(miss.picks().track())
              && miss.picks().gearbox().as(Gearbox.class).flatMap(Gearbox::pinion).isPresent();
      if (stage.compareTo(miss.stage()) <= 0 || bringsPinion) {
        rest = rest.pinned(stage, miss.picks().at(stage));
      }
    }
    // Where a named part is wrong in itself, no choice after it can help.
    boolean settledMore = rest.open().size() < slots.open().size();
    return new Selection(settledMore ? of(stages, rest).picks() : rest.first(), Optional.of(miss));
  }
}
