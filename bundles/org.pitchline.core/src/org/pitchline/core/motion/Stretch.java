package org.pitchline.core.motion;

import java.util.OptionalDouble;

/**
 * One step of a duty as samples, with the loads that the step itself brings.
 *
 * @param knownLoad the whole load per drive of a phase, to which nothing is added
 */
public record Stretch(
    Step step,
    Samples samples,
    double resistance,
    double held,
    double payload,
    OptionalDouble knownLoad) {
  /** Returns the seconds that the step takes. */
  public double duration() {
    return samples.size() == 0 ? 0 : samples.time(samples.size() - 1);
  }

  /** Returns the size of its top speed. */
  public double peakSpeed() {
    double peak = 0;
    for (int i = 0; i < samples.size(); i++) {
      peak = Math.max(peak, Math.abs(samples.speed(i)));
    }
    return peak;
  }

  /** Returns the payload at a sample: the step's own, and what a trace records besides. */
  public double payloadAt(int index) {
    return payload + samples.payload(index);
  }

  /** Returns the same step with the samples that draw its curves. */
  public Stretch plotted() {
    return step instanceof Step.Recorded recorded
        ? new Stretch(step, recorded.trace().plotted(), resistance, held, payload, knownLoad)
        : this;
  }

  double heaviestPayload() {
    double heaviest = payload;
    for (int i = 0; i < samples.size(); i++) {
      heaviest = Math.max(heaviest, payloadAt(i));
    }
    return heaviest;
  }

  Movement movement() {
    return step instanceof Step.Recorded recorded
        ? recorded.trace().movement()
        : Movement.of(samples);
  }
}
