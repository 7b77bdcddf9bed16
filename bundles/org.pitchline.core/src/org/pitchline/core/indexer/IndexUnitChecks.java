package org.pitchline.core.indexer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.load.BearingLoads;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.IndexerSpec;

/** Checks an index unit, as far as its figures are published. */
record IndexUnitChecks(Sheet sheet, IndexerSpec spec, IndexUnit unit) {
  /** How many times its time without load a loaded unit is taken to need at most. It is our own. */
  private static final double SLOWING_UNDER_LOAD = 2;

  void check() {
    sheet.use(unit);
    stations();
    law();
    options();
    new IndexUnitTorque(sheet, spec, unit).check(ranged(Rating.RATED_TORQUE, unit.torque()));
    positioning();
    if (unit.ratings().has(Rating.MAX_INERTIA) || unit.inertia().least().isPresent()) {
      check(ResultKind.LOAD_INERTIA, ranged(Rating.MAX_INERTIA, unit.inertia()));
    }
    unit.rating(Rating.MIN_INDEX_TIME).ifPresent(this::indexTime);

    checkIfRated(ResultKind.TABLE_DIAMETER, Rating.MAX_TABLE_DIAMETER);
    bearing();
    if (!unit.conditions().isEmpty()) {
      sheet.assume(unit.name().model() + ": " + unit.conditions());
    }
  }

  private void stations() {
    int stations = spec.timing().stations();
    if (unit.stations().isEmpty()) {
      sheet.assume("the unit can be had with " + stations + " stations and this index angle");
    } else if (!unit.stations().contains(stations)) {
      throw new InputException(
          FindingCode.STATIONS_NOT_OFFERED,
          Topic.STATIONS.place(),
          unit.name().model()
              + " does not come with "
              + stations
              + " stations, only with "
              + English.either(unit.stations().stream().map(String::valueOf).toList())
              + ".");
    }
  }

  /** A law on an air unit only models its motion, and must not make that look gentler. */
  private void law() {
    CamLaw built = CamLaw.MODIFIED_SINE;
    CamLaw law = spec.timing().law().orElse(built);
    boolean air = unit.is(Trait.AIR_DRIVEN);
    if (unit.is(Trait.FIXED_LAW)
        && (air ? law.peakAcceleration() < built.peakAcceleration() : law != built)) {
      throw new InputException(
          FindingCode.OPTION_NOT_OFFERED,
          Topic.UNIT.place(),
          unit.name().model()
              + " does not come with law "
              + MessageParts.of(law)
              + ". "
              + (air
                  ? "Its motion cannot be chosen, and is sized as no gentler than"
                  : "Its cam is")
              + " a modified_sine.");
    }
  }

  private void options() {
    sheet.ledger().use(Topic.UNIT, Detail.GRADE, Detail.HAND);
    if (unit.published() && premium() && !unit.ratings().has(Rating.PREMIUM_ANGULAR_ERROR)) {
      throw notOffered(Detail.GRADE, " does not come with grade premium, only with standard.");
    }
    if (unit.published() && spec.unitOptions().hand().isPresent() && !unit.is(Trait.HANDED)) {
      throw notOffered(Detail.HAND, " is not listed with a choice of hand.");
    }
  }

  private boolean premium() {
    return spec.unitOptions().grade().equals(Optional.of(Grade.PREMIUM));
  }

  private InputException notOffered(Detail option, String words) {
    return new InputException(
        FindingCode.OPTION_NOT_OFFERED, Topic.UNIT.place(option), unit.name().model() + words);
  }

  private void positioning() {
    published(
        ResultKind.ACCURACY, "E", premium() ? Rating.PREMIUM_ANGULAR_ERROR : Rating.ANGULAR_ERROR);
    published(ResultKind.REPEATABILITY, "R", Rating.REPEATABILITY);
    double lasts = unit.rating(Rating.ACCURACY_LIFE).orElse(Double.MAX_VALUE);
    if (!Bound.AT_MOST.holds(spec.factors().designLife().orElse(0), lasts)) {
      String reason =
          unit.name().model()
              + "'s accuracy lasts "
              + DisplayUnit.H.show(lasts)
              + ", less than the design_life";
      sheet.assume(reason);
      sheet.doubt(ResultKind.ACCURACY, Doubt.tooLow(reason + "."));
    }
  }

  private void published(ResultKind result, String symbol, Rating rating) {
    unit.rating(rating)
        .ifPresent(
            figure ->
                sheet.put(
                    result,
                    figure,
                    Source.of(unit, rating),
                    symbol,
                    Term.of(symbol, unit, rating)));
  }

  private Limit ranged(Rating rating, IndexUnit.Range range) {
    Limit limit = Limit.of(unit, rating);
    if (range.onlyStations().orElse(spec.timing().stations()) != spec.timing().stations()) {
      return limit;
    }
    return limit
        .safeBelow(
            figure(
                range.least(),
                range.least().equals(range.most())
                    ? "Published figure"
                    : "Lowest published figure"))
        .failsAbove(
            figure(
                range.most(),
                range.least().equals(range.most())
                    ? "Published figure"
                    : "Highest published figure"));
  }

  private static Optional<Limit.Figure> figure(OptionalDouble value, String label) {
    return value.stream().mapToObj(si -> new Limit.Figure(si, false, label)).findFirst();
  }

  private void indexTime(double shortest) {
    Measure time = sheet.result(ResultKind.INDEX_TIME).orElseThrow().value();
    sheet.ledger().use(unit, Rating.MIN_INDEX_TIME);
    boolean unloaded =
        unit.is(Trait.TIMED_WITHOUT_LOAD) && !unit.ratings().isUsers(Rating.MIN_INDEX_TIME);
    if (unloaded && Bound.AT_LEAST.holds(time.si(), shortest)) {
      if (!Bound.AT_LEAST.holds(time.si(), SLOWING_UNDER_LOAD * shortest)) {
        Finding finding =
            sheet.unknown(
                ResultKind.INDEX_TIME,
                Topic.UNIT.place(),
                "Index time "
                    + time
                    + " cannot be checked: "
                    + unit.name().model()
                    + "'s "
                    + DisplayUnit.S.show(shortest)
                    + " holds only without load. "
                    + MessageParts.ask(unit, List.of(Rating.MIN_INDEX_TIME))
                    + " Or allow "
                    + DisplayUnit.S.show(SLOWING_UNDER_LOAD * shortest)
                    + ".");
        sheet.block(Obstacle.Kind.UNKNOWN, finding, SLOWING_UNDER_LOAD * shortest / time.si());
        return;
      }
      sheet.assume(
          "under its load, "
              + unit.name().model()
              + " takes at most twice the "
              + DisplayUnit.S.show(shortest)
              + " that it takes without");
    }
    sheet
        .compare(
            ResultKind.INDEX_TIME,
            Bound.AT_LEAST,
            shortest,
            Topic.UNIT.place(),
            () ->
                "Index time "
                    + time
                    + " is too short: "
                    + unit.name().model()
                    + " takes at least "
                    + DisplayUnit.S.show(shortest)
                    + ".")
        .ifPresent(finding -> sheet.block(Obstacle.Kind.FAILED, finding, shortest / time.si()));
  }

  /** A limit on the load's mass covers its weight. Without one, the weight is an axial load. */
  private void bearing() {
    if (spec.load().supported()) {
      sheet.ledger().use(Topic.SUPPORTED);
      for (Topic load : List.of(Topic.RADIAL_LOAD, Topic.AXIAL_LOAD)) {
        sheet.ledger().explain(load.place(), "other bearings carry the table");
      }
      return;
    }
    var loads = new BearingLoads(sheet, new TableLoad(spec.load(), false), unit, 0);
    String otherwise = "write supported if other bearings carry the table";
    Limit radial = Limit.of(unit, Rating.RADIAL_LOAD).orTry(otherwise);
    Limit axial = Limit.of(unit, Rating.AXIAL_LOAD).orTry(otherwise);
    checkIfRated(ResultKind.LOAD_MASS, Rating.MAX_LOAD_MASS);
    loads.checkRadial(ResultKind.RADIAL_LOAD, radial);
    if (unit.ratings().has(Rating.MAX_LOAD_MASS)) {
      loads.checkOutsideAxial(ResultKind.AXIAL_LOAD, axial);
    } else {
      loads.checkAxial(ResultKind.AXIAL_LOAD, axial);
    }
    loads.checkMoment(Limit.of(unit, Rating.RATED_MOMENT).orTry(otherwise));
    CamLaw law = spec.timing().law().orElse(CamLaw.MODIFIED_SINE);
    double meanSpeed =
        Quantity.TURN
            / spec.timing().stations()
            / sheet.result(ResultKind.INDEX_TIME).orElseThrow().value().si();
    loads.checkSwing(
        law.peakSpeed() * meanSpeed,
        sheet.result(ResultKind.PEAK_ACCELERATION).orElseThrow().value().si(),
        radial);
  }

  private void checkIfRated(ResultKind result, Rating rating) {
    if (unit.ratings().has(rating)) {
      check(result, Limit.of(unit, rating));
    }
  }

  private void check(ResultKind result, Limit limit) {
    if (sheet.result(result).isPresent()) {
      sheet.check(result, limit);
    } else {
      limit.use(sheet);
      sheet.unknown(
          result,
          Topic.UNIT.place(),
          "The "
              + English.inSentence(result.label())
              + " cannot be checked against "
              + unit.name().model()
              + "'s limit. Describe the table with disc, block or point.");
    }
  }
}
