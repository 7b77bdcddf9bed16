package org.pitchline.core.selection;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.part.Part;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Obstacle;

/**
 * The parts that an axis is sized with.
 *
 * @param strictness what the parts that the user named had to be free of
 * @param failures one finding for each slot in which {@code auto} found nothing
 */
record Choice(Picks picks, Set<Obstacle.Kind> strictness, Map<Stage, Finding> failures) {
  static final Set<Obstacle.Kind> EVERY_OBSTACLE =
      Collections.unmodifiableSet(EnumSet.allOf(Obstacle.Kind.class));

  /** A named part that nothing can help must not leave the others unchosen, so we ask ever less. */
  private static final List<Set<Obstacle.Kind>> STRICTNESS =
      List.of(
          EnumSet.complementOf(EnumSet.of(Obstacle.Kind.SHORT_LIFE)),
          EnumSet.of(Obstacle.Kind.INVALID, Obstacle.Kind.FAILED, Obstacle.Kind.REQUIREMENT),
          EnumSet.of(Obstacle.Kind.INVALID, Obstacle.Kind.REQUIREMENT));

  /** Chooses a part for each slot on {@code auto}, or else its nearest miss. */
  static Choice of(Trials trials, Map<Stage, Slot> slots) {
    Optional<Stage> first =
        Arrays.stream(Stage.values()).filter(stage -> slots.get(stage).auto()).findFirst();
    if (first.isEmpty()) {
      return new Choice(
          new Picks(only(slots, Stage.TRACK), only(slots, Stage.GEARBOX), only(slots, Stage.MOTOR)),
          STRICTNESS.get(STRICTNESS.size() - 1),
          Map.of());
    }
    boolean namedFollows =
        Arrays.stream(Stage.values())
            .anyMatch(
                stage ->
                    influenced(trials, slots, first.get(), stage)
                        && !slots.get(stage).auto()
                        && only(slots, stage) != Option.NONE);
    Search search = null;
    for (Set<Obstacle.Kind> strictness : namedFollows ? STRICTNESS : STRICTNESS.subList(0, 1)) {
      search = search(trials, slots, first.get(), strictness);
      Optional<Picks> picks = search.first();
      if (picks.isPresent()) {
        return new Choice(picks.get(), strictness, Map.of());
      }
    }
    return nearestMiss(trials, slots, search, first.get());
  }

  /** Returns a search in which the named parts before a stage count only where they are invalid. */
  static Search search(
      Trials trials, Map<Stage, Slot> slots, Stage from, Set<Obstacle.Kind> strictness) {
    var counted = new EnumMap<Stage, Set<Obstacle.Kind>>(Stage.class);
    for (Stage stage : Stage.values()) {
      counted.put(
          stage,
          slots.get(stage).auto()
              ? EVERY_OBSTACLE
              : influenced(trials, slots, from, stage)
                  ? strictness
                  : EnumSet.of(Obstacle.Kind.INVALID));
    }
    return new Search(trials, slots, counted);
  }

  private static boolean influenced(
      Trials trials, Map<Stage, Slot> slots, Stage from, Stage stage) {
    return stage.compareTo(from) >= 0
        || from == Stage.GEARBOX && trials.needsGearbox(only(slots, Stage.TRACK));
  }

  private static Choice nearestMiss(
      Trials trials, Map<Stage, Slot> slots, Search search, Stage first) {
    Search.Miss miss = search.nearest();
    Stage blamed = slots.get(miss.stage()).auto() ? miss.stage() : first;
    boolean set = miss.stage() == Stage.TRACK && trials.needsGearbox(miss.picks().track());
    var rest = new EnumMap<Stage, Slot>(slots);
    for (Stage stage : Stage.values()) {
      if (stage.compareTo(miss.stage()) <= 0 || set && stage == Stage.GEARBOX || stage == blamed) {
        Option missed = miss.picks().at(stage);
        rest.put(
            stage, slots.get(stage).pinned(missed == Option.NONE ? only(slots, stage) : missed));
      }
    }
    Choice completed = of(trials, rest);
    Part part = completed.picks.at(blamed).part().orElseThrow();
    var failures = new EnumMap<Stage, Finding>(Stage.class);
    failures.putAll(completed.failures);
    Finding reason = search.obstacle().finding();
    failures.put(
        blamed,
        FindingCode.NO_CANDIDATE.at(
            Topic.of(part.kind()).place(),
            "No catalogue "
                + part.kind().keyword()
                + " passes. The nearest miss is "
                + part.name()
                + ", on "
                + reason.code()
                + ": "
                + reason.message()));
    return new Choice(completed.picks, STRICTNESS.get(STRICTNESS.size() - 1), failures);
  }

  private static Option only(Map<Stage, Slot> slots, Stage stage) {
    return slots.get(stage).options().get(0);
  }
}
