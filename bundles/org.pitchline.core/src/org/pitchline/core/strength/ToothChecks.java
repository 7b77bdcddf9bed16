package org.pitchline.core.strength;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.English;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Holds the teeth of a pinion and its rack against the loads of a duty. */
public final class ToothChecks {
  private final Sheet sheet;
  private final RatedMesh mesh;
  private final StressWorkings workings;
  private final Demand demand;
  private final Factors factors;

  /** One force on one place of a tooth. */
  private record Overload(FailureMode mode, double force, String cause) {}

  private ToothChecks(Sheet sheet, RatedMesh mesh, Demand demand, Factors factors) {
    this.sheet = sheet;
    this.mesh = mesh;
    this.demand = demand;
    this.factors = factors;
    workings = new StressWorkings(mesh);
  }

  /**
   * Writes the stresses and checks both safeties. Where the method does not hold, both are unknown,
   * and nothing is returned.
   */
  public static Optional<ToothChecks> run(
      Sheet sheet, ToothRating rating, Demand demand, Factors factors) {
    Optional<String> obstacle = rating.obstacle();
    if (obstacle.isPresent()) {
      return unknown(sheet, obstacle.get());
    }
    RatedMesh mesh = rating.mesh();
    double highest = mesh.spread().highestSpeed();
    if (!Bound.AT_MOST.holds(demand.cycle().peakSpeed(), highest)) {
      return unknown(
          sheet,
          "the method's dynamic factor holds only up to " + DisplayUnit.M_PER_S.show(highest));
    }
    rating.write(sheet, mesh);
    var checks = new ToothChecks(sheet, mesh, demand, factors);
    checks.writeStresses();
    checks.checkSafety(ResultKind.FLANK_SAFETY, FailureMode.PINION_FLANK, FailureMode.RACK_FLANK);
    checks.checkSafety(ResultKind.ROOT_SAFETY, FailureMode.PINION_ROOT, FailureMode.RACK_ROOT);
    return Optional.of(checks);
  }

  private static Optional<ToothChecks> unknown(Sheet sheet, String reason) {
    for (ResultKind safety : List.of(ResultKind.FLANK_SAFETY, ResultKind.ROOT_SAFETY)) {
      String message =
          "The "
              + English.inSentence(safety.label())
              + " cannot be worked out, because "
              + reason
              + ".";
      sheet.block(
          Obstacle.Kind.UNKNOWN, sheet.unknown(safety, Topic.RACK.place(), message), Obstacle.FAR);
    }
    return Optional.empty();
  }

  private void writeStresses() {
    double force = demand.peak();
    workings.nominal(FailureMode.PINION_FLANK, force).put(sheet, ResultKind.NOMINAL_FLANK_STRESS);
    workings
        .nominal(FailureMode.PINION_ROOT, force)
        .put(sheet, ResultKind.PINION_NOMINAL_ROOT_STRESS);
    workings.nominal(FailureMode.RACK_ROOT, force).put(sheet, ResultKind.RACK_NOMINAL_ROOT_STRESS);
    if (force > 0) {
      workings.stiffness(force).put(sheet, ResultKind.MESH_STIFFNESS);
    }
  }

  private void checkSafety(ResultKind result, FailureMode... modes) {
    var overloads = new ArrayList<Overload>();
    for (FailureMode mode : modes) {
      overloads.add(new Overload(mode, factors.load() * demand.peak(), "the peak force"));
      demand
          .stop()
          .ifPresent(
              stop ->
                  overloads.add(new Overload(mode, Math.abs(stop.total()), "the emergency force")));
    }
    Overload worst =
        Collections.min(
            overloads,
            Comparator.comparingDouble(load -> mesh.safety(load.mode(), load.force(), speed())));
    Derived safety = workings.safety(worst.mode(), worst.force(), speed(), worst.cause());
    safety.put(sheet, result);
    double least = worst.mode().leastSafety();
    sheet
        .compare(
            result,
            Bound.AT_LEAST,
            least,
            Topic.RACK.place(),
            () -> failure(result, worst, safety.value()))
        .ifPresent(finding -> sheet.block(Obstacle.Kind.FAILED, finding, least / safety.value()));
  }

  private static String failure(ResultKind result, Overload load, double safety) {
    double least = load.mode().leastSafety();
    int digits =
        MessageParts.digitsToTellApart(DisplayUnit.NONE.show(safety), DisplayUnit.NONE.show(least));
    return result.label()
        + " "
        + Numbers.format(safety, digits)
        + " is below "
        + Numbers.format(least)
        + ": "
        + load.cause()
        + " of "
        + DisplayUnit.N.show(load.force())
        + " overloads the "
        + load.mode().place()
        + ". A larger module, a wider face or a harder steel carries more.";
  }

  /** Returns the life of the tooth that fails first, in whichever state is hardest on it. */
  public Derived life(OptionalDouble stroke) {
    double time = demand.cycle().time();
    var terms = new ArrayList<Term>();
    terms.add(Term.of("tc", "Cycle time, dwells included", time, DisplayUnit.S));
    terms.add(factors.lifeTerm());
    double worst = 0;
    for (FailureMode mode : FailureMode.values()) {
      double damage = damage(mode, stroke);
      worst = Math.max(worst, damage);
      terms.add(
          Term.of(mode.damageSymbol(), "Σ n / N in one cycle, at the " + mode.place(), damage));
    }
    return new Derived(
        time / worst,
        ToothRating.ISO_6336,
        "tc / max(DH1, DH2, DF1, DF2), with each load times fd",
        terms);
  }

  private double damage(FailureMode mode, OptionalDouble stroke) {
    if (mesh.damage(mode, factors.life() * demand.peak(), speed()) == 0) {
      return 0;
    }
    double worst = 0;
    for (LoadCycle state : demand.load().states()) {
      worst = Math.max(worst, new DutyDamage(mesh, state, factors.life(), stroke).of(mode));
    }
    return worst;
  }

  /** Returns the largest force that keeps both safeties at the duty's peak speed. */
  public double workingForce() {
    double atACrawl = sheet.result(ResultKind.TOOTH_STATIC_FORCE).orElseThrow().value().si();
    return mesh.spread().steadyForce(atACrawl, speed());
  }

  private double speed() {
    return demand.cycle().peakSpeed();
  }
}
