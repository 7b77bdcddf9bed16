package org.pitchline.core.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sizing.WholeDrive;

/**
 * Lists the best whole drives for an axis. The runners-up of one search would differ only in a
 * ratio, so the list holds what a designer would weigh instead: the best with each maker's motor
 * and with each maker's gearbox, on the smallest tracks that allow one.
 */
record DriveComparison(
    Catalog catalog, Mechanism mechanism, StageSizer stages, Slots slots, Picks current) {
  private static final int TRACK_SIZES = 2;

  /** Returns the drives, best first. The axis's own comes last, unless it is one of them. */
  List<WholeDrive> drives() {
    if (stages.wholeSheet(current).status() == Status.INVALID) {
      return List.of();
    }
    var found = new ArrayList<Picks>();
    Optional<Slots> open = Optional.of(opened());
    for (int size = 0; size < TRACK_SIZES && open.isPresent(); size++) {
      Slots among = open.get();
      Optional<Picks> best = DriveSearch.best(stages, among);
      best.ifPresent(picks -> found.addAll(alternatives(among, picks)));
      open = best.flatMap(picks -> larger(among, picks.track()));
    }
    Status worstListed = found.isEmpty() ? Status.PASS : stages.wholeSheet(found.get(0)).status();
    var drives =
        new ArrayList<WholeDrive>(
            found.stream()
                .map(this::describe)
                .filter(drive -> drive.status().compareTo(worstListed) <= 0)
                .toList());
    if (drives.stream().noneMatch(WholeDrive::current)) {
      drives.add(describe(current));
    }
    return List.copyOf(drives);
  }

  /** The user's own rack or ring stays, since it is most often there already. */
  private Slots opened() {
    Slots open = slots;
    for (Stage stage : Stage.values()) {
      boolean stays =
          switch (stage) {
            case TRACK -> current.track().part().filter(part -> part.name().catalogued()).isEmpty();
            case GEARBOX -> mechanism.kind() == PartKind.RING_UNIT;
            case MOTOR -> false;
          };
      if (!stays && !slots.at(stage).auto()) {
        open = open.with(stage, slots.at(stage).opened(catalog, mechanism));
      }
    }
    return open;
  }

  private static Optional<Slots> larger(Slots open, SlotOption track) {
    List<SlotOption> larger =
        open.track().options().stream().filter(option -> option.size() > track.size()).toList();
    return larger.isEmpty()
        ? Optional.empty()
        : Optional.of(open.with(Stage.TRACK, open.track().among(larger)));
  }

  private List<Picks> alternatives(Slots open, Picks best) {
    Slots onTrack = open.pinned(Stage.TRACK, best.track());
    var found = new LinkedHashSet<Picks>(List.of(best));
    for (Stage stage : List.of(Stage.MOTOR, Stage.GEARBOX)) {
      Slot slot = open.at(stage);
      Map<String, List<SlotOption>> byVendor =
          slot.options().stream()
              .filter(option -> option != SlotOption.NONE)
              .collect(
                  Collectors.groupingBy(
                      option -> option.part().orElseThrow().name().vendor(),
                      LinkedHashMap::new,
                      Collectors.toList()));
      byVendor
          .values()
          .forEach(
              options ->
                  DriveSearch.best(stages, onTrack.with(stage, slot.among(options)))
                      .ifPresent(found::add));
    }
    return found.stream()
        .sorted(
            Comparator.<Picks>comparingDouble(picks -> picks == best ? -1 : picks.motor().size())
                .thenComparingDouble(picks -> picks.gearbox().size()))
        .toList();
  }

  private WholeDrive describe(Picks picks) {
    Sheet sheet = stages.wholeSheet(picks);
    List<Remedy.UsePart> remedies =
        Arrays.stream(Stage.values())
            .flatMap(stage -> picks.at(stage).part().stream())
            .filter(part -> part.name().catalogued())
            .map(part -> OverloadAdvice.use(catalog, part))
            .toList();
    boolean same =
        Arrays.stream(Stage.values())
            .allMatch(
                stage ->
                    picks.at(stage) == current.at(stage)
                        || picks.at(stage).isVariantOf(current.at(stage)));
    return new WholeDrive(
        picks.track().part(),
        picks.gearbox().as(Gearbox.class),
        stages.fittedMotor(picks),
        sheet.status(),
        Utilisation.mostUsed(Utilisation.telling(sheet.checks())),
        sheet.shortestLife().map(Result::value),
        sheet.result(ResultKind.INERTIA_RATIO).stream()
            .mapToDouble(ratio -> ratio.value().si())
            .findFirst(),
        same,
        remedies);
  }
}
