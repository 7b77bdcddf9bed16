package org.pitchline.core.optimize;

import java.util.List;
import java.util.Map;
import org.pitchline.core.motion.Step;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.sizing.Sizing;

/** What the optimiser found. */
public sealed interface Optimum {
  /** Returns the sizings with the new figures: the axis's, then those that the change reaches. */
  List<Sizing> sizings();

  /**
   * There is none.
   *
   * @param reason in whole sentences
   * @param fails whether the design is at fault, as opposed to the question
   */
  record None(String reason, boolean fails) implements Optimum {
    /** Returns the answer to a question that does not suit the axis. */
    public static None unsuited(String reason) {
      return new None(reason, false);
    }

    @Override
    public List<Sizing> sizings() {
      return List.of();
    }
  }

  /**
   * The duty with the shortest cycle. It is slower than the written one where that does not pass.
   *
   * @param moves one for each move of the duty
   */
  record Fastest(
      List<Step> duty, double cycleBefore, double cycle, List<Move> moves, List<Sizing> sizings)
      implements Optimum {}

  /**
   * One move of the fastest duty.
   *
   * @param step its index in the duty
   * @param figures what its profile is to be written with
   */
  record Move(int step, Map<MoveFigure, Measure> figures, Map<MoveFigure, Limiter> limiters) {}

  /** The most mass, in kg, with the duty as it is written. */
  record Heaviest(double massBefore, double mass, Limiter limiter, List<Sizing> sizings)
      implements Optimum {}
}
