package org.pitchline.core.optimize;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.LinearSpec;

/** Finds the most mass that a linear axis can move through its duty. */
final class MostMass {
  /**
   * How much heavier than written a start is looked for, as powers of e. The steps are small near
   * the written mass, because an axis with a counterweight passes only near its balance.
   */
  private static final double[] STARTS = {
    0, -0.05, -0.1, -0.2, -0.35, -0.5, 0.05, 0.1, 0.2, 0.35, 0.5, -0.75, -1, -1.5, -2, -3, -5, -7
  };

  private static final double FURTHEST = 25;
  private static final double TOLERANCE = 2e-5;

  private final String name;
  private final double written;
  private final Variants variants;
  private final double unit;
  private final Acceptance acceptance;

  MostMass(LinearSpec axis, Variants variants, double unit) {
    this.variants = variants;
    this.unit = unit;
    name = axis.name();
    written = axis.load().mass().orElseThrow();
    acceptance = new Acceptance(size(written), size(lightest()));
  }

  Optimum find() {
    for (double amount : STARTS) {
      double start = written * Math.exp(amount);
      Trial trial = judge(start);
      if (trial.passes()) {
        return from(start, trial);
      }
    }
    return Obstruction.of(name + " does not pass with any mass", judge(lightest()));
  }

  private Optimum from(double start, Trial passing) {
    double amount =
        Boundary.along(at -> judge(start * Math.exp(at)), passing, FURTHEST, TOLERANCE).at();
    double most = start * Math.exp(amount);
    double above = most * Math.exp(2 * TOLERANCE);
    List<Reading> broken = judge(above).broken();
    if (amount == FURTHEST || broken.isEmpty()) {
      return Optimum.None.unsuited(
          "No check limits the mass of "
              + name
              + ". Give it parts with ratings, or a require on its load.");
    }
    // The search ends a hair under the limit, which may be a round number itself.
    double round = Rounding.down(above, unit);
    double rounded = judge(round).passes() ? round : Rounding.down(most, unit);
    double mass = start == written ? Math.max(written, rounded) : rounded;
    Trial checked = acceptance.judge(variants.asChecked(withMass(mass)));
    return checked.passes()
        ? new Optimum.Heaviest(written, mass, Limiter.of(broken.get(0)), checked.sizings())
        : Obstruction.of(name + " does not pass with its most mass", checked);
  }

  private double lightest() {
    return written * Math.exp(STARTS[STARTS.length - 1]);
  }

  private UnaryOperator<AxisSpec> withMass(double mass) {
    return axis -> ((LinearSpec) axis).withLoad(((LinearSpec) axis).load().withMass(mass));
  }

  private List<Variants.Sized> size(double mass) {
    return variants.onSameParts(withMass(mass));
  }

  private Trial judge(double mass) {
    return acceptance.judge(size(mass));
  }
}
