package org.pitchline.core.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.English;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.RotaryLoad;

/** Checks the blocks of a ring unit that runs on curved guides, by its maker's method. */
record UnitGuides(Sheet sheet, RingUnit unit, RingUnit.GuideBlocks blocks, TableLoad table) {
  private static final double RATED_DISTANCE = 50e3;
  private static final double LEAST_SAFETY = 2;

  void check(LoadCycle duty, Factors factors, Requirements requirements) {
    sheet.ledger().use(Topic.RADIAL_LOAD, Topic.AXIAL_LOAD, Topic.TILT);
    if (openArc()) {
      sheet.ledger().use(Topic.CENTRE_HEIGHT);
    }
    Optional<String> gap = outsideMethod().or(this::missingFigures);
    if (gap.isPresent()) {
      for (ResultKind result : List.of(ResultKind.GUIDE_SAFETY, ResultKind.GUIDE_LIFE)) {
        sheet.block(
            Obstacle.Kind.UNKNOWN,
            sheet.unknown(
                result,
                Topic.UNIT.place(),
                "The "
                    + English.inSentence(result.label())
                    + " cannot be worked out: "
                    + gap.get()),
            Obstacle.FAR);
      }
      return;
    }
    sheet.assume("no lateral load on the guide blocks, and the centre of gravity " + whereRated());
    double weight = table.mass() * Quantity.GRAVITY / blocks.count();
    double pitching =
        openArc()
            ? table.mass()
                * blocks.radius()
                * table.load().centreHeight().orElseThrow()
                / (2 * blocks.spacing().getAsDouble())
            : 0;
    LoadCycle.Signal front =
        (speed, acceleration, direction, torque) -> weight - pitching * acceleration;
    LoadCycle.Signal rear =
        (speed, acceleration, direction, torque) -> weight + pitching * acceleration;
    safety(Math.max(duty.peak(front), duty.peak(rear)), requirements);
    life(Math.max(duty.mean(front, 3), duty.mean(rear, 3)), duty.cycle(), factors);
    requirements.warnOfShort(ResultKind.GUIDE_HOURS, sheet, unit);
  }

  private void safety(double peak, Requirements requirements) {
    double safety =
        sheet.put(
            ResultKind.GUIDE_SAFETY,
            blocks.staticLoad() / peak,
            Source.of(unit),
            "C0 / Pr",
            Term.of("C0", "Static load rating of a block", blocks.staticLoad(), DisplayUnit.N),
            Term.of("Pr", "Largest block load: m·g / n ± m·a·L2 / (2·L0)", peak, DisplayUnit.N));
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

  private void life(double mean, Cycle cycle, Factors factors) {
    double distance =
        sheet.put(
            ResultKind.GUIDE_LIFE,
            RATED_DISTANCE * Math.pow(blocks.dynamicLoad() / (factors.life() * mean), 3),
            Source.of(unit),
            "50 km · (C / (fd · Pc))³",
            Term.of("C", "Dynamic load rating of a block", blocks.dynamicLoad(), DisplayUnit.N),
            factors.lifeTerm(),
            Term.of("Pc", "Cubic mean load of the worse block", mean, DisplayUnit.N));
    double speed = cycle.meanSpeed() * blocks.radius();
    sheet.put(
        ResultKind.GUIDE_HOURS,
        distance / speed,
        Source.MECHANICS,
        "L / v",
        sheet.term("L", ResultKind.GUIDE_LIFE),
        Term.of("v", "Mean speed of the blocks, dwells included", speed, DisplayUnit.M_PER_S));
  }

  private boolean openArc() {
    return blocks.spacing().isPresent();
  }

  private String whereRated() {
    return openArc() ? "between the inner and outer guide" : "on the axis";
  }

  private Optional<String> outsideMethod() {
    RotaryLoad load = table.load();
    String method = unit.listing().company() + "'s method ";
    if (load.radial().force() != 0 || load.axial().force() != 0) {
      return Optional.of(method + "has no place for a radial or axial load. Ask the vendor.");
    }
    if (table.across() > 0 || load.unbalance().orElse(0) > 0) {
      return Optional.of(method + "is for an upright shaft. Ask the vendor.");
    }
    return centreOfGravityFits()
        ? Optional.empty()
        : Optional.of(
            method
                + "needs the centre of gravity "
                + whereRated()
                + ", and the bodies put it at a radius of "
                + DisplayUnit.MM.show(centreRadius())
                + ". Ask the vendor.");
  }

  /** Only the bodies say where the centre of gravity is. Any other mass is taken to sit right. */
  private boolean centreOfGravityFits() {
    if (!openArc()) {
      return table.imbalance() == 0;
    }
    return table.massOfBodies() == 0
        || Math.abs(centreRadius() - blocks.radius()) <= blocks.guideInterval() / 2;
  }

  private double centreRadius() {
    double other = openArc() ? (table.mass() - table.massOfBodies()) * blocks.radius() : 0;
    return (table.imbalance() + other) / table.mass();
  }

  private Optional<String> missingFigures() {
    var missing = new ArrayList<String>();
    if (table.massOpen()) {
      missing.add(Topic.MASS.keyword());
    }
    if (openArc() && table.load().centreHeight().isEmpty()) {
      missing.add(Topic.CENTRE_HEIGHT.keyword());
    }
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("give the axis its " + English.all(missing) + ".");
  }
}
