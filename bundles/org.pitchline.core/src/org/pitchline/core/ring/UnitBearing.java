package org.pitchline.core.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sheet.Words;
import org.pitchline.core.spec.RotaryLoad;

/** Checks what carries the table of a ring unit, by Kamo's methods for its RGU series. */
record UnitBearing(
    Sheet sheet, RingUnit unit, RotaryLoad load, Factors factors, Requirements requirements) {
  /** Up to this ratio of axial to radial load, a cross-roller bearing counts as radially loaded. */
  private static final double MOSTLY_RADIAL = 1.5;

  private static final double RATED_TURNS = 1e6 * Quantity.TURN;
  private static final double RATED_DISTANCE = 50e3;
  private static final double LEAST_SAFETY = 2;

  void check(LoadCycle duty) {
    RingUnit.Bearing bearing = unit.bearing().orElse(null);
    if (bearing instanceof RingUnit.GuideBlocks blocks) {
      guides(blocks, duty);
    } else if (bearing instanceof RingUnit.CrossRoller roller) {
      life(roller, moment(roller.offset()), duty.cycle());
    } else if (loaded()) {
      sheet.assume("the unit's bearing lies at its output face");
      moment(0);
    }
  }

  private boolean loaded() {
    return load.radial().force() != 0 || load.axial().force() != 0;
  }

  private double moment(double offset) {
    double radial = Math.abs(load.radial().force());
    double axial = Math.abs(load.axial().force());
    Term radialTerm = Term.of("Fr", "Radial load", radial, DisplayUnit.N);
    double moment =
        sheet.put(
            ResultKind.BEARING_MOMENT,
            radial * Math.abs(load.radial().arm() + offset) + axial * Math.abs(load.axial().arm()),
            Source.of(unit),
            "Fr · (Lr + Lc) + Fa · La",
            radialTerm,
            Term.of("Lr", "Arm of the radial load", load.radial().arm(), DisplayUnit.MM),
            Term.of("Lc", "Depth of the bearing", offset, DisplayUnit.MM),
            Term.of("Fa", "Axial load", axial, DisplayUnit.N),
            Term.of("La", "Arm of the axial load", load.axial().arm(), DisplayUnit.MM));
    sheet.check(ResultKind.BEARING_MOMENT, Limit.of(unit, Rating.RATED_MOMENT));
    if (radial > 0) {
      sheet.put(ResultKind.RADIAL_LOAD, radial, Source.MECHANICS, "Fr", radialTerm);
      sheet.check(ResultKind.RADIAL_LOAD, Limit.of(unit, Rating.RADIAL_LOAD));
    }
    double weight = load.totalMass().orElse(0) * Quantity.GRAVITY;
    if (axial + weight > 0) {
      sheet.put(
          ResultKind.AXIAL_LOAD,
          axial + weight,
          Source.PITCHLINE,
          "Fa + W",
          Term.of("Fa", "Axial load", axial, DisplayUnit.N),
          Term.of("W", "Weight of the mass", weight, DisplayUnit.N));
      // A cross-roller bearing carries more along its axis than across it.
      sheet.check(
          ResultKind.AXIAL_LOAD,
          Limit.of(unit, Rating.AXIAL_LOAD)
              .safeBelow(
                  Limit.Figure.of(unit, Rating.RADIAL_LOAD, 1)
                      .filter(figure -> unit.bearing().isPresent())));
    }
    return moment;
  }

  private void life(RingUnit.CrossRoller roller, double moment, Cycle cycle) {
    double radial = Math.abs(load.radial().force()) + 2 * moment / roller.pitchDiameter();
    double axial = Math.abs(load.axial().force()) + load.totalMass().orElse(0) * Quantity.GRAVITY;
    sheet.assume(
        load.totalMass().isPresent()
            ? "the weight of the mass acts along the axis, at the centre"
            : "mass 0, so the bearing carries no weight");
    boolean mostlyRadial = axial <= MOSTLY_RADIAL * radial;
    double x = mostlyRadial ? 1 : 0.67;
    double y = mostlyRadial ? 0.45 : 0.67;
    double equivalent = x * radial + y * axial;
    double life =
        equivalent == 0 || cycle.meanSpeed() == 0
            ? Double.POSITIVE_INFINITY
            : RATED_TURNS
                / cycle.meanSpeed()
                * Math.pow(roller.dynamicLoad() / (factors.life() * equivalent), LoadCycle.ROLLING);
    sheet.put(
        ResultKind.BEARING_LIFE,
        life,
        Source.of(unit),
        "(10⁶ rev / n) · (C / (fd · (X · (Fr + 2 · M / Dpw) + Y · Fa)))^(10/3)",
        Term.of("n", "Mean output speed", cycle.meanSpeed(), DisplayUnit.RPM),
        Term.of("C", "Dynamic load rating", roller.dynamicLoad(), DisplayUnit.N),
        factors.lifeTerm(),
        Term.of("X", "Radial factor", x),
        Term.of("Fr", "Radial load", Math.abs(load.radial().force()), DisplayUnit.N),
        sheet.term("M", ResultKind.BEARING_MOMENT),
        Term.of("Dpw", "Pitch diameter of the rollers", roller.pitchDiameter(), DisplayUnit.MM),
        Term.of("Y", "Axial factor", y),
        Term.of("Fa", "Axial load and weight", axial, DisplayUnit.N));
    requirements.warnOfShort(ResultKind.BEARING_LIFE, sheet, unit);
  }

  private void guides(RingUnit.GuideBlocks blocks, LoadCycle duty) {
    boolean open = blocks.spacing().isPresent();
    Optional<String> gap = gap(open);
    if (gap.isPresent()) {
      for (ResultKind result : List.of(ResultKind.GUIDE_SAFETY, ResultKind.GUIDE_LIFE)) {
        sheet.block(
            Obstacle.Kind.UNKNOWN,
            sheet.unknown(
                result,
                Topic.UNIT.place(),
                "The " + Words.inSentence(result.label()) + " cannot be worked out: " + gap.get()),
            Obstacle.FAR);
      }
      return;
    }
    sheet.assume(
        "no lateral load on the guide blocks, and the centre of gravity "
            + (open ? "between the inner and outer guide" : "on the axis"));
    double mass = load.totalMass().orElseThrow();
    double weight = mass * Quantity.GRAVITY / blocks.count();
    double tilt =
        open
            ? mass
                * blocks.radius()
                * load.centreHeight().orElseThrow()
                / (2 * blocks.spacing().getAsDouble())
            : 0;
    LoadCycle.Signal front =
        (speed, acceleration, direction, torque) -> weight - tilt * acceleration;
    LoadCycle.Signal rear =
        (speed, acceleration, direction, torque) -> weight + tilt * acceleration;
    double peak = Math.max(duty.peak(front), duty.peak(rear));
    double mean = Math.max(duty.mean(front, 3), duty.mean(rear, 3));
    double safety =
        sheet.put(
            ResultKind.GUIDE_SAFETY,
            blocks.staticLoad() / peak,
            Source.of(unit),
            "C0 / Pr",
            Term.of("C0", "Static load rating of a block", blocks.staticLoad(), DisplayUnit.N),
            Term.of("Pr", "Largest block load: m·g / n ± m·a·L2 / (2·L0)", peak, DisplayUnit.N));
    sheet.put(
        ResultKind.GUIDE_LIFE,
        RATED_DISTANCE * Math.pow(blocks.dynamicLoad() / (factors.life() * mean), 3),
        Source.of(unit),
        "50 km · (C / (fd · Pc))³",
        Term.of("C", "Dynamic load rating of a block", blocks.dynamicLoad(), DisplayUnit.N),
        factors.lifeTerm(),
        Term.of("Pc", "Cubic mean load of the worse block", mean, DisplayUnit.N));
    double least = requirements.setMinimum(ResultKind.GUIDE_SAFETY) ? 1 : LEAST_SAFETY;
    sheet
        .compare(
            ResultKind.GUIDE_SAFETY,
            Bound.AT_LEAST,
            least,
            Topic.UNIT.place(),
            () ->
                "The static safety of "
                    + unit.name().model()
                    + "'s guide blocks is "
                    + Numbers.format(safety)
                    + ", under "
                    + Numbers.format(least)
                    + ".")
        .ifPresent(finding -> sheet.block(Obstacle.Kind.FAILED, finding, least / safety));
  }

  private Optional<String> gap(boolean open) {
    if (loaded()) {
      return Optional.of(
          unit.listing().company()
              + "'s method has no place for a radial or axial load. Ask the vendor.");
    }
    var missing = new ArrayList<String>();
    if (load.totalMass().isEmpty()) {
      missing.add("mass");
    }
    if (open && load.centreHeight().isEmpty()) {
      missing.add("centre_height");
    }
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("give the axis its " + Phrases.all(missing) + ".");
  }
}
