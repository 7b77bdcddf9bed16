package org.pitchline.core.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.result.Status;
import org.pitchline.core.sheet.Obstacle;

/**
 * The drive that came closest, where the search found none.
 *
 * @param stage the one at which it was stopped; its later slots are empty
 */
record NearestMiss(Picks picks, Stage stage, Obstacle obstacle) {
  /**
   * A part that does not go with the input is the last resort. Otherwise a miss at a later stage is
   * nearer, and then the smaller excess. A part without figures has no excess, so it comes last.
   */
  private static final Comparator<NearestMiss> NEARER =
      Comparator.<NearestMiss, Boolean>comparing(
              miss -> miss.obstacle.kind() == Obstacle.Kind.INVALID)
          .thenComparing(NearestMiss::stage, Comparator.reverseOrder())
          .thenComparingDouble(miss -> miss.obstacle.excess());

  /** Finds it among slots in which every drive is ruled out. */
  static NearestMiss of(StageSizer stages, Slots slots) {
    var misses = new ArrayList<NearestMiss>();
    for (SlotOption track : slots.track().options()) {
      for (SlotOption gearbox : slots.gearbox().options()) {
        Optional<NearestMiss> miss =
            miss(stages, slots, new Picks(track, gearbox, SlotOption.NONE));
        miss.ifPresent(misses::add);
        if (miss.filter(found -> found.stage == Stage.TRACK).isPresent()
            && !stages.needsGearbox(track)) {
          break;
        }
      }
      // With every gearbox to choose from, a larger rack comes no nearer than the first that holds.
      if (slots.gearbox().auto() && misses.stream().anyMatch(NearestMiss::beyondTrack)) {
        break;
      }
    }
    return Collections.min(misses, NEARER);
  }

  private boolean beyondTrack() {
    return stage != Stage.TRACK && obstacle.kind() != Obstacle.Kind.INVALID;
  }

  private static Optional<NearestMiss> miss(StageSizer stages, Slots slots, Picks train) {
    Optional<NearestMiss> atTrack = at(Stage.TRACK, stages, slots, train);
    // A rack that the named gearbox's own pinion does not fit is no near miss, however strong.
    boolean bringsPinion =
        !slots.gearbox().auto()
            && train.gearbox().as(Gearbox.class).flatMap(Gearbox::pinion).isPresent();
    if (atTrack.isPresent()
        && !(bringsPinion && stages.train(train).sheet().status() == Status.INVALID)) {
      return atTrack;
    }
    return at(Stage.GEARBOX, stages, slots, train)
        .or(
            () ->
                at(
                    Stage.MOTOR,
                    stages,
                    slots,
                    train.with(Stage.MOTOR, nearestMotor(stages, slots, train))));
  }

  private static Optional<NearestMiss> at(
      Stage stage, StageSizer stages, Slots slots, Picks picks) {
    Penalty.Role role = slots.role(stage, stages);
    return Penalty.worst(stages.sheet(stage, picks), role)
        .filter(obstacle -> Penalty.of(obstacle, role) == Penalty.RULED_OUT)
        .map(obstacle -> new NearestMiss(picks, stage, obstacle));
  }

  /**
   * Returns the least motor that holds by its estimate, or else the one that is least overloaded.
   */
  private static SlotOption nearestMotor(StageSizer stages, Slots slots, Picks train) {
    Optional<StageSizer.Estimate> estimate = stages.estimate(train);
    if (!slots.motor().auto() || estimate.isEmpty()) {
      return slots.first().motor();
    }
    boolean lifts = stages.lifts(train);
    return Collections.min(
        slots.motor().options(),
        Comparator.comparingDouble(
            motor -> Math.max(1, estimate.get().use(motor.figures(lifts)).ofKnown())));
  }
}
