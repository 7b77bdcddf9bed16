package org.pitchline.core.indexer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.arrangement.DialTable;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.load.TableResults;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.IndexerSpec;

/** Works out the torques and the power of a cam indexer, by its makers' method. */
final class IndexerSizing {
  /** The life in seconds that a unit's rated torque holds for. */
  static final double RATED_LIFE = DisplayUnit.H.toSi(10_000);

  /** Cam speed in rpm up to which an oil applies, with its viscosity range in cSt at 40 °C. */
  private static final double[][] OILS = {
    {20, 650}, {100, 460}, {200, 320}, {300, 220}, {400, 150}, {Double.MAX_VALUE, 65}
  };

  private static final int LAW_SAMPLES = 2000;

  private final Sheet sheet;
  private final IndexerSpec spec;
  private final IndexerSpec.Timing timing;
  private final CamLaw law;

  IndexerSizing(Sheet sheet, IndexerSpec spec) {
    this.sheet = sheet;
    this.spec = spec;
    this.timing = spec.timing();
    this.law = timing.law().orElse(CamLaw.MODIFIED_SINE);
  }

  /** Writes all that needs no unit, and returns the table. */
  DialTable size(Optional<PartName> unit) {
    if (timing.law().isEmpty()) {
      sheet.assume("law " + MessageParts.of(law));
    }
    sheet.input("S", "Stations", timing.stations(), DisplayUnit.NONE);
    sheet
        .ledger()
        .use(Topic.STATIONS, Topic.CYCLE_TIME, Topic.INDEX_TIME, Topic.INDEX_ANGLE, Topic.LAW);
    var table = new TableLoad(spec.load(), false);
    var results = new TableResults(sheet, table);
    results.write();
    results.useResistance();
    double indexTime = indexTime();
    double fw = sheet.orDefault(spec.factors().loadFactor(), Topic.LOAD_FACTOR, Factors.DEFAULT);
    Term factor = Term.of("fw", "Load factor", fw);
    Term resisting =
        Term.of(
            "Tr",
            "Friction, work and gravity torque",
            spec.load().frictionTorque() + spec.load().torque() + table.gravityTorque(),
            DisplayUnit.NM);
    torques(indexTime, factor, resisting);
    cam(indexTime, factor, resisting);
    table
        .sweptDiameter()
        .ifPresent(
            size ->
                sheet.put(
                    ResultKind.TABLE_DIAMETER,
                    size,
                    Source.MECHANICS,
                    "the largest circle that a body on the table sweeps"));
    if (table.sizeOpen()) {
      sheet.doubt(
          ResultKind.TABLE_DIAMETER,
          Doubt.tooLow(
              "an inertia does not say how large the table is. Describe all of it with disc, block or point."));
    }
    return new DialTable(
        timing.stations(),
        drawnDiameter(table),
        spec.load().bodies(),
        timing.cycleTime(),
        indexTime,
        law,
        unit);
  }

  private double indexTime() {
    double cycle = timing.cycleTime();
    sheet.put(ResultKind.CYCLE_TIME, cycle, Source.MECHANICS, "as given");
    double time =
        timing
            .indexTime()
            .orElseGet(() -> cycle * timing.indexAngle().orElseThrow() / Quantity.TURN);
    if (!Bound.AT_MOST.holds(time, cycle)) {
      throw timing.indexTime().isPresent()
          ? new InputException(
              FindingCode.IMPOSSIBLE_TIMING,
              Topic.INDEX_TIME.place(),
              "The index time of "
                  + DisplayUnit.S.show(time)
                  + " is longer than the cycle. It can be up to the cycle_time of "
                  + DisplayUnit.S.show(cycle)
                  + ".")
          : new InputException(
              FindingCode.IMPOSSIBLE_TIMING,
              Topic.INDEX_ANGLE.place(),
              "The index angle is the cam's part of one cycle, so it can be up to 360 deg.");
    }
    return sheet.put(
        ResultKind.INDEX_TIME,
        time,
        Source.of(Method.CAM_SELECTION),
        "tc · θ / 360 deg",
        sheet.term("tc", ResultKind.CYCLE_TIME),
        indexAngle(time));
  }

  private Term indexAngle(double indexTime) {
    return Term.of(
        "θ",
        "Index angle of the cam",
        Quantity.TURN * indexTime / timing.cycleTime(),
        DisplayUnit.DEG);
  }

  private void torques(double indexTime, Term factor, Term resisting) {
    double acceleration =
        sheet.put(
            ResultKind.PEAK_ACCELERATION,
            law.peakAcceleration() * Quantity.TURN / timing.stations() / (indexTime * indexTime),
            Source.of(Method.CAM_SELECTION),
            "Am · (2π / S) / ti²",
            Term.of("Am", "Peak acceleration of the law", law.peakAcceleration()),
            Term.of("S", "Stations", timing.stations()),
            sheet.term("ti", ResultKind.INDEX_TIME));
    double inertia =
        sheet.put(
            ResultKind.INERTIA_TORQUE,
            spec.load().totalInertia() * acceleration,
            Source.of(Method.CAM_SELECTION),
            "J · α",
            Term.of("J", "Load inertia", spec.load().totalInertia(), DisplayUnit.KG_M2),
            sheet.term("α", ResultKind.PEAK_ACCELERATION));
    if (spec.load().frictions().isEmpty()) {
      sheet.put(
          ResultKind.FRICTION_TORQUE, 0, Source.of(Method.CAM_SELECTION), "no friction is given");
      sheet.assume("no friction");
    }
    double peak =
        sheet.put(
            ResultKind.PEAK_TORQUE,
            factor.value().si() * (inertia + resisting.value().si()),
            Source.of(Method.CAM_SELECTION),
            "fw · (Ti + Tr)",
            factor,
            sheet.term("Ti", ResultKind.INERTIA_TORQUE),
            resisting);
    double life =
        sheet.orDefault(
            spec.factors().designLife(), Topic.DESIGN_LIFE, DisplayUnit.H.show(RATED_LIFE));
    sheet.put(
        ResultKind.REQUIRED_TORQUE,
        peak * Math.pow(life / RATED_LIFE, 1 / LoadCycle.ROLLING),
        Source.of(Method.CAM_SELECTION),
        "Te · (Ld / 10 000 h)^0.3",
        sheet.term("Te", ResultKind.PEAK_TORQUE),
        Term.of("Ld", "Design life", life, DisplayUnit.H));
  }

  /**
   * The published Qm · Te is too low where the load is mostly friction, so the true peak counts
   * too.
   */
  private void cam(double indexTime, Term factor, Term resisting) {
    double friction =
        sheet.orDefault(spec.factors().camFriction(), Topic.CAM_FRICTION, DisplayUnit.NM.show(0));
    double efficiency =
        sheet.orDefault(spec.factors().efficiency(), Topic.EFFICIENCY, DisplayUnit.PERCENT.show(1));
    Term peak = sheet.term("Te", ResultKind.PEAK_TORQUE);
    double qm = law.torqueFactor();
    double dynamic = qm * peak.value().si();
    double truePeak =
        factor.value().si()
            * truePeak(
                sheet.term("Ti", ResultKind.INERTIA_TORQUE).value().si(), resisting.value().si());
    double torque =
        sheet.put(
            ResultKind.CAM_TORQUE,
            Math.max(dynamic, truePeak) * timing.cycleTime() / (timing.stations() * indexTime)
                + friction,
            Bound.AT_LEAST.holds(dynamic * (1 + 1e-6), truePeak)
                ? Source.of(Method.CAM_SELECTION)
                : Source.PITCHLINE,
            "max(Qm · Te, Tv) · 360 deg / (S · θ) + Tf",
            Term.of("Qm", "Torque factor of the law", qm),
            peak,
            Term.of(
                "Tv",
                "True peak of fw · (Ti · A / Am + Tr) · V over the law",
                truePeak,
                DisplayUnit.NM),
            Term.of("S", "Stations", timing.stations()),
            indexAngle(indexTime),
            Term.of("Tf", "Cam friction", friction, DisplayUnit.NM));
    double speed =
        sheet.put(
            ResultKind.CAM_SPEED,
            Quantity.TURN / timing.cycleTime(),
            Source.of(Method.CAM_SELECTION),
            "1 rev / tc",
            sheet.term("tc", ResultKind.CYCLE_TIME));
    double power =
        sheet.put(
            ResultKind.PEAK_POWER,
            torque * speed / efficiency,
            Source.of(Method.CAM_SELECTION),
            "Tc · n / η",
            sheet.term("Tc", ResultKind.CAM_TORQUE),
            sheet.term("n", ResultKind.CAM_SPEED),
            Term.of("η", "Efficiency", efficiency));
    sheet.put(
        ResultKind.MEAN_POWER,
        power / 2,
        Source.of(Method.CAM_SELECTION),
        "P / 2",
        sheet.term("P", ResultKind.PEAK_POWER));
  }

  /** Writes the least viscosity for the cam's speed. On a boundary the thicker oil applies. */
  void oil() {
    Term speed = sheet.term("n", ResultKind.CAM_SPEED);
    int row = 0;
    while (!Bound.AT_MOST.holds(speed.value().value(), OILS[row][0]) && row < OILS.length - 1) {
      row++;
    }
    String range =
        Numbers.format(OILS[row][1])
            + (row == 0 ? " cSt or more" : " to " + Numbers.format(OILS[row - 1][1]) + " cSt");
    sheet.put(
        ResultKind.OIL_VISCOSITY,
        DisplayUnit.CST.toSi(OILS[row][1]),
        Source.of(Method.CAM_SELECTION),
        range + " at 40 °C, for a cam at n",
        speed);
  }

  /** The plate that is drawn is the largest disc on the axis, which the bodies may overhang. */
  private static OptionalDouble drawnDiameter(TableLoad table) {
    OptionalDouble disc =
        table.load().bodies().stream()
            .filter(
                body -> body.onTable() && body.shape() instanceof Body.Disc && body.radius() == 0)
            .mapToDouble(body -> body.shape().span())
            .max();
    return disc.isPresent() ? disc : table.sweptDiameter();
  }

  /** Returns the peak of torque × speed over the index, with the speed in the law's own measure. */
  private double truePeak(double inertiaTorque, double resisting) {
    double perAcceleration = inertiaTorque / law.peakAcceleration();
    double largest = 0;
    for (int i = 0; i <= LAW_SAMPLES; i++) {
      double u = 0.5 * i / LAW_SAMPLES;
      largest =
          Math.max(largest, (perAcceleration * law.acceleration(u) + resisting) * law.speed(u));
    }
    return largest;
  }
}
