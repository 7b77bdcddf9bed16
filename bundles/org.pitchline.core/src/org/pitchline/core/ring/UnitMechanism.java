package org.pitchline.core.ring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.arrangement.ArcPiece;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.Assembly;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.drive.GearboxChecks;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.Output;
import org.pitchline.core.drive.Shaft;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadResults;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.core.teeth.RollingLife;

/** Sizes a ring unit, which is ring, bearing and reducer in one. */
public final class UnitMechanism implements Mechanism {
  private final RotarySpec spec;
  private final RotaryDrive.ByUnit options;
  private final RotaryLoads loads;

  /** Prepares to try units on one axis. */
  public UnitMechanism(RotarySpec spec, RotaryDrive.ByUnit options) {
    this.spec = spec;
    this.options = options;
    this.loads = new RotaryLoads(spec);
  }

  @Override
  public PartKind kind() {
    return PartKind.RING_UNIT;
  }

  @Override
  public Optional<PartSpec> part() {
    return Optional.of(options.part());
  }

  @Override
  public Output size(Sheet sheet, Optional<Part> part, Optional<Gearbox> gearbox, boolean trial) {
    var unit = (RingUnit) part.orElseThrow();
    sheet.use(unit);
    Factors factors = loads.describe(sheet);
    loads.explainWithoutTeeth(sheet, "a unit comes assembled");
    sheet.ledger().explain(Topic.SUPPORTED.place(), "a unit carries the table on its own bearing");
    Demand demand = loads.loads(sheet, factors, sheet.orDefault(unit, Rating.INERTIA, 0));
    LoadResults.ROTARY.check(
        sheet,
        Limit.of(unit, Rating.PEAK_TORQUE)
            .safeBelow(Rating.RATED_TORQUE)
            .failsAbove(Rating.STATIC_TORQUE),
        Limit.of(unit, Rating.STATIC_TORQUE));
    double ratio = unit.rating(Rating.RATIO).orElseThrow();
    GearboxChecks.speeds(sheet, unit, demand.cycle(), ratio);
    RollingLife.means(sheet, demand, 1, ratio);
    var requirements = new Requirements(spec.requirements());
    life(sheet, unit, requirements, factors);
    new UnitBearing(sheet, unit, loads.table(), factors, requirements).check(demand.load());
    unit.rating(Rating.ANGULAR_ERROR)
        .ifPresent(
            error ->
                sheet.put(
                    ResultKind.ACCURACY,
                    error,
                    Source.of(unit, Rating.ANGULAR_ERROR),
                    "E",
                    Term.of("E", unit, Rating.ANGULAR_ERROR)));
    unit.rating(Rating.REPEATABILITY)
        .ifPresent(
            spread ->
                sheet.put(
                    ResultKind.REPEATABILITY,
                    spread,
                    Source.of(unit, Rating.REPEATABILITY),
                    "R",
                    Term.of("R", unit, Rating.REPEATABILITY)));
    double stroke = checkStroke(sheet, unit, trial || options.part().auto());
    return new Output(
        demand,
        factors,
        Optional.of(new Shaft.InUnit(unit, options.cover())),
        unit.ring().map(ring -> line(unit, ring, stroke)),
        loads.carried().with(unit.rating(Rating.MASS), "the unit"));
  }

  /** The rated life is in turns of the input, or in hours at its rated speed. */
  private static void life(Sheet sheet, RingUnit unit, Requirements requirements, Factors factors) {
    boolean inTurns = unit.ratings().has(Rating.RATED_TURNS);
    if (inTurns
        ? RollingLife.rated(sheet, unit, Rating.RATED_TORQUE)
        : RollingLife.rated(
            sheet, unit, Rating.RATED_TORQUE, Rating.RATED_SPEED, Rating.RATED_LIFE)) {
      Term turns =
          inTurns
              ? Term.of("U0", unit, Rating.RATED_TURNS)
              : new Term(
                      "U0",
                      "Input turns in the rated life at the rated speed",
                      DisplayUnit.REV.show(
                          unit.rating(Rating.RATED_LIFE).getAsDouble()
                              * unit.rating(Rating.RATED_SPEED).getAsDouble()),
                      unit.ratings().isUsers(Rating.RATED_LIFE)
                          || unit.ratings().isUsers(Rating.RATED_SPEED))
                  .statedAt(Place.of(unit, Rating.RATED_LIFE), Place.of(unit, Rating.RATED_SPEED));
      RollingLife.life(
          sheet,
          requirements,
          unit,
          turns,
          Term.of("T0", unit, Rating.RATED_TORQUE),
          factors.lifeTerm());
    }
  }

  /** An arc unit that the user names sets the stroke. One that we choose must cover the circle. */
  private double checkStroke(Sheet sheet, RingUnit unit, boolean chosen) {
    OptionalDouble stroke = spec.service().stroke();
    if (stroke.isEmpty()) {
      sheet.assume(
          chosen || Bound.AT_LEAST.holds(unit.angle(), Quantity.TURN)
              ? "stroke a full circle"
              : "stroke " + DisplayUnit.DEG.show(unit.angle()) + ", all that the unit allows");
      stroke = chosen ? OptionalDouble.of(Quantity.TURN) : stroke;
    }
    sheet.put(ResultKind.USABLE_ANGLE, unit.angle(), Source.of(unit), "the unit's working angle");
    loads.checkAngle(sheet, unit.angle(), stroke, Topic.UNIT.place());
    return Math.min(Quantity.TURN, stroke.orElse(unit.angle()));
  }

  /** The ring inside is drawn as one piece, with the fewest teeth that give the unit's angle. */
  private Arrangement line(RingUnit unit, Ring ring, double stroke) {
    int teeth = (int) ring.rating(Rating.TEETH).orElseThrow();
    int present =
        (int)
            Math.min(
                teeth,
                Math.ceil(unit.angle() / Quantity.TURN * teeth * (1 - Bound.TOLERANCE))
                    + Segmenting.LOST_TEETH);
    var piece =
        new ArcPiece(
            unit.name().model(),
            Quantity.TURN * present / teeth,
            OptionalInt.of(present),
            false,
            List.of());
    var assembly =
        new Assembly(
            spec.service().base().orElse(Base.STEEL),
            List.of(),
            MountingClass.RECOMMENDED,
            Optional.empty(),
            OptionalDouble.empty(),
            Optional.empty());
    return new RingLine(
        unit.name(),
        true,
        ring.internal(),
        present == teeth,
        false,
        teeth,
        stroke,
        unit.angle(),
        List.of(piece),
        List.of(),
        ring.rating(Rating.PITCH_DIAMETER),
        RingMechanism.dimension(ring, Ring.Body::innerDiameter),
        RingMechanism.dimension(ring, Ring.Body::outerDiameter),
        RingMechanism.dimension(ring, Ring.Body::thickness),
        ring.body().flatMap(Ring.Body::boss),
        RingMechanism.fit(ring, ""),
        assembly);
  }
}
