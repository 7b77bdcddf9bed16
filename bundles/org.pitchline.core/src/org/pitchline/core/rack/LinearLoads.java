package org.pitchline.core.rack;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.load.LoadModel;
import org.pitchline.core.motion.Step;
import org.pitchline.core.part.Method;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.LinearLoad;

/** Works out the force on the most loaded drive of a linear axis. */
final class LinearLoads {
  private LinearLoads() {}

  /**
   * Returns F = share·[(m + mc)·a + g·(m·sin θ − mc) + sgn(v)·(μ·m·g·cos θ + Fc) + bias]. A carried
   * axis can stand at either end of a bridge, so its mass goes wholly on this drive.
   */
  static LoadModel model(LinearLoad load, double bias) {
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
    double mass = share * load.mass().orElse(0) + carried(load);
    double steadyPerKg = Quantity.GRAVITY * Math.sin(load.incline());
    double dragPerKg = load.friction().orElse(0) * Quantity.GRAVITY * Math.cos(load.incline());
    return new LoadModel(
        load.mass().isPresent() ? mass + share * load.counterweight() : 0,
        mass * steadyPerKg + share * (bias - Quantity.GRAVITY * load.counterweight()),
        mass * dragPerKg + share * load.force(),
        0,
        share,
        steadyPerKg,
        dragPerKg);
  }

  /** Kamo's formula covers the plain horizontal case. The rest is ours. */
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
  static void describe(Sheet sheet, LinearLoad load, double bias, boolean phased) {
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
    if (phased) {
      sheet.assume("each phase states the whole load of one drive, and nothing is added to it");
    } else if (load.friction().isEmpty()) {
      sheet.assume("friction 0");
    }
    if (load.drives() > 1 && load.loadShare().isEmpty()) {
      sheet.assume("load_share " + DisplayUnit.PERCENT.show(1.0 / load.drives()));
    }
    for (int i = 0; i < load.carried().size(); i++) {
      Carried carried = load.carried().get(i);
      if (!carried.unknown().isEmpty()) {
        sheet.report(
            FindingCode.CARRIED_MASS.at(
                Topic.CARRIES.place().at(i),
                "The mass of "
                    + Phrases.all(carried.unknown())
                    + " is not known, so this axis is sized without it. Give it as mass."));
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
