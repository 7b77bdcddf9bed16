package org.pitchline.core.selection;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sizing.Candidate;

/** Tries every catalogue part in one slot, after the parts that are chosen before it. */
record Ranking(Catalog catalog, Mechanism mechanism, StageSizer stages, Slots slots, Picks chosen) {
  List<Candidate> of(PartKind kind) {
    Stage stage = Stage.of(kind);
    Slot slot = slots.at(stage);
    if (slot.kind() != kind || kind == PartKind.GEARBOX && mechanism.kind() == PartKind.RING_UNIT) {
      return List.of();
    }
    SlotOption own = chosen.at(stage);
    List<SlotOption> options =
        slot.auto()
            ? slot.options()
            : slot.trials(catalog, mechanism).stream()
                .map(option -> option.isVariantOf(own) ? own : option)
                .toList();
    return options.stream().map(option -> candidate(stage, option)).toList();
  }

  private Candidate candidate(Stage stage, SlotOption option) {
    Slots pinned = slots;
    for (Stage earlier : EnumSet.range(Stage.TRACK, stage)) {
      pinned = pinned.pinned(earlier, chosen.at(earlier));
    }
    pinned = pinned.with(stage, slots.at(stage).among(List.of(option)));
    Optional<Picks> found = DriveSearch.best(stages, pinned);
    Optional<NearestMiss> miss =
        found.isPresent() ? Optional.empty() : Optional.of(NearestMiss.of(stages, pinned));
    Picks picks = found.orElseGet(() -> miss.orElseThrow().picks()).with(stage, option);
    Sheet sheet = stages.sheet(stage, picks);
    Part part = option.part().orElseThrow();
    return new Candidate(
        part,
        PartOrder.openRatio(catalog, part),
        sheet.status(),
        Utilisation.highest(Utilisation.telling(sheet.checks())),
        sheet.shortestLife().filter(life -> stage == Stage.TRACK).map(Result::value),
        miss.map(nearest -> nearest.obstacle().finding().message())
            .or(() -> shortfall(picks, stage)),
        option == chosen.at(stage));
  }

  /** A part that would do may still give way to one with which the drive does better. */
  private Optional<String> shortfall(Picks picks, Stage from) {
    for (Stage stage : EnumSet.range(from, Stage.MOTOR)) {
      Penalty.Role role = stage == from ? Penalty.Role.CHOSEN : slots.role(stage, stages);
      Sheet sheet = stages.sheet(stage, picks);
      if (Math.floor(Penalty.of(sheet, role))
          > Math.floor(Penalty.of(stages.sheet(stage, chosen), role))) {
        return Penalty.worst(sheet, role).map(obstacle -> obstacle.finding().message());
      }
    }
    return Optional.empty();
  }
}
