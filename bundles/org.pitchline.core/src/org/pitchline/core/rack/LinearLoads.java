package org.pitchline.core.rack;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.LoadModel;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Step;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.English;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Ledger;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.LinearLoad;
import org.pitchline.core.spec.LinearSpec;

/** Works out the force on the most loaded drive of a linear axis. */
final class LinearLoads {
  private LinearLoads() {}

  /**
   * Returns the load in the heaviest and in the lightest state. A carried axis can stand at either
   * end of a bridge, so one of several drives has all of its mass or none. Against a counterweight
   * or a bias, the lightest state can be the worst.
   */
  static List<LoadModel> states(LinearLoad load, double bias) {
    double lightest =
        load.drives() > 1 ? 0 : load.carried().stream().mapToDouble(Carried::emptyMass).sum();
    return DoubleStream.of(carried(load), lightest)
        .distinct()
        .mapToObj(carried -> model(load, bias, carried))
        .toList();
  }

  /** Returns the push of the carried drives. Level axes are taken as square to the others. */
  static Carried.Thrust thrust(LinearLoad load) {
    return load.incline() > 0 ? thrustOfCarried(load) : Carried.Thrust.NONE;
  }

  private static Carried.Thrust thrustOfCarried(LinearLoad load) {
    return load.carried().stream()
        .map(Carried::thrust)
        .reduce(Carried.Thrust.NONE, Carried.Thrust::plus);
  }

  /** Returns what the axis adds to one that carries it, before its rack. */
  static Carried asCarried(LinearSpec spec, Cycle cycle) {
    LinearLoad load = spec.load();
    var unknown = new LinkedHashSet<String>();
    if (load.mass().isEmpty()) {
      unknown.add("axis " + spec.name());
    }
    load.carried().forEach(carried -> unknown.addAll(carried.unknown()));
    double own = load.mass().orElse(0) + load.counterweight();
    double empty = load.carried().stream().mapToDouble(Carried::emptyMass).sum();
    Carried.Thrust thrust = load.incline() > 0 ? ownThrust(spec, cycle) : Carried.Thrust.NONE;
    return new Carried(
        spec.name(),
        own + cycle.heaviestPayload() + carried(load),
        own + empty,
        List.copyOf(unknown),
        thrust.plus(thrustOfCarried(load)));
  }

  /**
   * All drives together push back with the inertia force and the outside force, but not the weight.
   */
  private static Carried.Thrust ownThrust(LinearSpec spec, Cycle cycle) {
    LinearLoad load = spec.load();
    double moving = load.mass().orElse(0) + load.counterweight() + carried(load);
    var whole = new LoadCycle(cycle, new LoadModel(moving, 0, load.force(), 0, 1, 0, 0));
    double stopping =
        spec.service()
            .emergencyStop()
            .filter(ramp -> cycle.peakSpeed() > 0)
            .map(ramp -> Math.abs(whole.worstStop(ramp.rate(cycle.peakSpeed())).total()))
            .orElse(0.0);
    return new Carried.Thrust(
        whole.peak(LoadCycle.LOAD) * (cycle.phased() ? load.drives() : 1), stopping);
  }

  /** Returns F = share·[(m + mc)·a + g·(m·sin θ − mc) + sgn(v)·(μ·m·g·cos θ + Fc) + bias]. */
  private static LoadModel model(LinearLoad load, double bias, double carried) {
    double share = load.loadShare().orElse(1.0 / load.drives());
    if (!Bound.AT_LEAST.holds(share * load.drives(), 1)) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_LOAD,
          Topic.LOAD_SHARE.place(),
          "The most loaded of "
              + load.drives()
              + (load.drives() == 1 ? " drive" : " drives")
              + " takes at least "
              + DisplayUnit.PERCENT.show(1.0 / load.drives())
              + " of the load, not "
              + DisplayUnit.PERCENT.show(share)
              + ".");
    }
    double mass = share * load.mass().orElse(0) + carried;
    double steadyPerKg = Quantity.GRAVITY * Math.sin(load.incline());
    double dragPerKg = load.friction().orElse(0) * Quantity.GRAVITY * Math.cos(load.incline());
    return new LoadModel(
        load.mass().isPresent() ? mass + share * load.counterweight() : 0,
        mass * steadyPerKg + share * (bias - Quantity.GRAVITY * load.counterweight()),
        mass * dragPerKg + share * load.force(),
        thrust(load).running(),
        share,
        steadyPerKg,
        dragPerKg);
  }

  /**
   * Records which statements of the load have gone into the demand, and why the others have not.
   */
  private static void use(Ledger ledger, LinearLoad load, Demand demand) {
    String inPhases = "each phase states the whole load";
    ledger.use(Topic.MASS, Topic.DRIVES, Topic.COUNTERWEIGHT);
    boolean weighed = load.mass().isPresent() || !load.carried().isEmpty();
    if (weighed) {
      ledger.use(Topic.INCLINE);
    }
    if (weighed && load.drives() > 1) {
      ledger.use(Topic.LOAD_SHARE);
    }
    boolean vertical = Bound.AT_LEAST.holds(load.incline(), Math.PI / 2);
    if (demand.countsDrag()) {
      ledger.use(Topic.FORCE);
    }
    if (demand.countsDrag() && !vertical) {
      ledger.use(Topic.FRICTION.place());
    }
    ledger.explain(Topic.INCLINE.place(), inPhases);
    ledger.explain(Topic.FORCE.place(), inPhases);
    ledger.explain(Topic.LOAD_SHARE.place(), weighed ? "there is one drive" : inPhases);
    ledger.explain(
        Topic.FRICTION.place(),
        vertical
            ? "no weight presses on the guides of a vertical axis. Give their drag as force"
            : inPhases);
  }

  /** The published formula covers the plain horizontal case. The rest is ours. */
  static Source source(LinearLoad load, double bias) {
    return load.incline() == 0
            && load.counterweight() == 0
            && load.drives() == 1
            && load.carried().isEmpty()
            && bias == 0
        ? Source.of(Method.ROLLER_SELECTION)
        : Source.PITCHLINE;
  }

  static double carried(LinearLoad load) {
    return load.carried().stream().mapToDouble(Carried::mass).sum();
  }

  /** Writes the inputs, their defaults, and a warning for each carried mass that is not known. */
  static void describe(Sheet sheet, LinearLoad load, double bias, Demand demand) {
    use(sheet.ledger(), load, demand);
    sheet.input("m", "Mass", load.mass().orElse(0), DisplayUnit.KG);
    sheet.input("my", "Mass of the carried axes", carried(load), DisplayUnit.KG);
    sheet.input("mc", "Counterweight", load.counterweight(), DisplayUnit.KG);
    sheet.input("μ", "Friction coefficient", load.friction().orElse(0), DisplayUnit.NONE);
    sheet.input("Fc", "Resisting force", load.force(), DisplayUnit.N);
    sheet.input("Fb", "Bias", bias, DisplayUnit.N);
    sheet.input("θ", "Incline", load.incline(), DisplayUnit.DEG);
    sheet.input("nd", "Drives", load.drives() > 1 ? load.drives() : 0, DisplayUnit.NONE);
    sheet.input(
        "k", "Share of the most loaded drive", load.loadShare().orElse(0), DisplayUnit.PERCENT);
    if (demand.cycle().phased()) {
      sheet.assume("each phase states the whole load of one drive, and nothing is added to it");
    } else if (load.friction().isEmpty()) {
      sheet.assume("friction 0");
    }
    if (load.drives() > 1 && load.loadShare().isEmpty()) {
      sheet.assume("load_share " + DisplayUnit.PERCENT.show(1.0 / load.drives()));
    }
    for (int i = 0; i < load.carried().size(); i++) {
      Carried carried = load.carried().get(i);
      sheet.ledger().use(Topic.CARRIES.place().at(i));
      if (load.incline() == 0 || carried.thrust().running() == 0) {
        sheet.assume(
            carried.axis()
                + " does not move along this axis, so its drive does not push on this one");
      }
      if (!carried.unknown().isEmpty()) {
        sheet.doubtLoad();
        sheet.report(
            FindingCode.CARRIED_MASS.at(
                Topic.CARRIES.place().at(i),
                "The mass of "
                    + English.all(carried.unknown())
                    + " is not known, so this axis can fail but not pass. Give it as mass."));
      }
    }
  }

  /** States phases that are given at the pinion as speeds and forces along the rack. */
  static List<Step> alongRack(List<Step> duty, OptionalDouble radius) {
    var steps = new ArrayList<Step>();
    for (Step step : duty) {
      if (step instanceof Step.Phase phase && atPinion(phase)) {
        double r =
            radius.orElseThrow(
                () ->
                    new InputException(
                        FindingCode.IMPOSSIBLE_DUTY,
                        Topic.DUTY.place().at(steps.size()),
                        "This phase is stated at the pinion, whose travel per turn is not known. Name a rack that has one, or state a linear speed and a force."));
        double speed =
            phase.speed().value()
                * (phase.speed().dimension().equals(Dimension.ANGULAR_SPEED) ? r : 1);
        double force =
            phase.load().value() / (phase.load().dimension().equals(Dimension.TORQUE) ? r : 1);
        steps.add(
            new Step.Phase(
                phase.time(),
                new Quantity(speed, Dimension.SPEED),
                new Quantity(force, Dimension.FORCE)));
      } else {
        steps.add(step);
      }
    }
    return steps;
  }

  static boolean atPinion(Step step) {
    return step instanceof Step.Phase phase
        && (phase.speed().dimension().equals(Dimension.ANGULAR_SPEED)
            || phase.load().dimension().equals(Dimension.TORQUE));
  }
}
