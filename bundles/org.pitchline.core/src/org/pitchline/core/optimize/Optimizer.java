package org.pitchline.core.optimize;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.pitchline.core.Sizer;
import org.pitchline.core.motion.Step;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.LinearSpec;

/**
 * Finds the headroom of an axis on the parts that it has. An answer has no failed check and none
 * newly unknown, meets every requirement, and lasts 10 000 h unless another life is required. The
 * same holds for every axis that the change reaches.
 *
 * @param cancelled is asked before each sizing. Once it says yes, the search ends with a {@link
 *     java.util.concurrent.CancellationException}.
 */
public record Optimizer(Sizer sizer, BooleanSupplier cancelled) {

  /** Finds the speeds and ramps with the shortest cycle. Distances, dwells, jerks and laws stay. */
  public Optimum shortestCycle(AxisFamily family, WrittenUnits units) {
    AxisSpec axis = family.axis();
    List<Step> duty = axis.service().duty();
    if (duty.stream().anyMatch(Step.Recorded.class::isInstance)) {
      return Optimum.None.unsuited(
          "The duty of "
              + axis.name()
              + " holds a trace, whose speeds are recorded and cannot be changed. Write it as moves, or ask for the most payload.");
    }
    if (duty.stream().noneMatch(Step.Move.class::isInstance)) {
      return Optimum.None.unsuited(
          "The duty of " + axis.name() + " has no move, so there is no speed to change.");
    }
    var changed = new HashSet<String>(family.sharingDuty());
    changed.add(axis.name());
    var variants = new Variants(sizer, family, changed, cancelled);
    return wrongInput(variants).orElseGet(() -> new ShortestCycle(axis, variants, units).find());
  }

  /**
   * Finds the most mass that the axis can move through its duty.
   *
   * @param unit the SI value of the unit in which the mass is written
   */
  public Optimum mostMass(AxisFamily family, double unit) {
    if (!(family.axis() instanceof LinearSpec axis)) {
      return Optimum.None.unsuited(
          "The most payload is a mass, so it is found for a linear axis only, and "
              + family.axis().name()
              + " is rotary.");
    }
    if (axis.load().mass().isEmpty()
        || axis.service().duty().stream().anyMatch(Step.Phase.class::isInstance)) {
      return Optimum.None.unsuited(
          "The phases of "
              + axis.name()
              + " state its whole load, so that no mass changes it. Write the duty as moves.");
    }
    var variants = new Variants(sizer, family, Set.of(axis.name()), cancelled);
    return wrongInput(variants).orElseGet(() -> new MostMass(axis, variants, unit).find());
  }

  private static Optional<Optimum> wrongInput(Variants variants) {
    for (Variants.Sized sized : variants.onSameParts(UnaryOperator.identity())) {
      Sizing sizing = sized.sizing();
      if (sizing.status() == Status.INVALID) {
        return Optional.of(
            Optimum.None.unsuited(
                sizing.name() + " cannot be sized. " + sizing.findings().get(0).message()));
      }
    }
    return Optional.empty();
  }
}
