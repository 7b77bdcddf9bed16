package org.pitchline.core.rack;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.Assembly;
import org.pitchline.core.arrangement.BarPiece;
import org.pitchline.core.arrangement.PinionFit;
import org.pitchline.core.arrangement.RackLine;
import org.pitchline.core.drive.Shaft;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Ledger;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.teeth.Alignment;
import org.pitchline.core.teeth.Fitting;
import org.pitchline.core.teeth.GradeAndFinish;
import org.pitchline.core.teeth.PinionOrder;
import org.pitchline.core.teeth.Positioning;

/** Checks one rack on one axis, lays out its pieces, and says what the gearbox has to turn. */
final class RackSizing {
  private final Catalog catalog;
  private final LinearSpec spec;
  private final Sheet sheet;
  private final RackDrive drive;
  private final Rack rack;
  private final LinearDrive.ByRack options;
  private Optional<RackRun> run = Optional.empty();
  private Optional<Arrangement> arrangement = Optional.empty();

  RackSizing(
      Catalog catalog, LinearSpec spec, Sheet sheet, RackDrive drive, LinearDrive.ByRack options) {
    this.catalog = catalog;
    this.spec = spec;
    this.sheet = sheet;
    this.drive = drive;
    this.rack = drive.rack();
    this.options = options;
  }

  Optional<Shaft> size(Demand demand, Factors factors) {
    sheet.use(rack);
    GradeAndFinish make =
        GradeAndFinish.of(sheet, rack, rack.gearing().options(), options.grade(), options.finish());
    PinionOrder pinion = PinionOrder.of(sheet, drive.pinion(), make, spec.drive().pinion());
    Alignment alignment = Alignment.of(sheet, rack, rack.gearing(), spec.service().mounting());
    var strength = new RackStrength(spec, sheet, drive, demand, factors);
    strength.check(alignment, pinion.lubricator());
    layOut(demand.cycle(), make, pinion, alignment);
    if (drive.radius().isEmpty()) {
      return Optional.empty();
    }
    sheet.ledger().use(rack, Rating.TRAVEL, Rating.PINION_PITCH_DIAMETER);
    sheet.ledger().use(Topic.RACK, Detail.MESH);
    double radius = drive.radius().getAsDouble();
    return Optional.of(
        new Shaft.ToPinion(
            1 / radius,
            rack,
            pinion,
            drive.radius(),
            spec.drive().pinion().supported(),
            strength.torqueLimit(),
            sheet.result(ResultKind.MESH_STIFFNESS).stream()
                .mapToDouble(mesh -> mesh.value().si())
                .findFirst(),
            positioning(make, pinion, alignment)));
  }

  Optional<Arrangement> arrangement() {
    return arrangement;
  }

  OptionalDouble mass() {
    return run.map(RackRun::mass).orElse(OptionalDouble.empty());
  }

  private void layOut(Cycle cycle, GradeAndFinish make, PinionOrder pinion, Alignment alignment) {
    var stock = new RackStock(catalog, rack, make, options.bottomHoles());
    double stroke = spec.service().stroke().orElse(cycle.range());
    double margin = spec.margin().orElse(drive.outerDiameter().orElse(0) / 2);
    run = RackRun.of(sheet, stock, rack, stroke, margin, options.pieces());
    if (run.isEmpty()) {
      return;
    }
    useLayoutFigures();
    if (spec.service().stroke().isEmpty() && stroke > 0) {
      sheet.assume("stroke " + DisplayUnit.MM.show(stroke) + ", the range of the duty");
    }
    if (spec.margin().isEmpty()) {
      sheet.assume(
          "margin "
              + DisplayUnit.MM.show(margin)
              + (margin > 0
                  ? ", half the pinion's outer diameter"
                  : ", since the pinion's size is not known"));
    }
    if (options.bottomHoles() && rack.taps().isEmpty()) {
      sheet.assume(
          "the bottom taps are not published, so they are not drawn and "
              + (rack.is(Trait.KEEPS_SIDE_HOLES)
                  ? "the bolts are those of the side holes"
                  : "no bolts are billed"));
    }
    var fitting = new Fitting(catalog, sheet, spec.service(), spec.load().drives());
    List<BarPiece> pieces = run.get().pieces();
    run.get().buy(sheet, stock, fitting);
    Assembly assembly =
        fitting.assemble(
            rack,
            rack.gearing(),
            pinion.pinion(),
            alignment,
            Math.min(1, pieces.size() - 1),
            pieces.stream().flatMap(piece -> piece.holes().stream()).toList());
    Optional<PinionFit> fit = drive.fit(pinion.label(catalog));
    fit.filter(found -> found.toothing().isPresent())
        .ifPresent(
            found ->
                sheet.put(
                    ResultKind.CENTRE_DISTANCE,
                    found.distance(),
                    rack.axisHeight().isPresent()
                        ? Source.of(rack)
                        : Source.of(Method.INVOLUTE_GEOMETRY),
                    rack.axisHeight().isPresent()
                        ? "the pinion's axis above the rack's base, as published"
                        : "the mounting distance of the mesh"));
    arrangement =
        Optional.of(
            new RackLine(
                rack.name(),
                spec.load().drives(),
                run.get().stroke(),
                margin,
                pieces,
                stock.offered(),
                rack.rating(Rating.PITCH),
                rack.rating(Rating.HEIGHT),
                rack.rating(Rating.THICKNESS),
                fit,
                assembly));
  }

  /**
   * What describes a piece reaches the layout, the drawing and the bill. Holes take two figures.
   */
  private void useLayoutFigures() {
    Ledger ledger = sheet.ledger();
    ledger.use(Topic.STROKE, Topic.MARGIN);
    ledger.use(
        Topic.RACK,
        Detail.PIECES,
        Detail.LENGTHS,
        Detail.HOLES,
        Detail.GRADE,
        Detail.FINISH,
        Detail.VENDOR,
        Detail.CODE);
    ledger.use(
        rack,
        Rating.PITCH,
        Rating.HEIGHT,
        Rating.THICKNESS,
        Rating.PINION_DIAMETER,
        Rating.MASS,
        Rating.PRICE);
    if (rack.ratings().has(Rating.HOLE_PITCH) && rack.ratings().has(Rating.HOLE_DIAMETER)) {
      ledger.use(rack, Rating.HOLE_PITCH, Rating.HOLE_DIAMETER, Rating.HOLE_HEIGHT);
    }
    for (Rating hole : List.of(Rating.HOLE_PITCH, Rating.HOLE_DIAMETER, Rating.HOLE_HEIGHT)) {
      ledger.explain(Place.of(rack, hole), "holes take both hole_pitch and hole_diameter");
    }
  }

  private Positioning positioning(GradeAndFinish make, PinionOrder pinion, Alignment alignment) {
    int joints = run.map(laid -> laid.items().size() - 1).orElse(0);
    Positioning published =
        Positioning.of(
            rack,
            rack.gearing(),
            make,
            pinion,
            alignment,
            run.stream().mapToDouble(RackRun::length).findFirst(),
            joints,
            1);
    return published.withError(
        run.flatMap(laid -> laid.pitchError(rack)).or(published::error),
        rack.ratings().has(Rating.JOINT_ERROR)
            ? rack.rating(Rating.JOINT_ERROR)
            : published.jointError());
  }
}
