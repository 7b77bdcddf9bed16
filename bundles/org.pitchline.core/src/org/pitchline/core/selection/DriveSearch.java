package org.pitchline.core.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds the best drive among the options of three slots.
 *
 * <p>The best drive has the lowest {@link Penalty}. Among equals it has the smallest rack or ring,
 * then the motor of least power, then the lightest gearbox. The search tries them in that order, so
 * a later drive wins only with a lower penalty, and the first with none ends it.
 *
 * <p>There are millions of combinations, and sizing one takes some microseconds. So each is first
 * given a cheap lower bound on its penalty, and is sized in full only if that could still win.
 */
final class DriveSearch {
  private final StageSizer stages;
  private final Slots slots;
  private final List<List<SlotOption>> motorsByPower;
  private Optional<Picks> best = Optional.empty();
  private double toBeat = Penalty.RULED_OUT;

  private DriveSearch(StageSizer stages, Slots slots) {
    this.stages = stages;
    this.slots = slots;
    this.motorsByPower =
        List.copyOf(
            slots.motor().options().stream()
                .collect(
                    Collectors.groupingBy(
                        SlotOption::size, LinkedHashMap::new, Collectors.toList()))
                .values());
  }

  /** Returns the best drive; none if every one is ruled out. */
  static Optional<Picks> best(StageSizer stages, Slots slots) {
    var search = new DriveSearch(stages, slots);
    for (SlotOption track : slots.track().options()) {
      // A larger rack must do better by a whole step, not only by a fraction of one.
      search.toBeat = Math.floor(search.toBeat);
      if (search.toBeat > Penalty.NONE) {
        search.tryMotors(search.trainsOn(track));
      }
    }
    return search.best;
  }

  /** Returns the gearboxes that may do on a track, lightest first. */
  private List<TrainTrial> trainsOn(SlotOption track) {
    var trains = new ArrayList<TrainTrial>();
    Penalty.Role role = slots.role(Stage.TRACK, stages);
    for (SlotOption gearbox : slots.gearbox().options()) {
      var picks = new Picks(track, gearbox, SlotOption.NONE);
      double penalty = Penalty.of(stages.sheet(Stage.TRACK, picks), role);
      if (penalty < toBeat) {
        TrainTrial.of(stages, slots, picks, penalty).ifPresent(trains::add);
      } else if (!stages.needsGearbox(track)) {
        break;
      }
    }
    return trains;
  }

  private void tryMotors(List<TrainTrial> trains) {
    for (List<SlotOption> motors : motorsByPower) {
      for (TrainTrial train : trains) {
        for (SlotOption motor : motors) {
          double penalty = train.penaltyWith(motor, toBeat);
          if (penalty < toBeat) {
            toBeat = penalty;
            best = Optional.of(train.picks().with(Stage.MOTOR, motor));
          }
        }
      }
    }
  }
}
