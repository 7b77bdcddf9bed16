package org.pitchline.core.optimize;

import java.util.List;
import java.util.Map;
import org.pitchline.core.motion.Step;
import org.pitchline.core.sizing.Sizing;

/** What the optimiser found. */
public sealed interface Optimum {
  /** There is none, for a reason in whole sentences. */
  record None(String reason) implements Optimum {}

  /**
   * The duty with the shortest cycle. It is slower than the written one where that does not pass.
   *
   * @param moves one for each move of the duty
   * @param sizings of the axis and then the others that the change reaches, with the new duty
   */
  record Fastest(
      List<Step> duty, double cycleBefore, double cycle, List<Move> moves, List<Sizing> sizings)
      implements Optimum {}

  /**
   * One move of the fastest duty.
   *
   * @param step its index in the duty
   * @param figures what its profile is to be written with, in SI units
   */
  record Move(int step, Map<MoveFigure, Double> figures, Map<MoveFigure, Limiter> limiters) {}

  /**
   * The most mass, in kg, with the duty as it is written.
   *
   * @param sizings of the axis and then those that carry it, with the new mass
   */
  record Heaviest(double massBefore, double mass, Limiter limiter, List<Sizing> sizings)
      implements Optimum {}
}
