package org.pitchline.core.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitchline.core.motion.Step;

/**
 * Finds the speeds and ramps with the shortest cycle, from a point that passes. Every point that it
 * moves to passes too.
 *
 * <p>A figure is either <em>capped</em> by a limit of its own, such as the peak force of its ramp,
 * or draws on a budget that all share, such as a life or an RMS torque. First all figures rise
 * together, and each drops out at its cap. Then they trade: one rises while others fall, by so much
 * that the cycle still gets shorter. Where that passes, the budget is better spent. Times are known
 * in closed form, so a bad trade costs one sizing.
 */
final class CycleSearch {
  private static final double[] TRADE_SIZES = {0.25, 0.1, 0.04};
  private static final int MOST_ROUNDS = 4;

  /** The share of the time that a trade must save. */
  private static final double LEAST_GAIN = 2e-4;

  private static final double COARSE = 2e-4;
  private static final double FINE = 2e-5;

  /** A cap is a limit that a figure breaks by this little, while all others are much gentler. */
  private static final double NUDGE = 0.01;

  private static final double EASING = 0.08;
  private static final double OVER_A_JUMP = 0.005;
  private static final int MOST_SOFTENINGS = 16;
  private static final double FURTHEST = 16;

  /** A point that passes, with its trial. */
  private record Position(double[] point, Trial trial) {}

  private final DutyVariables variables;
  private final Function<List<Step>, Trial> judge;
  private Position best;

  CycleSearch(DutyVariables variables, Function<List<Step>, Trial> judge, List<Step> start) {
    this.variables = variables;
    this.judge = judge;
    double[] point = variables.pointOf(start);
    best = new Position(point, trial(point));
  }

  /** Runs the search, and returns the best point. */
  double[] run() {
    BitSet sharing = descend();
    while (leap(sharing)) {
      sharing = descend();
    }
    settleOnCaps(sharing);
    for (int coordinate = 0; coordinate < variables.size(); coordinate++) {
      best = pushed(best, DutyVariables.setOf(coordinate), COARSE);
    }
    return best.point();
  }

  /** Goes to the best point nearby, and returns the figures that are not on a cap there. */
  private BitSet descend() {
    BitSet sharing = riseToCaps(variables.all());
    for (double size : TRADE_SIZES) {
      for (int round = 0; round < MOST_ROUNDS && trade(sharing, size); round++) {
        sharing = riseToCaps(uncapped(variables.all()));
      }
    }
    return sharing;
  }

  /**
   * Gets past a limit that jumps with the cycle time, as a gearbox's shock factor does. It steps
   * just over the jump, and there softens ramps at the same cycle time until the point passes.
   */
  private boolean leap(BitSet sharing) {
    double[] over = variables.quickened(best.point(), sharing, OVER_A_JUMP);
    double time = variables.time(over);
    var position = new Position(over, trial(over));
    double beyond = trial(variables.quickened(over, sharing, OVER_A_JUMP)).worstExcess();
    if (!(position.trial().worstExcess() > 0.75 * beyond) || position.trial().passes()) {
      return false;
    }
    var choices = new ArrayList<BitSet>();
    variables.ramps().stream().forEach(ramp -> choices.add(DutyVariables.setOf(ramp)));
    choices.add(variables.ramps());
    for (int round = 0; round < MOST_SOFTENINGS; round++) {
      Position before = position;
      for (BitSet ramps : choices) {
        position = softened(position, ramps, without(sharing, ramps), time);
        if (position.trial().passes()) {
          best = position;
          return true;
        }
      }
      if (position == before) {
        break;
      }
    }
    return false;
  }

  private Position softened(Position from, BitSet ramps, BitSet partners, double time) {
    return withTime(variables.quickened(from.point(), ramps, -EASING), partners, time)
        .map(point -> new Position(point, trial(point)))
        .filter(softer -> softer.trial().worstExcess() < from.trial().worstExcess())
        .orElse(from);
  }

  /** Returns the constraint that keeps a figure of the best point from rising. */
  Optional<Reading> limitOn(int coordinate) {
    Optional<Reading> limit = capOn(coordinate);
    for (double amount = NUDGE; limit.isEmpty() && amount < 2; amount *= 5) {
      limit =
          trial(variables.quickened(best.point(), DutyVariables.setOf(coordinate), amount))
              .broken()
              .stream()
              .findFirst();
    }
    return limit;
  }

  /** Raises figures together until the budget is spent, and returns those that met no cap. */
  private BitSet riseToCaps(BitSet figures) {
    BitSet rising = figures;
    while (true) {
      best = pushed(best, rising, COARSE);
      BitSet left = uncapped(rising);
      if (left.equals(rising)) {
        return left;
      }
      rising = left;
    }
  }

  private BitSet uncapped(BitSet figures) {
    var left = new BitSet();
    figures.stream().filter(coordinate -> capOn(coordinate).isEmpty()).forEach(left::set);
    return left;
  }

  private Optional<Reading> capOn(int coordinate) {
    double[] point = best.point();
    if (variables.exhausted(point, coordinate)) {
      return Optional.empty();
    }
    BitSet own = DutyVariables.setOf(coordinate);
    double[] eased = variables.quickened(point, without(variables.all(), own), -EASING);
    if (variables.quickened(eased, own, NUDGE)[coordinate] < point[coordinate] + NUDGE / 2) {
      // With the rest of its move eased the figure is out of reach, so only other moves are.
      eased =
          variables.quickened(
              point, without(variables.all(), variables.ofSameMove(coordinate)), -EASING);
    }
    List<Reading> broken = trial(variables.quickened(eased, own, NUDGE)).broken();
    if (broken.isEmpty()) {
      return Optional.empty();
    }
    // A few limits, such as a required cycle time, are broken by the easing itself.
    Trial unraised = trial(eased);
    return broken.stream().filter(reading -> !unraised.breaks(reading.constraint())).findFirst();
  }

  /** Tries every trade of one size, and tells whether any was made. */
  private boolean trade(BitSet sharing, double size) {
    boolean traded = false;
    for (DutyVariables.Coordinates move : variables.distinct()) {
      BitSet own = without(move.all(), without(variables.all(), sharing));
      if (own.cardinality() > 1) {
        traded |= tradeEitherWay(own, without(sharing, own), size);
      }
      for (int coordinate : own.stream().toArray()) {
        BitSet one = DutyVariables.setOf(coordinate);
        BitSet partners = own.cardinality() > 1 ? own : sharing;
        traded |= tradeEitherWay(one, without(partners, one), size);
      }
    }
    // A figure may have been left at its cap although the budget is worth more elsewhere.
    for (int capped : without(variables.all(), sharing).stream().toArray()) {
      traded |= tradeWhileItPays(DutyVariables.setOf(capped), sharing, -size);
    }
    return traded;
  }

  private boolean tradeEitherWay(BitSet changed, BitSet partners, double size) {
    return tradeWhileItPays(changed, partners, size) || tradeWhileItPays(changed, partners, -size);
  }

  private boolean tradeWhileItPays(BitSet changed, BitSet partners, double amount) {
    boolean traded = false;
    while (!partners.isEmpty()) {
      double time = variables.time(best.point()) * (1 - LEAST_GAIN);
      Optional<Position> offer =
          withTime(variables.quickened(best.point(), changed, amount), partners, time)
              .map(point -> new Position(point, trial(point)))
              .filter(position -> position.trial().passes());
      if (offer.isEmpty()) {
        break;
      }
      best = pushed(offer.get(), partners, COARSE);
      traded = true;
    }
    return traded;
  }

  /** Changes some figures so that the moves take this time, if they can. */
  private Optional<double[]> withTime(double[] point, BitSet figures, double time) {
    double slow = -2;
    double fast = 2;
    if (variables.time(variables.quickened(point, figures, fast)) > time) {
      return Optional.empty();
    }
    while (fast - slow > FINE) {
      double middle = (slow + fast) / 2;
      if (variables.time(variables.quickened(point, figures, middle)) > time) {
        slow = middle;
      } else {
        fast = middle;
      }
    }
    return Optional.of(variables.quickened(point, figures, fast));
  }

  /** Puts each capped figure exactly on its cap, so that a speed limit of 3 m/s gives 3 m/s. */
  private void settleOnCaps(BitSet sharing) {
    double[] eased = variables.quickened(best.point(), sharing, -2 * NUDGE);
    var settled = new Position(eased, trial(eased));
    if (settled.trial().passes()) {
      for (int capped : without(variables.all(), sharing).stream().toArray()) {
        settled = pushed(settled, DutyVariables.setOf(capped), FINE);
      }
      settled = pushed(settled, sharing, FINE);
      if (variables.time(settled.point()) < variables.time(best.point()) * (1 + 5 * LEAST_GAIN)) {
        best = settled;
      }
    }
  }

  /** Raises some figures together as far as they pass. */
  private Position pushed(Position from, BitSet figures, double tolerance) {
    double[] point = from.point();
    if (figures.stream().allMatch(coordinate -> variables.exhausted(point, coordinate))
        && variables.time(variables.quickened(point, figures, NUDGE))
            > variables.time(point) * (1 - 1e-9)) {
      return from;
    }
    Boundary.Probe furthest =
        Boundary.along(
            amount -> trial(variables.quickened(point, figures, amount)),
            from.trial(),
            FURTHEST,
            tolerance);
    return furthest.at() == 0
        ? from
        : new Position(variables.quickened(point, figures, furthest.at()), furthest.trial());
  }

  private Trial trial(double[] point) {
    return judge.apply(variables.dutyAt(point));
  }

  private static BitSet without(BitSet set, BitSet removed) {
    var rest = (BitSet) set.clone();
    rest.andNot(removed);
    return rest;
  }
}
