package org.pitchline.core.selection;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.drive.MotorChecks;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/**
 * Finds the first parts, slot by slot, that nothing stands in the way of. A stage that is blocked
 * prunes all that would come after it.
 */
final class Search {
  /** The closest that the search came, and the stage at which it was stopped. */
  record Miss(Picks picks, Stage stage, double excess) {
    /** A part that does not go with the input is the last resort; then the deeper is the nearer. */
    boolean nearerThan(Miss other) {
      if (Double.isInfinite(excess) != Double.isInfinite(other.excess)) {
        return Double.isFinite(excess);
      }
      return stage == other.stage ? excess < other.excess : stage.compareTo(other.stage) > 0;
    }
  }

  private final Trials trials;
  private final Map<Stage, Slot> slots;
  private final Map<Stage, Set<Obstacle.Kind>> counted;
  private Optional<Miss> nearest = Optional.empty();

  /** Prepares a search in which each stage is stopped by the given kinds of obstacle. */
  Search(Trials trials, Map<Stage, Slot> slots, Map<Stage, Set<Obstacle.Kind>> counted) {
    this.trials = trials;
    this.slots = slots;
    this.counted = counted;
  }

  /** Returns the worst obstacle of these kinds on a sheet. One that is measured goes first. */
  static Optional<Obstacle> worst(Sheet sheet, Set<Obstacle.Kind> kinds) {
    Obstacle worst = null;
    for (Obstacle obstacle : sheet.obstacles()) {
      if (kinds.contains(obstacle.kind()) && (worst == null || weight(obstacle) > weight(worst))) {
        worst = obstacle;
      }
    }
    return Optional.ofNullable(worst);
  }

  Optional<Picks> first() {
    for (Option track : slots.get(Stage.TRACK).options()) {
      for (Option gearbox : slots.get(Stage.GEARBOX).options()) {
        var picks = new Picks(track, gearbox, Option.NONE);
        if (blocked(Stage.TRACK, picks)) {
          if (!trials.needsGearbox(track)) {
            break;
          }
        } else if (!blocked(Stage.GEARBOX, picks)) {
          Optional<Picks> found = withMotor(picks);
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the nearest miss of a search that found nothing. */
  Miss nearest() {
    return nearest.orElseThrow();
  }

  /** Returns what stopped the nearest miss. */
  Obstacle obstacle() {
    Miss miss = nearest();
    return worst(trials.sheet(miss.stage(), miss.picks()), counted.get(miss.stage())).orElseThrow();
  }

  private Optional<Picks> withMotor(Picks train) {
    Slot slot = slots.get(Stage.MOTOR);
    for (Option motor : slot.options()) {
      Picks picks = train.with(Stage.MOTOR, motor);
      double excess = slot.auto() ? trials.motor(picks).map(MotorChecks::excess).orElse(0.0) : 0;
      if (!Bound.AT_MOST.holds(excess, 1)) {
        note(new Miss(picks, Stage.MOTOR, excess));
        continue;
      }
      Sheet sheet = trials.sheet(Stage.MOTOR, picks);
      if (!blocked(Stage.MOTOR, picks, sheet)) {
        return Optional.of(picks);
      }
      if (sheet.checks().stream().anyMatch(Search::unmetByAnyMotor)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The catalogue gives no inertias, so every result but the shaft is the same for all motors. */
  private static boolean unmetByAnyMotor(Check check) {
    return check.required() && check.status() != Status.PASS && check.result() != ResultKind.SHAFT;
  }

  private boolean blocked(Stage stage, Picks picks) {
    return blocked(stage, picks, trials.sheet(stage, picks));
  }

  private boolean blocked(Stage stage, Picks picks, Sheet sheet) {
    Optional<Obstacle> obstacle = worst(sheet, counted.get(stage));
    if (obstacle.isPresent()) {
      boolean misfit =
          stage == Stage.TRACK
              && !slots.get(Stage.GEARBOX).auto()
              && picks.gearbox().as(Gearbox.class).flatMap(Gearbox::pinion).isPresent()
              && trials.train(picks).sheet().status() == Status.INVALID;
      // A part that only lacks one figure is nearer than any that is overloaded.
      boolean rated =
          Utilisation.highest(sheet.checks()).isPresent()
              && obstacle.get().excess() == Obstacle.FAR;
      note(
          new Miss(
              picks,
              stage,
              misfit ? Double.POSITIVE_INFINITY : rated ? 1 : obstacle.get().excess()));
    }
    return obstacle.isPresent();
  }

  private void note(Miss miss) {
    if (nearest.isEmpty() || miss.nearerThan(nearest.get())) {
      nearest = Optional.of(miss);
    }
  }

  /** A short life falls with the 10/3 power of the load, so it must not outweigh an overload. */
  private static double weight(Obstacle obstacle) {
    return obstacle.kind() == Obstacle.Kind.SHORT_LIFE
        ? 0
        : obstacle.excess() == Obstacle.FAR ? 1 : obstacle.excess();
  }
}
