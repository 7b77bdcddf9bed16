package org.pitchline.core.motion;

import java.util.function.DoubleUnaryOperator;

/**
 * The speed and acceleration at each row of a trace, as recorded or derived.
 *
 * @param window the seconds over which noise was averaged; 0 where nothing was smoothed
 * @param speedNoise the standard deviation of the noise that is left in the speed
 * @param fromSlopes whether the acceleration is simply the slope of the speed
 */
record Derivation(
    double[] speed, double[] acceleration, double window, double speedNoise, boolean fromSlopes) {
  /** The noise left in the acceleration, as a share of its peak. */
  private static final double NOISE_SHARE = 0.004;

  private static final double WIDEST_WINDOW = 1.0 / 12;
  private static final int MOST_ROUNDS = 8;

  static Derivation of(TraceColumns columns) {
    var series = new Series(columns.time());
    if (columns.velocity().isEmpty()) {
      double[] position = columns.position().orElseThrow();
      Derivation derived = fromPosition(series, position, Noise.of(columns.time(), position));
      return new Derivation(
          derived.speed,
          columns.acceleration().orElse(derived.acceleration),
          derived.window,
          derived.speedNoise,
          false);
    }
    double[] speed = columns.velocity().get();
    double noise = Noise.of(columns.time(), speed);
    return columns
        .acceleration()
        .map(given -> new Derivation(speed, given, 0, noise, false))
        .orElseGet(() -> fromSpeed(series, speed, noise));
  }

  /** Three averages of width w leave σ·√(6·Δt / w⁵) of a position's noise in the acceleration. */
  private static Derivation fromPosition(Series series, double[] position, double noise) {
    double step = series.meanStep();
    double[] raw = series.secondDerivative(position);
    double window =
        window(series, raw, allowed -> Math.pow(6 * step * square(noise / allowed), 1.0 / 5));
    if (window == 0) {
      return new Derivation(series.derivative(position), raw, 0, noise / step, false);
    }
    double[] acceleration = series.smoothed(raw, window);
    double[] speed = series.smoothed(series.derivative(position), window);
    series.extendEnds(speed, acceleration, window);
    return new Derivation(
        speed, acceleration, window, noise * Math.sqrt(step / Math.pow(window, 3)), false);
  }

  /** They leave σ·√(Δt / w³) of a speed's noise. */
  private static Derivation fromSpeed(Series series, double[] speed, double noise) {
    double step = series.meanStep();
    double[] raw = series.derivative(speed);
    double window = window(series, raw, allowed -> Math.cbrt(step * square(noise / allowed)));
    if (window == 0) {
      return new Derivation(speed, series.steeperSlope(speed), 0, noise, true);
    }
    double[] acceleration = series.smoothed(raw, window);
    double[] smooth = series.smoothed(speed, window);
    series.extendEnds(smooth, acceleration, window);
    return new Derivation(smooth, acceleration, window, noise * Math.sqrt(step / window), false);
  }

  /** Widens the window until the noise is small beside the peak that is left. */
  private static double window(Series series, double[] raw, DoubleUnaryOperator windowForNoise) {
    double window = 0;
    double peak = peak(raw);
    for (int round = 0; round < MOST_ROUNDS && peak > 0; round++) {
      double wanted =
          Math.min(
              windowForNoise.applyAsDouble(NOISE_SHARE * peak), WIDEST_WINDOW * series.duration());
      if (!(wanted > Math.max(series.meanStep(), 1.05 * window))) {
        break;
      }
      window = wanted;
      peak = peak(series.smoothed(raw, window));
    }
    return window;
  }

  static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  private static double square(double value) {
    return value * value;
  }
}
