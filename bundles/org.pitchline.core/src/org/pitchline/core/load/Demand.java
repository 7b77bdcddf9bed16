package org.pitchline.core.load;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Ramp;

/**
 * What a duty asks of one drive, reduced once for every part that is tried.
 *
 * @param inertia the mass or inertia on the drive with the heaviest payload, where it is known
 * @param mean the speed-weighted mean with the exponent 10/3
 * @param stop the load of an emergency stop, where one is asked for and can be worked out
 */
public record Demand(
    LoadCycle load,
    OptionalDouble inertia,
    double peak,
    Optional<LoadModel.Instant> worst,
    double mean,
    double staticLoad,
    Power power,
    Optional<LoadModel.Instant> stop) {
  /** A load this small beside the peak is rounding, as in a balanced counterweight. */
  private static final double ROUNDING = 1e-9;

  /**
   * Reduces a duty.
   *
   * @param states the axis's own load in each state, the heaviest first. With phases it serves only
   *     for inertia, standstill and the emergency stop: nothing is added to a phase.
   * @param stopThrust the force with which the emergency stop of a carried axis pushes on this one
   */
  public static Demand of(
      Cycle cycle, List<LoadModel> states, Optional<Ramp> emergencyStop, double stopThrust) {
    var load = new LoadCycle(cycle, states);
    LoadModel heaviest = states.get(0);
    boolean known = heaviest.inertia() > 0 || !cycle.phased();
    double deceleration =
        emergencyStop
            .filter(ramp -> cycle.peakSpeed() > 0)
            .map(ramp -> ramp.rate(cycle.peakSpeed()))
            .orElse(0.0);
    boolean stops = known && (emergencyStop.isPresent() || stopThrust > 0);
    double peak = load.peak(LoadCycle.LOAD);
    double held = load.staticLoad();
    return new Demand(
        load,
        known
            ? OptionalDouble.of(heaviest.inertiaWith(cycle.heaviestPayload()))
            : OptionalDouble.empty(),
        peak,
        load.worstInstant(),
        load.mean(LoadCycle.LOAD, LoadCycle.ROLLING),
        held > ROUNDING * peak ? held : 0,
        Power.of(load, LoadCycle.LOAD, 1),
        stops
            ? Optional.of(load.worstStop(deceleration).addingAtLeast(stopThrust))
            : Optional.empty());
  }

  /** Tells whether what resists the motion counts. Phases hold it already, but a stop does not. */
  public boolean countsDrag() {
    return !cycle().phased() || stop.isPresent();
  }

  /** Returns the duty's motion. */
  public Cycle cycle() {
    return load.cycle();
  }
}
