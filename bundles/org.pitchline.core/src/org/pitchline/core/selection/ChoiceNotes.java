package org.pitchline.core.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Says what {@code auto} chose and why, or why it found nothing and what would help. */
record ChoiceNotes(
    Catalog catalog, Mechanism mechanism, StageSizer stages, Slots slots, Picks picks) {
  /** Returns the note on the choice of one stage, with what ruled out the next smaller part. */
  Finding choice(Stage stage) {
    Part part = picks.at(stage).part().orElseThrow();
    String reason =
        nextSmaller(stage)
            .flatMap(
                smaller ->
                    against(stage, smaller)
                        .map(
                            words ->
                                " The next smaller, " + name(smaller) + ", is ruled out" + words))
            .orElse("");
    return FindingCode.AUTO_CHOICE.at(
        Topic.of(part.kind()).place(),
        "auto chose " + name(picks.at(stage)) + "." + shortfall(stage) + reason,
        OverloadAdvice.use(catalog, part));
  }

  /** Returns the one message for an axis on which nothing passes. */
  Finding failure(NearestMiss miss) {
    Stage blamed = slots.at(miss.stage()).auto() ? miss.stage() : slots.open().get(0);
    PartKind kind = slots.at(blamed).kind();
    Finding reason = miss.obstacle().finding();
    String nearest =
        miss.obstacle().excess() < Obstacle.FAR
            ? " The nearest miss is " + name(picks.at(blamed)) + ", on " + reason.code() + ": "
            : " ";
    String help = miss.stage() == Stage.TRACK ? lessLoad(miss) : ratios(miss.picks());
    return FindingCode.NO_CANDIDATE.at(
        Topic.of(kind).place(),
        "No catalogue "
            + kind.keyword()
            + " passes."
            + nearest
            + reason.message()
            + help
            + shutOut()
            + widened());
  }

  private String name(SlotOption option) {
    Part part = option.part().orElseThrow();
    return OverloadAdvice.withRatio(catalog, part.name().toString(), part);
  }

  /** Of the smaller parts, the most telling is the one most like the choice. */
  private Optional<SlotOption> nextSmaller(Stage stage) {
    List<SlotOption> options = slots.at(stage).options();
    SlotOption chosen = picks.at(stage);
    Part part = chosen.part().orElseThrow();
    boolean bySizeAlone = part.kind() != PartKind.RING && part.kind() != PartKind.RING_UNIT;
    Comparator<Part> likeness =
        Comparator.<Part>comparingDouble(other -> -PartOrder.ratioGap(other, part))
            .thenComparing(other -> other.name().vendor().equals(part.name().vendor()))
            .thenComparing(
                other ->
                    other.ratings().known().containsAll(part.ratings().known())
                        || !(other instanceof Motor))
            .thenComparing(
                other ->
                    !(other instanceof Rack)
                        || other.listing().series().equals(part.listing().series()));
    return options.subList(0, Math.max(0, options.indexOf(chosen))).stream()
        .filter(option -> !bySizeAlone || option.size() < chosen.size())
        .reduce(
            (earlier, later) ->
                likeness.compare(earlier.part().orElseThrow(), later.part().orElseThrow()) > 0
                    ? earlier
                    : later);
  }

  /** Finds the best that the other open slots can do for a part, and where that does worse. */
  private Optional<String> against(Stage stage, SlotOption other) {
    Picks changed = picks.with(stage, other);
    boolean alone =
        Penalty.of(stages.sheet(stage, changed), Penalty.Role.CHOSEN) == Penalty.RULED_OUT
            && stage != Stage.MOTOR;
    if (!alone && stage != Stage.GEARBOX) {
      changed =
          Selection.of(stages, slots.pinned(Stage.TRACK, picks.track()).pinned(stage, other))
              .picks();
    }
    for (Stage at : EnumSet.range(stage, Stage.MOTOR)) {
      Penalty.Role role = slots.role(at, stages);
      Sheet sheet = stages.sheet(at, changed);
      if (Penalty.of(sheet, role) > Penalty.of(stages.sheet(at, picks), role)) {
        boolean withOther = at != Stage.TRACK && stage != Stage.GEARBOX && slots.gearbox().auto();
        String lead =
            withOther ? ", even with its best gearbox, " + name(changed.gearbox()) + ". " : ". ";
        return Penalty.worst(sheet, role).map(obstacle -> lead + obstacle.finding().message());
      }
    }
    return Optional.empty();
  }

  /** The last part on {@code auto} says where even the best drive leaves the motor short. */
  private String shortfall(Stage stage) {
    Penalty.Role role = slots.role(Stage.MOTOR, stages);
    if (stage != (slots.motor().auto() ? Stage.MOTOR : Stage.GEARBOX)) {
      return "";
    }
    return Penalty.worst(stages.sheet(Stage.MOTOR, picks), role)
        .filter(obstacle -> obstacle.kind() != Obstacle.Kind.OPEN)
        .map(
            obstacle ->
                (obstacle.kind() == Obstacle.Kind.NO_RESERVE
                        ? " No drive keeps the usual reserve, and this one comes nearest."
                        : " No gearbox suits the motor.")
                    + ratios(picks))
        .orElse("");
  }

  private String lessLoad(NearestMiss miss) {
    boolean overloaded =
        miss.obstacle().kind() == Obstacle.Kind.FAILED
            && stages.sheet(Stage.TRACK, miss.picks()).checks().stream()
                .anyMatch(
                    check ->
                        check.id().equals(miss.obstacle().finding().code())
                            && check.result().nature() == ResultKind.Nature.LOAD);
    return overloaded
        ? " It carries "
            + Numbers.percent(Math.floor(100 / miss.obstacle().excess()) / 100)
            + " of this load: ramp more gently, or "
            + (mechanism.kind() == PartKind.RACK ? "add a drive." : "lighten the table.")
        : "";
  }

  private String ratios(Picks train) {
    return RatioRange.of(stages, slots, train).map(RatioRange::words).orElse("");
  }

  /** Names each vendor of whose parts an option of the user's leaves none. */
  private String shutOut() {
    if (!slots.track().auto()) {
      return "";
    }
    var refusals = new LinkedHashMap<String, Optional<Place>>();
    for (SlotOption track : slots.track().options()) {
      Optional<Place> option =
          stages.sheet(Stage.TRACK, picks.with(Stage.TRACK, track)).obstacles().stream()
              .map(Obstacle::finding)
              .filter(finding -> finding.code().equals(FindingCode.OPTION_NOT_OFFERED.id()))
              .map(Finding::place)
              .findFirst();
      refusals.merge(
          track.part().orElseThrow().name().vendor(),
          option,
          (earlier, later) -> later.isEmpty() ? later : earlier);
    }
    return refusals.entrySet().stream()
        .filter(vendor -> vendor.getValue().isPresent())
        .map(
            vendor ->
                " The option "
                    + vendor.getValue().get().keyword()
                    + " shuts out "
                    + vendor.getKey()
                    + ".")
        .collect(Collectors.joining());
  }

  /** Says what passes once a vendor or a block no longer narrows the choice. */
  private String widened() {
    Slots whole = slots;
    var narrowed = new ArrayList<Stage>();
    for (Stage stage : slots.open()) {
      Slot opened = slots.at(stage).opened(catalog, mechanism);
      if (opened.options().size() > slots.at(stage).options().size()) {
        whole = whole.with(stage, opened);
        narrowed.add(stage);
      }
    }
    List<String> outside =
        (narrowed.isEmpty() ? Optional.<Picks>empty() : DriveSearch.best(stages, whole))
            .stream()
                .flatMap(
                    found ->
                        narrowed.stream()
                            .filter(
                                stage ->
                                    slots.at(stage).options().stream()
                                        .noneMatch(found.at(stage)::isVariantOf))
                            .map(found::at))
                .map(this::name)
                .toList();
    return outside.isEmpty()
        ? ""
        : " The vendor or the block after auto shuts out "
            + English.all(outside)
            + ", which would do.";
  }
}
