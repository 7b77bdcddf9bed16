package org.pitchline.core.load;

import java.util.Optional;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Samples;
import org.pitchline.core.motion.Stretch;

/** A duty with its load on one drive. Loads are worked out as they are read, and never stored. */
public record LoadCycle(Cycle cycle, LoadModel model) {
  /** The exponent of the life of a rolling contact. */
  public static final double ROLLING = 10.0 / 3;

  /** A quantity that follows from the state at one instant. */
  @FunctionalInterface
  public interface Signal {
    /** Returns its value. The direction is 1, -1 or 0 at rest; the others are signed. */
    double at(double speed, double acceleration, double direction, double load);
  }

  /** The load itself. */
  public static final Signal LOAD = (speed, acceleration, direction, load) -> load;

  /** Returns a signal at one sample. */
  public double at(Signal signal, Stretch stretch, int index) {
    Samples samples = stretch.samples();
    return signal.at(
        samples.speed(index),
        samples.acceleration(index),
        samples.direction(index),
        model.load(stretch, index));
  }

  /** Returns the largest size of a signal. */
  public double peak(Signal signal) {
    double peak = 0;
    for (Stretch stretch : cycle.stretches()) {
      for (int i = 0; i < stretch.samples().size(); i++) {
        peak = Math.max(peak, Math.abs(at(signal, stretch, i)));
      }
    }
    return peak;
  }

  /** Returns the integral of a signal over the cycle's time. */
  public double integral(Signal signal) {
    double sum = 0;
    for (Stretch stretch : cycle.stretches()) {
      Samples samples = stretch.samples();
      for (int i = 0; i < samples.size(); i++) {
        double weight = samples.weight(i);
        sum += weight == 0 ? 0 : weight * at(signal, stretch, i);
      }
    }
    return sum;
  }

  /** Returns (∫|v|·|x|^p dt / ∫|v| dt)^(1/p), which is 0 without motion. */
  public double mean(Signal signal, double exponent) {
    if (cycle.travel() == 0) {
      return 0;
    }
    double sum =
        integral(
            (speed, acceleration, direction, load) ->
                speed == 0
                    ? 0
                    : Math.abs(speed)
                        * Math.pow(
                            Math.abs(signal.at(speed, acceleration, direction, load)), exponent));
    return Math.pow(sum / cycle.travel(), 1 / exponent);
  }

  /** Returns the terms of the largest load; none where a phase states it. */
  public Optional<LoadModel.Instant> worstInstant() {
    Optional<LoadModel.Instant> worst = Optional.empty();
    double peak = -1;
    for (Stretch stretch : cycle.stretches()) {
      for (int i = 0; i < stretch.samples().size(); i++) {
        double size = Math.abs(model.load(stretch, i));
        if (size > peak) {
          peak = size;
          worst =
              stretch.knownLoad().isPresent()
                  ? Optional.empty()
                  : Optional.of(model.instant(stretch, i));
        }
      }
    }
    return worst;
  }

  /** Returns the terms of the largest load of a stop at this deceleration, with any payload. */
  public LoadModel.Instant worstStop(double deceleration) {
    var worst = new LoadModel.Instant(0, 0, 0, 0, 0);
    for (Stretch stretch : cycle.stretches()) {
      for (int i = 0; i < stretch.samples().size(); i++) {
        LoadModel.Instant stop = model.worstStop(stretch, i, deceleration);
        worst = Math.abs(stop.total()) <= Math.abs(worst.total()) ? worst : stop;
      }
    }
    return worst;
  }

  /** Returns the size of the largest load that has to be held at rest. */
  public double staticLoad() {
    double largest = 0;
    for (Stretch stretch : cycle.stretches()) {
      for (int i = 0; i < stretch.samples().size(); i++) {
        boolean standingPhase =
            stretch.knownLoad().isPresent() && stretch.samples().direction(i) == 0;
        largest =
            Math.max(
                largest,
                standingPhase ? Math.abs(model.load(stretch, i)) : model.atRest(stretch, i));
      }
    }
    return largest;
  }
}
