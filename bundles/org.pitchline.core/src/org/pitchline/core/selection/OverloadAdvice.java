package org.pitchline.core.selection;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Names the smallest part that passes, in the message of one that is overloaded. */
record OverloadAdvice(Catalog catalog, Mechanism mechanism, StageSizer stages, Picks picks) {

  /** Revises the first overload of a stage on the final sheet. */
  void add(Sheet result, Sheet own, Stage stage, Slot slot) {
    Optional<Check> overload =
        own.checks().stream()
            .filter(check -> check.status() == Status.FAIL && mendable(check, stage))
            .findFirst();
    Optional<Finding> message =
        overload.flatMap(
            check ->
                own.obstacles().stream()
                    .map(Obstacle::finding)
                    .filter(finding -> finding.code().equals(check.id()))
                    .findFirst());
    Optional<Part> current = picks.at(stage).part();
    boolean ratedAsSet =
        stage == Stage.TRACK
            && stages.needsGearbox(picks.track())
            && current.orElseThrow().name().catalogued();
    if (message.isEmpty() || current.isEmpty() || ratedAsSet) {
      return;
    }
    Finding old = message.get();
    List<SlotOption> options = preferring(current.get(), slot.trials(catalog, mechanism));
    Optional<SlotOption> passing = first(stage, fullyRatedFirst(options), old, false);
    String words =
        passing
            .map(option -> recommend(stage, option, old, options))
            .orElse("No catalogue " + slot.kind().keyword() + " is known to pass.");
    List<Remedy> remedies =
        passing
            .map(option -> List.<Remedy>of(use(catalog, option.part().orElseThrow())))
            .orElse(List.of());
    result.revise(
        old,
        new Finding(
            old.severity(), old.code(), old.message() + " " + words, old.place(), remedies));
  }

  /** A larger part mends an overload or a short life, but not what does not fit. */
  private static boolean mendable(Check check, Stage stage) {
    return check.required()
        ? stage == Stage.TRACK
            && (check.result().nature() == ResultKind.Nature.LIFE
                || check.result() == ResultKind.GUIDE_LIFE)
        : check.result().nature() != ResultKind.Nature.FIT;
  }

  private static boolean has(Sheet sheet, Set<Obstacle.Kind> kinds) {
    return sheet.obstacles().stream().anyMatch(obstacle -> kinds.contains(obstacle.kind()));
  }

  /** Spares sizing each motor in full. */
  private boolean mayHold(SlotOption motor) {
    return stages
        .estimate(picks)
        .filter(estimate -> estimate.use(motor.figures(stages.lifts(picks))).ofKnown() > 1)
        .isEmpty();
  }

  static Remedy.UsePart use(Catalog catalog, Part part) {
    return new Remedy.UsePart(part.kind(), part.name(), PartOrder.openRatio(catalog, part));
  }

  static String withRatio(Catalog catalog, String name, Part part) {
    OptionalDouble ratio = PartOrder.openRatio(catalog, part);
    return ratio.isPresent() ? name + " with ratio " + Numbers.format(ratio.getAsDouble()) : name;
  }

  /** The same vendor goes first, and then the nearest ratio, which keeps the motor's speed. */
  private static List<SlotOption> preferring(Part current, List<SlotOption> options) {
    Comparator<Part> likeness =
        Comparator.<Part, Boolean>comparing(
                part -> !part.name().vendor().equals(current.name().vendor()))
            .thenComparingDouble(part -> PartOrder.ratioGap(part, current));
    return options.stream()
        .sorted(Comparator.comparing(option -> option.part().orElseThrow(), likeness))
        .toList();
  }

  /** A motor without an inertia can only end unknown, so it is the last to be advised. */
  private static List<SlotOption> fullyRatedFirst(List<SlotOption> options) {
    return options.stream()
        .sorted(
            Comparator.comparing(
                option ->
                    option
                        .part()
                        .filter(
                            part -> part instanceof Motor && !part.ratings().has(Rating.INERTIA))
                        .isPresent()))
        .toList();
  }

  /** A part is no answer just because it lacks the rating that the other fails on. */
  private Optional<SlotOption> first(
      Stage stage, List<SlotOption> options, Finding overload, boolean lasting) {
    Set<Obstacle.Kind> counted =
        EnumSet.of(Obstacle.Kind.INVALID, Obstacle.Kind.FAILED, Obstacle.Kind.UNKNOWN);
    if (stage == Stage.TRACK) {
      counted.add(Obstacle.Kind.REQUIREMENT);
    }
    if (lasting) {
      counted.add(Obstacle.Kind.SHORT_LIFE);
    }
    return options.stream()
        .filter(option -> stage != Stage.MOTOR || mayHold(option))
        .filter(option -> !option.isVariantOf(picks.at(stage)))
        .filter(
            option -> {
              Sheet sheet = stages.sheet(stage, picks.with(stage, option));
              return !has(sheet, counted)
                  && sheet.checks().stream()
                      .anyMatch(
                          check -> check.id().equals(overload.code()) && check.limit().isPresent());
            })
        .findFirst();
  }

  private String recommend(
      Stage stage, SlotOption option, Finding overload, List<SlotOption> options) {
    Sheet sheet = stages.sheet(stage, picks.with(stage, option));
    Optional<Check> check =
        sheet.checks().stream().filter(found -> found.id().equals(overload.code())).findFirst();
    String how =
        check
            .filter(found -> found.bound() == Bound.AT_LEAST)
            .flatMap(Check::value)
            .map(value -> " reaches " + value)
            .or(
                () ->
                    check.flatMap(
                        found ->
                            found.utilisation().stream()
                                .mapToObj(used -> " carries it at " + Numbers.percent(used))
                                .findFirst()))
            .orElse(" passes");
    Part part = option.part().orElseThrow();
    boolean noRotor = part instanceof Motor && !part.ratings().has(Rating.INERTIA);
    String words = name(stage, option) + how + (noRotor ? ", before its own inertia." : ".");
    return !has(sheet, EnumSet.of(Obstacle.Kind.SHORT_LIFE))
        ? words
        : words
            + first(stage, options, overload, true)
                .map(
                    lasting ->
                        " Its life is short, while "
                            + name(stage, lasting)
                            + " lasts over 10 000 h.")
                .orElse(" Its life is short.");
  }

  private String name(Stage stage, SlotOption option) {
    Part part = option.part().orElseThrow();
    boolean sameVendor =
        part.name().vendor().equals(picks.at(stage).part().orElseThrow().name().vendor());
    return withRatio(catalog, sameVendor ? part.name().model() : part.name().toString(), part);
  }
}
