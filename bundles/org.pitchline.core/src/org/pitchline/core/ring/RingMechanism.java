package org.pitchline.core.ring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitchline.core.arrangement.ArcPiece;
import org.pitchline.core.arrangement.Assembly;
import org.pitchline.core.arrangement.PinionFit;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.Output;
import org.pitchline.core.drive.Shaft;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadResults;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Ledger;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.core.teeth.Alignment;
import org.pitchline.core.teeth.Fitting;
import org.pitchline.core.teeth.GradeAndFinish;
import org.pitchline.core.teeth.PinionOrder;
import org.pitchline.core.teeth.Positioning;
import org.pitchline.core.teeth.RollingLife;

/** Sizes the ring of a rotary axis, and lays out its segments. */
public final class RingMechanism implements Mechanism {
  private final Catalog catalog;
  private final RotarySpec spec;
  private final RotaryDrive.ByRing options;
  private final RotaryLoads loads;

  /** Prepares to try rings on one axis. */
  public RingMechanism(Catalog catalog, RotarySpec spec, RotaryDrive.ByRing options) {
    this.catalog = catalog;
    this.spec = spec;
    this.options = options;
    this.loads = new RotaryLoads(spec);
  }

  @Override
  public PartKind kind() {
    return PartKind.RING;
  }

  @Override
  public Optional<PartSpec> part() {
    return Optional.of(options.part());
  }

  /** Returns the mass of all the pieces that the stroke needs. */
  @Override
  public double mass(Part part) {
    return RingRun.of((Ring) part, spec.service().stroke().orElse(Quantity.TURN), List.of())
        .mass()
        .orElse(Double.MAX_VALUE);
  }

  @Override
  public Output size(Sheet sheet, Optional<Part> part, Optional<Gearbox> gearbox, boolean trial) {
    var ring = (Ring) part.orElseThrow();
    sheet.use(ring);
    Factors factors = loads.describe(sheet);
    RingRun run =
        RingRun.of(
            ring,
            spec.service().stroke().orElse(Quantity.TURN),
            trial ? List.of() : options.pieces());
    GradeAndFinish make =
        GradeAndFinish.of(sheet, ring, ring.gearing().options(), options.grade(), options.finish());
    PinionOrder pinion =
        PinionOrder.of(
            sheet,
            ring.gearing().pinion().orElseGet(() -> PinionOrder.toSuit(ring, Optional.empty())),
            make,
            spec.drive().pinion());
    Alignment alignment = Alignment.of(sheet, ring, ring.gearing(), spec.service().mounting());
    Demand demand = loads.loads(sheet, factors, movingInertia(sheet, run));
    double ratio = run.teeth() / ring.rating(Rating.PINION_TEETH).orElseThrow();
    Limit standing = staticLimit(ring, ratio);
    Limit working =
        Limit.of(ring, Rating.PEAK_TORQUE)
            .safeBelow(Rating.RATED_TORQUE)
            .failsAbove(standing.exact());
    LoadResults.ROTARY.check(sheet, working, standing);
    sheet.check(ResultKind.PEAK_SPEED, speedLimit(ring));
    RollingLife.means(sheet, demand, 1, ratio);
    if (RollingLife.rated(sheet, ring, Rating.RATED_TORQUE, Rating.RATED_TURNS)) {
      RollingLife.life(
          sheet,
          new Requirements(spec.requirements()),
          ring,
          Term.of("U0", ring, Rating.RATED_TURNS),
          Term.of("T0", ring, Rating.RATED_TORQUE),
          factors.lifeTerm(),
          RollingLife.mountingFactor(alignment));
      RollingLife.warnOfShortStroke(sheet, demand.cycle(), ratio, pinion.lubricator());
    }
    RingLine line = layOut(sheet, run, make, pinion, alignment);
    useStatements(sheet, ring);
    OptionalDouble diameter = ring.rating(Rating.PITCH_DIAMETER);
    Positioning positioning =
        Positioning.of(
            ring,
            ring.gearing(),
            make,
            pinion,
            alignment,
            diameter.stream().map(d -> d / 2 * run.angle()).findFirst(),
            run.joints(),
            2 / diameter.orElse(2));
    var shaft =
        new Shaft.ToPinion(
            ratio,
            ring,
            pinion,
            diameter.stream().map(d -> d / 2 / ratio).findFirst(),
            spec.drive().pinion().supported(),
            working.passing().stream().map(torque -> torque / ratio).findFirst(),
            OptionalDouble.empty(),
            positioning);
    return new Output(
        demand,
        factors,
        Optional.of(shaft),
        Optional.of(line),
        loads.carried().with(run.mass(), "the ring"));
  }

  private void useStatements(Sheet sheet, Ring ring) {
    Ledger ledger = sheet.ledger();
    ledger.use(ring, Rating.TEETH, Rating.PINION_TEETH, Rating.SEGMENT, Rating.MASS, Rating.PRICE);
    ledger.use(
        Topic.RING,
        Detail.PIECES,
        Detail.FIXED,
        Detail.INTERNAL,
        Detail.GRADE,
        Detail.FINISH,
        Detail.VENDOR,
        Detail.CODE);
    loads.explainOwnBearing(sheet);
    ledger.explain(
        Topic.SUPPORTED.place(),
        "a table on a ring has its own bearing. For the pinion's, write pinion { supported }");
  }

  /** Returns where the pinion stands on a ring whose pitch diameter is known. */
  static Optional<PinionFit> fit(Ring ring, String label) {
    if (!ring.ratings().has(Rating.PITCH_DIAMETER)) {
      return Optional.empty();
    }
    double radius = ring.rating(Rating.PITCH_DIAMETER).getAsDouble() / 2;
    double pinionRadius =
        radius
            * ring.rating(Rating.PINION_TEETH).orElseThrow()
            / ring.rating(Rating.TEETH).orElseThrow();
    Optional<Toothing> toothing =
        ring.body().flatMap(body -> ring.gearing().pinion()).flatMap(Pinion::toothing);
    double distance =
        ring.body()
            .map(Ring.Body::centreDistance)
            .orElse(ring.internal() ? radius - pinionRadius : radius + pinionRadius);
    return Optional.of(
        new PinionFit(
            label,
            toothing,
            ring.gearing().pinion().map(Pinion::body).orElse(PinionBody.UNKNOWN),
            pinionRadius,
            toothing.map(Toothing::outerDiameter).orElse(2 * pinionRadius),
            distance));
  }

  static OptionalDouble dimension(Ring ring, ToDoubleFunction<Ring.Body> which) {
    return ring.body().stream().mapToDouble(which).findFirst();
  }

  private double movingInertia(Sheet sheet, RingRun run) {
    if (options.fixed()) {
      sheet.report(
          FindingCode.FIXED_RING.at(
              Topic.RING.place(Detail.FIXED),
              "The ring is fixed, so its inertia is left out. The axis's inertia must hold the"
                  + " travelling pinion, gearbox and motor."));
      sheet.ledger().explain(Place.of(run.ring(), Rating.INERTIA), "the ring is fixed");
      return 0;
    }
    if (spec.load().hasInertia()) {
      sheet.ledger().use(run.ring(), Rating.INERTIA);
    }
    if (run.inertia().isEmpty()) {
      sheet.assume("ring inertia 0");
    }
    return run.inertia().orElse(0);
  }

  /** A vendor may rate the pinion lower than the ring that it runs on. */
  private static Limit staticLimit(Ring ring, double ratio) {
    Limit own = Limit.of(ring, Rating.STATIC_TORQUE);
    return Limit.Figure.of(ring, Rating.PINION_STATIC_TORQUE, ratio)
        .filter(pinion -> pinion.si() < own.passing().orElse(Double.MAX_VALUE))
        .map(
            pinion ->
                new Limit.Figure(
                    pinion.si(),
                    false,
                    "Limit from its pinion's static torque",
                    List.of(Place.of(ring, Rating.STATIC_TORQUE))))
        .map(lower -> new Limit(ring, own.rating(), Optional.of(lower), own.safe(), own.ceiling()))
        .orElse(own);
  }

  /** The pitch line's speed limits a ring too, unless the user gives its maximum speed. */
  private static Limit speedLimit(Ring ring) {
    Limit turning = Limit.of(ring, Rating.MAX_SPEED);
    if (ring.ratings().isUsers(Rating.MAX_SPEED) || !ring.ratings().has(Rating.PITCH_DIAMETER)) {
      return turning;
    }
    double perRadius = 2 / ring.rating(Rating.PITCH_DIAMETER).getAsDouble();
    Optional<Limit.Figure> lowest =
        Stream.concat(
                turning.exact().stream(),
                Limit.Figure.of(ring, Rating.MAX_LINE_SPEED, perRadius).stream())
            .min(Comparator.comparingDouble(Limit.Figure::si));
    return new Limit(
        ring,
        Rating.MAX_SPEED,
        lowest,
        Limit.Figure.of(ring, Rating.PROVEN_LINE_SPEED, perRadius),
        Optional.empty());
  }

  private RingLine layOut(
      Sheet sheet, RingRun run, GradeAndFinish make, PinionOrder pinion, Alignment alignment) {
    Ring ring = run.ring();
    OptionalDouble stroke = spec.service().stroke();
    if (stroke.isEmpty()) {
      sheet.assume(
          run.closed()
              ? "stroke a full circle"
              : "stroke "
                  + DisplayUnit.DEG.show(run.usableAngle())
                  + ", all that the listed pieces allow");
    }
    sheet.put(
        ResultKind.JOINTS,
        run.joints(),
        Source.MECHANICS,
        run.joints() == run.segments().size() ? "p" : "p − 1",
        Term.of("p", "Pieces", run.segments().size()));
    sheet.put(
        ResultKind.USABLE_ANGLE,
        run.usableAngle(),
        ring.name().catalogued() ? Source.of(ring) : Source.PITCHLINE,
        run.closed() ? "a closed ring" : "(zp − 2) / z · 360 deg",
        Term.of("zp", "Teeth of all pieces", Segmenting.total(run.segments())),
        Term.of("z", ring, Rating.TEETH));
    loads.checkAngle(sheet, run.usableAngle(), stroke, Topic.RING.place(Detail.PIECES));
    Optional<PinionFit> fit = fit(ring, pinion.label(catalog));
    fit.ifPresent(
        found ->
            sheet.put(
                ResultKind.CENTRE_DISTANCE,
                found.distance(),
                Source.of(ring, Rating.PITCH_DIAMETER),
                ring.internal() ? "(D − d) / 2" : "(D + d) / 2",
                Term.of("D", ring, Rating.PITCH_DIAMETER),
                Term.of(
                    "d", "Pitch diameter of the pinion", 2 * found.pitchRadius(), DisplayUnit.MM)));
    List<ArcPiece> pieces = run.pieces(catalog, make);
    run.buy(sheet, catalog, make);
    Assembly assembly =
        new Fitting(catalog, sheet, spec.service(), 1)
            .assemble(
                ring,
                ring.gearing(),
                pinion.pinion(),
                alignment,
                run.jigs(),
                pieces.stream().flatMap(piece -> piece.holes().stream()).toList());
    return new RingLine(
        ring.name(),
        false,
        ring.internal(),
        run.closed(),
        options.fixed(),
        run.teeth(),
        Math.min(Quantity.TURN, stroke.orElse(run.usableAngle())),
        run.usableAngle(),
        pieces,
        Segmenting.angles(run.teeth(), run.offered()),
        ring.rating(Rating.PITCH_DIAMETER),
        dimension(ring, Ring.Body::innerDiameter),
        dimension(ring, Ring.Body::outerDiameter),
        dimension(ring, Ring.Body::thickness),
        ring.body().flatMap(Ring.Body::boss),
        fit,
        assembly);
  }
}
