package org.pitchline.core.load;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Samples;
import org.pitchline.core.motion.Stretch;

/**
 * A duty with its load on one drive, in every state that the axis can be in. Each figure is that of
 * its own worst state. Loads are worked out as they are read, and never stored.
 *
 * @param models the load in each state, such as with a carried axis full and empty
 */
public record LoadCycle(Cycle cycle, List<LoadModel> models) {
  /** The exponent of the life of a rolling contact. */
  public static final double ROLLING = 10.0 / 3;

  /** A quantity that follows from the motion and the load at one instant. */
  @FunctionalInterface
  public interface Signal {
    /** Returns its value. The direction is 1, -1 or 0 at rest; the others are signed. */
    double at(double speed, double acceleration, double direction, double load);
  }

  /** The motion and the load at one sample. */
  public record Moment(double speed, double acceleration, double direction, double load) {
    /** Returns the value that a signal has then. */
    public double of(Signal signal) {
      return signal.at(speed, acceleration, direction, load);
    }
  }

  /** The load itself. */
  public static final Signal LOAD = (speed, acceleration, direction, load) -> load;

  /** The acceleration of the axis. */
  public static final Signal ACCELERATION = (speed, acceleration, direction, load) -> acceleration;

  /** Returns the duty of an axis that has one state. */
  public LoadCycle(Cycle cycle, LoadModel model) {
    this(cycle, List.of(model));
  }

  /** Returns the duty in each state on its own. */
  public List<LoadCycle> states() {
    return models.stream().map(model -> new LoadCycle(cycle, model)).toList();
  }

  /** Returns the duty in the state in which a signal has its peak. */
  public LoadCycle stateAtPeakOf(Signal signal) {
    return models.size() == 1
        ? this
        : Collections.max(states(), Comparator.comparingDouble(state -> state.peak(signal)));
  }

  /** Returns a signal at one sample. Of several states, take one first. */
  public double at(Signal signal, Stretch stretch, int index) {
    return at(signal, models.get(0), stretch, index);
  }

  private static double at(Signal signal, LoadModel model, Stretch stretch, int index) {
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
    for (LoadModel model : models) {
      for (Stretch stretch : cycle.stretches()) {
        for (int i = 0; i < stretch.samples().size(); i++) {
          peak = Math.max(peak, Math.abs(at(signal, model, stretch, i)));
        }
      }
    }
    return peak;
  }

  /** Returns the first moment at which a signal has its largest size. */
  public Moment momentOfPeak(Signal signal) {
    var moment = new Moment(0, 0, 0, 0);
    double peak = -1;
    for (LoadModel model : models) {
      for (Stretch stretch : cycle.stretches()) {
        Samples samples = stretch.samples();
        for (int i = 0; i < samples.size(); i++) {
          double size = Math.abs(at(signal, model, stretch, i));
          if (size > peak) {
            peak = size;
            moment =
                new Moment(
                    samples.speed(i),
                    samples.acceleration(i),
                    samples.direction(i),
                    model.load(stretch, i));
          }
        }
      }
    }
    return moment;
  }

  /** Returns the integral of a signal over the cycle's time. */
  public double integral(Signal signal) {
    double largest = Double.NEGATIVE_INFINITY;
    for (LoadModel model : models) {
      double sum = 0;
      for (Stretch stretch : cycle.stretches()) {
        Samples samples = stretch.samples();
        for (int i = 0; i < samples.size(); i++) {
          double weight = samples.weight(i);
          sum += weight == 0 ? 0 : weight * at(signal, model, stretch, i);
        }
      }
      largest = Math.max(largest, sum);
    }
    return largest;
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
    LoadModel model = stateAtPeakOf(LOAD).models.get(0);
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
    for (LoadModel model : models) {
      for (Stretch stretch : cycle.stretches()) {
        for (int i = 0; i < stretch.samples().size(); i++) {
          LoadModel.Instant stop = model.worstStop(stretch, i, deceleration);
          worst = Math.abs(stop.total()) <= Math.abs(worst.total()) ? worst : stop;
        }
      }
    }
    return worst;
  }

  /** Returns the size of the largest load that has to be held at rest. */
  public double staticLoad() {
    double largest = 0;
    for (LoadModel model : models) {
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
    }
    return largest;
  }
}
