package org.pitchline.core.selection;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.MotorChecks;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Names the smallest part that passes, in the message of one that is overloaded. */
record Advice(Catalog catalog, Mechanism mechanism, Trials trials, Picks picks) {
  /** Checks that a larger part does not mend: they are about the layout or the fit. */
  private static final Set<String> NOT_OVERLOADS =
      Set.of(
          ResultKind.RACK_LENGTH.id(),
          ResultKind.USABLE_ANGLE.id(),
          ResultKind.DUTY_RANGE.id(),
          ResultKind.SHAFT.id());

  /** Revises the first overload of a stage on the final sheet. */
  void add(Sheet result, Sheet own, Stage stage, Slot slot) {
    Optional<Finding> overload =
        own.obstacles().stream()
            .filter(
                obstacle ->
                    obstacle.kind() == Obstacle.Kind.FAILED
                        || stage == Stage.TRACK
                            && obstacle.kind() == Obstacle.Kind.REQUIREMENT
                            && obstacle.finding().code().endsWith("life"))
            .map(Obstacle::finding)
            .filter(
                finding ->
                    finding.severity() == Severity.ERROR && !NOT_OVERLOADS.contains(finding.code()))
            .findFirst();
    Optional<Part> current = picks.at(stage).part();
    boolean ratedAsSet =
        stage == Stage.TRACK
            && trials.needsGearbox(picks.track())
            && current.orElseThrow().name().catalogued();
    if (overload.isEmpty() || current.isEmpty() || ratedAsSet) {
      return;
    }
    Finding old = overload.get();
    List<Option> options = preferring(current.get(), slot.trials(catalog, mechanism));
    Optional<Option> passing = first(stage, options, old, false);
    String words =
        passing
            .map(option -> recommend(stage, option, old, options))
            .orElse("No catalogue " + slot.kind().keyword() + " is known to pass.");
    List<Remedy> remedies =
        passing.map(option -> List.of(use(catalog, option.part().orElseThrow()))).orElse(List.of());
    result.revise(
        old,
        new Finding(
            old.severity(), old.code(), old.message() + " " + words, old.place(), remedies));
  }

  static Remedy use(Catalog catalog, Part part) {
    return new Remedy.UsePart(part.kind(), part.name(), PartOrder.openRatio(catalog, part));
  }

  static String withRatio(Catalog catalog, String name, Part part) {
    OptionalDouble ratio = PartOrder.openRatio(catalog, part);
    return ratio.isPresent() ? name + " with ratio " + Numbers.format(ratio.getAsDouble()) : name;
  }

  /** The same vendor goes first, and the same ratio, which keeps the motor's speed. */
  private static List<Option> preferring(Part current, List<Option> options) {
    Comparator<Part> likeness =
        Comparator.<Part, Boolean>comparing(
                part -> !part.name().vendor().equals(current.name().vendor()))
            .thenComparing(part -> !part.rating(Rating.RATIO).equals(current.rating(Rating.RATIO)));
    return options.stream()
        .sorted(Comparator.comparing(option -> option.part().orElseThrow(), likeness))
        .toList();
  }

  /** A part is no answer just because it lacks the rating that the other fails on. */
  private Optional<Option> first(
      Stage stage, List<Option> options, Finding overload, boolean lasting) {
    Set<Obstacle.Kind> counted =
        EnumSet.of(Obstacle.Kind.INVALID, Obstacle.Kind.FAILED, Obstacle.Kind.UNKNOWN);
    if (stage == Stage.TRACK) {
      counted.add(Obstacle.Kind.REQUIREMENT);
    }
    if (lasting) {
      counted.add(Obstacle.Kind.SHORT_LIFE);
    }
    return options.stream()
        .filter(
            option ->
                stage != Stage.MOTOR
                    || Bound.AT_MOST.holds(
                        trials
                            .motor(picks.with(stage, option))
                            .map(MotorChecks::excess)
                            .orElse(0.0),
                        1))
        .filter(option -> !option.isVariantOf(picks.at(stage)))
        .filter(
            option -> {
              Sheet sheet = trials.sheet(stage, picks.with(stage, option));
              return Search.worst(sheet, counted).isEmpty()
                  && sheet.checks().stream().anyMatch(check -> check.id().equals(overload.code()));
            })
        .findFirst();
  }

  private String recommend(Stage stage, Option option, Finding overload, List<Option> options) {
    Sheet sheet = trials.sheet(stage, picks.with(stage, option));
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
    String words =
        name(stage, option) + how + (stage == Stage.MOTOR ? ", before its own inertia." : ".");
    Optional<Obstacle> brief = Search.worst(sheet, EnumSet.of(Obstacle.Kind.SHORT_LIFE));
    return brief.isEmpty()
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

  private String name(Stage stage, Option option) {
    Part part = option.part().orElseThrow();
    boolean sameVendor =
        part.name().vendor().equals(picks.at(stage).part().orElseThrow().name().vendor());
    return withRatio(catalog, sameVendor ? part.name().model() : part.name().toString(), part);
  }
}
