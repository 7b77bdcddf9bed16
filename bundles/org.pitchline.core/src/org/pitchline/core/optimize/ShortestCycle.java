package org.pitchline.core.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Step;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.LinearSpec;

/** Takes one duty from its written figures, by way of the search, to rounded ones that pass. */
final class ShortestCycle {
  /** How much faster than written a start is looked for, as powers of e. The last is a crawl. */
  private static final double[] STARTS = {0, -0.25, -0.5, -1, 0.5, 1, 2, -1.5, -2, -3, -4, -5, -7};

  /** A ramp of its own for braking is worth writing only where it saves this share of the cycle. */
  private static final double WORTH_A_RAMP = 0.01;

  /** Rounding may cost this share of the cycle, so a smaller gain is no reason to edit. */
  private static final double WORTH_AN_EDIT = 0.002;

  /**
   * The search ends a hair under a cap, and this lifts a speed onto it before it is rounded down.
   */
  private static final double ONTO_CAP = 1 + 5e-5;

  /** Shares of speed and of acceleration, in the order in which they are tried for rounding. */
  private static final double[][] MARGINS = {
    {ONTO_CAP, 1},
    {ONTO_CAP, 0.999},
    {ONTO_CAP, 0.997},
    {1, 1},
    {0.999, 0.998},
    {0.995, 0.99},
    {0.98, 0.96}
  };

  private final String name;
  private final SpecKind kind;
  private final List<Step> written;
  private final Variants variants;
  private final WrittenUnits units;
  private final DutyVariables tied;
  private final DutyVariables untied;
  private final Acceptance acceptance;

  /** A search that has run, with its answer. */
  private record Found(DutyVariables variables, CycleSearch search, double[] point) {
    List<Step> duty() {
      return variables.dutyAt(point);
    }
  }

  ShortestCycle(AxisSpec axis, Variants variants, WrittenUnits units) {
    this.variants = variants;
    this.units = units;
    name = axis.name();
    kind = axis.kind();
    written = axis.service().duty();
    boolean reversible = variants.changedAxes().stream().allMatch(ShortestCycle::reversible);
    tied = new DutyVariables(written, reversible, true);
    untied = new DutyVariables(written, reversible, false);
    acceptance = new Acceptance(size(written), size(crawl()));
  }

  private static boolean reversible(AxisSpec axis) {
    return axis.service().bias() == 0
        && !(axis instanceof LinearSpec linear
            && (linear.load().incline() != 0 || linear.load().counterweight() != 0));
  }

  Optimum find() {
    Function<List<Step>, Trial> judge = this::judge;
    Optional<List<Step>> start = start(judge);
    if (start.isEmpty()) {
      // A requirement such as a cycle time may hold only near the optimum, so it is left till then.
      Set<Constraint> deferred =
          judge(crawl()).broken().stream()
              .filter(reading -> reading.required() && reading.status() == Status.FAIL)
              .map(Reading::constraint)
              .collect(Collectors.toSet());
      judge = duty -> judge(duty).without(deferred);
      start = start(judge);
    }
    if (start.isEmpty()) {
      return Obstruction.of(name + " does not pass at any speed", judge.apply(crawl()));
    }
    Found found = search(tied, judge, start.get());
    if (untied.size() > tied.size()) {
      Found apart = search(untied, judge, found.duty());
      found = cycle(apart.duty()) < (1 - WORTH_A_RAMP) * cycle(found.duty()) ? apart : found;
    }
    if (found.variables().unlimited(found.point())) {
      return Optimum.None.unsuited(
          "No check limits how hard "
              + name
              + " accelerates. Give it parts with ratings, or a require on its load.");
    }
    return conclude(found);
  }

  private static Found search(
      DutyVariables variables, Function<List<Step>, Trial> judge, List<Step> start) {
    var search = new CycleSearch(variables, judge, start);
    return new Found(variables, search, search.run());
  }

  /** Slower is nearly always safer, but a long push against a load can overheat a motor. */
  private Optional<List<Step>> start(Function<List<Step>, Trial> judge) {

    double[] point = tied.pointOf(written);
    for (BitSet figures : List.of(tied.all(), tied.ramps())) {
      for (double amount : STARTS) {
        List<Step> duty = tied.dutyAt(tied.quickened(point, figures, amount));
        if (judge.apply(duty).passes()) {
          return Optional.of(duty);
        }
      }
    }
    return Optional.empty();
  }

  private List<Step> crawl() {
    return tied.dutyAt(
        tied.quickened(tied.pointOf(written), tied.all(), STARTS[STARTS.length - 1]));
  }

  private Optimum conclude(Found found) {
    List<Step> duty = rounded(found);
    if (cycle(duty) > (1 - WORTH_AN_EDIT) * cycle(written) && judge(written).passes()) {
      duty = written;
    }
    List<Step> chosen = duty;
    Trial checked = acceptance.judge(variants.asChecked(axis -> axis.withDuty(chosen)));
    return checked.passes()
        ? new Optimum.Fastest(
            duty, cycle(written), cycle(duty), moves(found, duty), checked.sizings())
        : Obstruction.of(name + " does not pass even at its fastest", checked);
  }

  private List<Step> rounded(Found found) {
    for (double[] margin : MARGINS) {
      List<Step> duty = found.variables().roundedAt(found.point(), units, margin[0], margin[1]);
      if (judge(duty).passes()) {
        return duty;
      }
    }
    return found.variables().roundedAt(found.point(), units, 1, 1);
  }

  private List<Optimum.Move> moves(Found found, List<Step> duty) {
    var moves = new ArrayList<Optimum.Move>();
    var known = new HashMap<Integer, Optional<Limiter>>();
    found
        .variables()
        .byStep()
        .forEach(
            (step, at) -> {
              var move = (Step.Move) duty.get(step);
              var limiters = new EnumMap<MoveFigure, Limiter>(MoveFigure.class);
              at.byFigure()
                  .forEach(
                      (figure, coordinate) ->
                          known
                              .computeIfAbsent(coordinate, key -> limiter(found, figure, key))
                              .ifPresent(limiter -> limiters.put(figure, limiter)));
              moves.add(new Optimum.Move(step, MoveFigure.of(move.profile(), kind), limiters));
            });
    return List.copyOf(moves);
  }

  private Optional<Limiter> limiter(Found found, MoveFigure figure, int coordinate) {
    return found.variables().exhausted(found.point(), coordinate)
        ? Optional.of(Limiter.ofMove(name, figure))
        : found.search().limitOn(coordinate).map(Limiter::of);
  }

  private static double cycle(List<Step> duty) {
    return Cycle.of(duty).time();
  }

  private List<Variants.Sized> size(List<Step> duty) {
    return variants.onSameParts(axis -> axis.withDuty(duty));
  }

  private Trial judge(List<Step> duty) {
    return acceptance.judge(size(duty));
  }
}
