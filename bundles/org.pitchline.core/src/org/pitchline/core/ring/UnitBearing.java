package org.pitchline.core.ring;

import org.pitchline.core.load.BearingLoads;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.load.TableResults;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;

/** Checks the bearing that carries the table of a ring unit, by its maker's method. */
record UnitBearing(
    Sheet sheet, RingUnit unit, TableLoad table, Factors factors, Requirements requirements) {
  /** Up to this ratio of axial to radial load, a cross-roller bearing counts as radially loaded. */
  private static final double MOSTLY_RADIAL = 1.5;

  private static final double RATED_TURNS = 1e6 * Quantity.TURN;

  void check(LoadCycle duty) {
    RingUnit.Bearing bearing = unit.bearing().orElse(null);
    if (bearing instanceof RingUnit.GuideBlocks blocks) {
      new UnitGuides(sheet, unit, blocks, table).check(duty, factors, requirements);
    } else if (bearing instanceof RingUnit.CrossRoller roller) {
      life(roller, checkLoads(roller.offset(), duty), duty.cycle());
    } else if (checkLoads(0, duty).radial() > 0) {
      sheet.assume("the unit's bearing lies at its output face");
    }
  }

  private BearingLoads checkLoads(double depth, LoadCycle duty) {
    var loads = new BearingLoads(sheet, table, unit, depth);
    Limit radial = Limit.of(unit, Rating.RADIAL_LOAD);
    loads.checkMoment(Limit.of(unit, Rating.RATED_MOMENT));
    loads.checkRadial(ResultKind.RADIAL_LOAD, radial);
    loads.checkSwing(duty.cycle().peakSpeed(), duty.peak(LoadCycle.ACCELERATION), radial);
    // A cross-roller bearing carries more along its axis than across it.
    loads.checkAxial(
        ResultKind.AXIAL_LOAD,
        Limit.of(unit, Rating.AXIAL_LOAD)
            .safeBelow(radial.exact().filter(figure -> unit.bearing().isPresent())));
    return loads;
  }

  private void life(RingUnit.CrossRoller roller, BearingLoads loads, Cycle cycle) {
    double radial = loads.radial() + 2 * loads.moment() / roller.pitchDiameter();
    boolean mostlyRadial = loads.axial() <= MOSTLY_RADIAL * radial;
    double x = mostlyRadial ? 1 : 0.67;
    double y = mostlyRadial ? 0.45 : 0.67;
    double equivalent = x * radial + y * loads.axial();
    if (table.massOpen() && equivalent == 0) {
      sheet.unknown(
          ResultKind.BEARING_LIFE,
          Topic.UNIT.place(),
          "The bearing life cannot be worked out: " + TableResults.OPEN_MASS.reason());
      return;
    }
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
        Term.of("Fr", "Radial load and weight", loads.radial(), DisplayUnit.N),
        Term.of("M", "Bearing moment", loads.moment(), DisplayUnit.NM),
        Term.of("Dpw", "Pitch diameter of the rollers", roller.pitchDiameter(), DisplayUnit.MM),
        Term.of("Y", "Axial factor", y),
        Term.of("Fa", "Axial load and weight", loads.axial(), DisplayUnit.N));
    sheet
        .doubtOn(ResultKind.AXIAL_LOAD)
        .or(() -> sheet.doubtOn(ResultKind.BEARING_MOMENT))
        .ifPresent(doubt -> sheet.doubt(ResultKind.BEARING_LIFE, Doubt.tooHigh(doubt.reason())));
    requirements.warnOfShort(ResultKind.BEARING_LIFE, sheet, unit);
  }
}
