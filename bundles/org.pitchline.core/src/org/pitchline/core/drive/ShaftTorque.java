package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.part.Gearbox;

/**
 * The torque at a gearbox's output: that of the teeth, and of the pinion's own inertia.
 *
 * @param pinionInertia zero where the gearbox's inertia already holds it
 */
public record ShaftTorque(double gain, double pinionInertia) implements LoadCycle.Signal {
  /** Returns the torque on a shaft, which a gearbox may drive. */
  public static ShaftTorque of(Shaft shaft, Optional<Gearbox> gearbox) {
    boolean separate = gearbox.flatMap(Gearbox::pinion).isEmpty();
    return new ShaftTorque(
        shaft.gain(),
        separate && shaft instanceof Shaft.ToPinion pinion ? pinion.pinion().inertia() : 0);
  }

  @Override
  public double at(double speed, double acceleration, double direction, double load) {
    return load / gain + pinionInertia * gain * acceleration;
  }

  /** The figures of this torque that hold for every gearbox. Means are cubic, weighted by speed. */
  public record Summary(double peak, double mean, double meanLoad) {}

  /** Reduces a duty to the figures that gearboxes are rated by. */
  public Summary over(LoadCycle load) {
    return new Summary(load.peak(this), load.mean(this, 3), load.mean(LoadCycle.LOAD, 3));
  }
}
