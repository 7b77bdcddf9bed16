package org.pitchline.core.motion;

/** One sample of a trace, held by value so that a summary needs none of the trace's rows. */
record TraceSample(
    double time,
    double weight,
    double speed,
    double acceleration,
    double outsideLoad,
    double friction,
    double payload) {
  /** Copies a sample without its weight, so that it counts for peaks but not for means. */
  static TraceSample corner(Samples samples, int index) {
    return corner(
        samples, index, samples.speed(index), samples.acceleration(index), samples.payload(index));
  }

  /** Copies the time and the loads of a sample, with another motion and payload. */
  static TraceSample corner(
      Samples samples, int index, double speed, double acceleration, double payload) {
    return new TraceSample(
        samples.time(index),
        0,
        speed,
        acceleration,
        samples.outsideLoad(index),
        samples.friction(index),
        payload);
  }

  /** Returns what the recorded outside load and friction together ask of the drive. */
  static double recordedLoad(Samples samples, int index) {
    return samples.direction(index) * samples.friction(index) - samples.outsideLoad(index);
  }

  TraceSample withWeight(double seconds) {
    return new TraceSample(time, seconds, speed, acceleration, outsideLoad, friction, payload);
  }
}
