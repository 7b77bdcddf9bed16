package org.pitchline.core.optimize;

import java.util.function.DoubleFunction;

/**
 * The furthest point along a line that passes. Utilisations are close to straight on logarithmic
 * scales, so two trials foretell where each reaches its limit. Bisection steps in where they do
 * not: at a kink, a jump or a check without figures.
 */
final class Boundary {
  private static final double FIRST_STEP = 0.02;
  private static final double GROWTH = 5;

  /** A trial at a distance along the line. */
  record Probe(double at, Trial trial) {}

  private Boundary() {}

  /**
   * Searches from a trial at 0 that passes.
   *
   * @param reach the furthest that is worth trying
   * @param tolerance how near to a failing point the answer lies
   */
  static Probe along(DoubleFunction<Trial> line, Trial start, double reach, double tolerance) {
    var inside = new Probe(0, start);
    double next = FIRST_STEP;
    while (inside.at() < reach) {
      double at = Math.min(next, reach);
      var probe = new Probe(at, line.apply(at));
      if (!probe.trial().passes()) {
        return between(line, inside, probe, tolerance);
      }
      next =
          Math.min(GROWTH * at, Math.max(at, crossing(inside, probe, at, false)) + tolerance / 2);
      next = Math.max(next, at + (at - inside.at()) / GROWTH);
      inside = probe;
    }
    return inside;
  }

  private static Probe between(
      DoubleFunction<Trial> line, Probe passing, Probe failing, double tolerance) {
    Probe inside = passing;
    Probe outside = failing;
    double guess = crossing(inside, outside, inside.at(), true);
    int poorGuesses = 0;
    while (outside.at() - inside.at() > tolerance) {
      double width = outside.at() - inside.at();
      double at =
          poorGuesses < 2 && guess <= outside.at()
              ? Math.max(guess - tolerance / 10, inside.at() + 0.9 * tolerance)
              : inside.at() + width / 2;
      var probe = new Probe(at, line.apply(at));
      if (probe.trial().passes()) {
        inside = probe;
        guess = crossing(inside, outside, inside.at(), true);
      } else {
        // Inside, another move may hold the peak. Two points outside lie on the line that matters.
        guess = crossing(outside, probe, inside.at(), true);
        outside = probe;
      }
      poorGuesses = outside.at() - inside.at() > 0.51 * width ? poorGuesses + 1 : 0;
    }
    return inside;
  }

  /**
   * Returns where the first rising utilisation reaches its limit, by the line through two probes.
   *
   * @param brokenOnly whether only the constraints that the second probe breaks count
   */
  private static double crossing(Probe first, Probe second, double least, boolean brokenOnly) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Reading reading : second.trial().readings()) {
      if (brokenOnly && reading.passes()) {
        continue;
      }
      double other =
          first.trial().reading(reading.constraint()).map(Reading::excess).orElse(Double.NaN);
      double slope = (reading.excess() - other) / (second.at() - first.at());
      if (slope > 1e-6 && Double.isFinite(slope)) {
        nearest = Math.min(nearest, second.at() - reading.excess() / slope);
      }
    }
    return Math.max(least, nearest);
  }
}
