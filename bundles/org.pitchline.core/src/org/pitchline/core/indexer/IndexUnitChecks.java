package org.pitchline.core.indexer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Method;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sheet.Words;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.core.spec.RotaryLoad;

/** Checks an index unit, as far as its figures are published. */
record IndexUnitChecks(Sheet sheet, IndexerSpec spec, IndexUnit unit) {
  void check() {
    sheet.use(unit);
    stations();
    torque();
    if (unit.ratings().has(Rating.MAX_INERTIA) || unit.inertia().least().isPresent()) {
      check(ResultKind.LOAD_INERTIA, ranged(Rating.MAX_INERTIA, unit.inertia()));
    }
    unit.rating(Rating.MIN_INDEX_TIME).ifPresent(this::indexTime);
    checkIfRated(ResultKind.LOAD_MASS, Rating.MAX_LOAD_MASS);
    checkIfRated(ResultKind.TABLE_DIAMETER, Rating.MAX_TABLE_DIAMETER);
    shaftLoads();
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
              + Phrases.either(unit.stations().stream().map(String::valueOf).toList())
              + ".");
    }
  }

  private void torque() {
    sheet.check(ResultKind.REQUIRED_TORQUE, ranged(Rating.RATED_TORQUE, unit.torque()));
    if (unit.ratings().has(Rating.RATED_TORQUE)) {
      Term peak = sheet.term("Te", ResultKind.PEAK_TORQUE);
      Term rated = Term.of("T0", unit, Rating.RATED_TORQUE);
      if (sheet.obstacles().isEmpty()
          && !Bound.AT_MOST.holds(peak.value().si(), rated.value().si())) {
        sheet.report(
            FindingCode.SHORT_LIFE.at(
                Topic.UNIT.place(),
                "Peak torque "
                    + peak.value()
                    + " is above the rated "
                    + rated.value()
                    + ", and passes only because the design life is short. Ask the vendor whether the cam carries it."));
      }
      sheet.put(
          ResultKind.LIFE,
          peak.value().si() == 0
              ? Double.POSITIVE_INFINITY
              : IndexerSizing.RATED_LIFE
                  * Math.pow(rated.value().si() / peak.value().si(), LoadCycle.ROLLING),
          Source.of(Method.CAM_SELECTION),
          "10 000 h · (T0 / Te)^(10/3)",
          rated,
          peak);
    }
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

  /** A unit with no limit on the load's mass carries its weight as an axial load. */
  private void shaftLoads() {
    RotaryLoad load = spec.load();
    if (load.radial().force() != 0) {
      sheet.put(
          ResultKind.RADIAL_LOAD, Math.abs(load.radial().force()), Source.MECHANICS, "as given");
      sheet.check(ResultKind.RADIAL_LOAD, Limit.of(unit, Rating.RADIAL_LOAD));
    }
    boolean weighs =
        unit.ratings().has(Rating.AXIAL_LOAD) && !unit.ratings().has(Rating.MAX_LOAD_MASS);
    double weight = weighs ? load.totalMass().orElse(0) * Quantity.GRAVITY : 0;
    double axial = Math.abs(load.axial().force());
    if (axial + weight > 0) {
      sheet.put(
          ResultKind.AXIAL_LOAD,
          axial + weight,
          weighs ? Source.PITCHLINE : Source.MECHANICS,
          "Fa + W",
          Term.of("Fa", "Axial load", axial, DisplayUnit.N),
          Term.of("W", "Weight, where the unit has no limit on the mass", weight, DisplayUnit.N));
      sheet.check(ResultKind.AXIAL_LOAD, Limit.of(unit, Rating.AXIAL_LOAD));
    }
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
      sheet.unknown(
          result,
          Topic.UNIT.place(),
          "The "
              + Words.inSentence(result.label())
              + " cannot be checked against "
              + unit.name().model()
              + "'s limit. Describe the table with disc, block or point.");
    }
  }
}
