package org.pitchline.core.load;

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
    Optional<LoadModel.Instant> stop) {
  /** A load this small beside the peak is rounding, as in a balanced counterweight. */
  private static final double ROUNDING = 1e-9;

  /**
   * Reduces a duty.
   *
   * @param stated the axis's own load. With phases it serves only for inertia, standstill and the
   *     emergency stop: nothing is added to a phase.
   */
  public static Demand of(Cycle cycle, Optional<LoadModel> stated, Optional<Ramp> emergencyStop) {
    var load = new LoadCycle(cycle, stated.orElse(LoadModel.NONE));
    boolean known = stated.isPresent() && stated.get().inertia() > 0 || !cycle.phased();
    Optional<LoadModel.Instant> stop =
        emergencyStop
            .filter(ramp -> known)
            .map(ramp -> load.worstStop(cycle.peakSpeed() > 0 ? ramp.rate(cycle.peakSpeed()) : 0));
    double peak = load.peak(LoadCycle.LOAD);
    double held = load.staticLoad();
    return new Demand(
        load,
        known
            ? OptionalDouble.of(load.model().inertiaWith(cycle.heaviestPayload()))
            : OptionalDouble.empty(),
        peak,
        load.worstInstant(),
        load.mean(LoadCycle.LOAD, LoadCycle.ROLLING),
        held > ROUNDING * peak ? held : 0,
        stop);
  }

  /** Returns the duty's motion. */
  public Cycle cycle() {
    return load.cycle();
  }
}
