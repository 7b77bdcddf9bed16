package org.pitchline.core.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.recording.TraceFlaw;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;

/**
 * A duty, reduced once to samples and to the figures that do not depend on a load.
 *
 * @param travel the distance or angle that is covered, whatever the direction
 * @param range from the lowest position to the highest; phases cover none
 * @param starts how often the axis starts from rest
 */
public record Cycle(
    List<Stretch> stretches,
    double time,
    double movingTime,
    double travel,
    double peakSpeed,
    double range,
    int starts) {
  /** Reduces a duty whose phases are all stated at the load. */
  public static Cycle of(List<Step> steps) {
    var stretches = new ArrayList<Stretch>();
    Extent extent = Extent.NONE;
    for (Step step : steps) {
      stretches.add(stretch(step, Topic.DUTY.place().at(stretches.size())));
      if (step instanceof Step.Move move) {
        extent = extent.then(Extent.of(0, move.distance()));
      } else if (step instanceof Step.Recorded recorded) {
        extent = extent.then(recorded.trace().extent());
      }
    }
    return summarise(List.copyOf(stretches), extent.high() - extent.low());
  }

  /** Tells whether the loads are stated as phases rather than worked out. */
  public boolean phased() {
    return stretches.stream().anyMatch(stretch -> stretch.knownLoad().isPresent());
  }

  /** Returns the heaviest payload of any step. */
  public double heaviestPayload() {
    double heaviest = 0;
    for (Stretch stretch : stretches) {
      heaviest = Math.max(heaviest, stretch.heaviestPayload());
    }
    return heaviest;
  }

  /** Returns why the loads of the step at an index may be too low, if it is a trace. */
  public List<TraceFlaw> flawsOf(int index) {
    if (!(stretches.get(index).step() instanceof Step.Recorded recorded)) {
      return List.of();
    }
    var flaws = new ArrayList<>(recorded.trace().flaws());
    TraceEnds.check(stretches, index, recorded.trace()).ifPresent(flaws::add);
    return flaws;
  }

  /** Returns the mean size of the speed over the whole cycle, dwells included. */
  public double meanSpeed() {
    return travel / time;
  }

  /** Returns the mean size of the speed while the axis moves. */
  public double movingSpeed() {
    return movingTime > 0 ? travel / movingTime : 0;
  }

  private static Stretch stretch(Step step, Place place) {
    OptionalDouble none = OptionalDouble.empty();
    if (step instanceof Step.Move move) {
      return new Stretch(
          step, Moves.sample(move, place), move.resistance(), 0, move.payload(), none);
    }
    if (step instanceof Step.Dwell dwell) {
      return new Stretch(
          step,
          new SampleList(0).ramp(dwell.time(), 0, 0),
          0,
          Math.abs(dwell.held()),
          dwell.payload(),
          none);
    }
    if (step instanceof Step.Recorded recorded) {
      return new Stretch(step, recorded.trace().samples(), 0, 0, recorded.payload(), none);
    }
    var phase = (Step.Phase) step;
    double speed = Math.abs(phase.speed().value());
    return new Stretch(
        step,
        new SampleList(Math.signum(phase.speed().value())).ramp(phase.time(), speed, speed),
        0,
        0,
        0,
        OptionalDouble.of(phase.load().value()));
  }

  private static Cycle summarise(List<Stretch> stretches, double range) {
    double time = 0;
    double moving = 0;
    double travel = 0;
    double peak = 0;
    for (Stretch stretch : stretches) {
      Movement movement = stretch.movement();
      moving += movement.movingTime();
      travel += movement.travel();
      time += stretch.duration();
      peak = Math.max(peak, stretch.peakSpeed());
    }
    if (!(time > 0)) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_DUTY,
          Topic.DUTY.place(),
          "The duty takes no time. Give it a move, a phase or a dwell that does.");
    }
    return new Cycle(stretches, time, moving, travel, peak, range, starts(stretches));
  }

  /** Phases that never show a standstill still ramp up and down, so they start once. */
  private static int starts(List<Stretch> stretches) {
    Samples last = stretches.get(stretches.size() - 1).samples();
    double running = last.size() == 0 ? 0 : Math.signum(last.speed(last.size() - 1));
    int starts = 0;
    for (Stretch stretch : stretches) {
      if (stretch.samples().size() > 0) {
        Movement movement = stretch.movement();
        starts += movement.startsAfter(running);
        running = movement.endsIn();
      }
    }
    return starts == 0 && running != 0 && stretches.size() > 1 ? 1 : starts;
  }
}
