package org.pitchline.core.indexer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.DialTable;
import org.pitchline.core.drive.AxisPlots;
import org.pitchline.core.drive.DriveBill;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.LoadModel;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Step;
import org.pitchline.core.order.OrderLine;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.Hand;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.selection.PartFilter;
import org.pitchline.core.selection.PartOrder;
import org.pitchline.core.selection.UserParts;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.RotaryLoad;
import org.pitchline.core.teeth.LifeLaws;

/** Sizes an indexer, with the unit that it names or the lightest that is known to pass. */
public record IndexerSizer(Catalog catalog, IndexerSpec spec) {
  private record Tried(Optional<IndexUnit> unit, Sheet sheet, Optional<DialTable> table) {
    Optional<Obstacle> obstacle() {
      return sheet.obstacles().stream()
          .filter(Obstacle::rulesOut)
          .max(Comparator.comparingDouble(Tried::weight));
    }

    /** A unit that passes comes first, then one with a check left open, then the nearest miss. */
    double distance() {
      return obstacle()
          .map(found -> 1 + weight(found))
          .orElse(sheet.obstacles().isEmpty() ? 0.0 : 1.0);
    }

    /** A unit without figures has no excess, so it is the nearest miss only if all are like it. */
    private static double weight(Obstacle obstacle) {
      return obstacle.kind() == Obstacle.Kind.INVALID
          ? Double.POSITIVE_INFINITY
          : obstacle.excess();
    }
  }

  /** Returns the sizing. */
  public Sizing sizing() {
    Tried tried = chosen();
    Sheet sheet = tried.sheet();
    if (tried.table().isPresent() && tried.unit().isPresent()) {
      IndexUnit unit = tried.unit().get();
      if (spec.unit().orElseThrow().auto()) {
        sheet.ledger().useWhole(Topic.UNIT.place());
        sheet.report(
            tried
                .obstacle()
                .map(
                    obstacle ->
                        FindingCode.NO_CANDIDATE.at(
                            Topic.UNIT.place(),
                            "No catalogue unit passes. The nearest miss is "
                                + unit.name()
                                + ", on "
                                + obstacle.finding().code()
                                + ": "
                                + obstacle.finding().message()))
                .orElseGet(
                    () ->
                        FindingCode.AUTO_CHOICE.at(
                            Topic.UNIT.place(),
                            "auto chose " + unit.name() + "." + againstNextSmaller(unit),
                            new Remedy.UsePart(unit.kind(), unit.name(), OptionalDouble.empty()))));
      }
      new DriveBill(catalog, sheet, 1)
          .buy(Category.UNIT, unit, orderLine(unit, tried.table().get()));
    }
    return sheet.toSizing(
        spec.name(),
        tried.table().map(Arrangement.class::cast),
        tried.table().map(this::plots).orElse(Plots.NONE),
        new TableLoad(spec.load(), false)
            .asCarried(spec.name())
            .with(
                tried.unit().map(unit -> unit.rating(Rating.MASS)).orElse(OptionalDouble.empty()),
                "the unit"));
  }

  /** Tries every catalogue unit. */
  public List<Candidate> candidates() {
    Optional<IndexUnit> chosen = chosen().unit();
    return units().stream()
        .map(unit -> chosen.filter(named -> named.name().equals(unit.name())).orElse(unit))
        .map(
            unit -> {
              Tried tried = attempt(Optional.of(unit));
              return new Candidate(
                  unit,
                  OptionalDouble.empty(),
                  tried.sheet().status(),
                  Utilisation.highest(tried.sheet().checks()),
                  tried.sheet().result(ResultKind.LIFE).map(Result::value),
                  tried.obstacle().map(obstacle -> obstacle.finding().message()),
                  chosen.filter(unit::equals).isPresent());
            })
        .toList();
  }

  private String againstNextSmaller(IndexUnit chosen) {
    List<IndexUnit> units = units();
    int before = units.indexOf(chosen) - 1;
    if (before < 0) {
      return "";
    }
    IndexUnit smaller = units.get(before);
    return attempt(Optional.of(smaller))
        .obstacle()
        .map(
            found ->
                " The next smaller, "
                    + smaller.name()
                    + ", is ruled out. "
                    + found.finding().message())
        .orElse("");
  }

  private Tried chosen() {
    if (spec.unit().filter(PartSpec::auto).isEmpty()) {
      return attempt(
          spec.unit()
              .map(
                  unit ->
                      (IndexUnit)
                          UserParts.named(catalog, PartKind.INDEX_UNIT, unit, spec.name())));
    }
    return units().stream()
        .map(unit -> attempt(Optional.of(unit)))
        .min(Comparator.comparingDouble(Tried::distance))
        .orElseThrow();
  }

  private List<IndexUnit> units() {
    Optional<PartSpec> auto = spec.unit().filter(PartSpec::auto);
    PartFigures figures = auto.map(PartSpec::figures).orElse(PartFigures.NONE);
    Optional<String> vendor = auto.flatMap(unit -> ((PartChoice.Auto) unit.choice()).vendor());
    List<Part> parts = PartOrder.of(catalog, PartKind.INDEX_UNIT, vendor, part -> 0);
    return PartFilter.narrow(PartKind.INDEX_UNIT, parts, figures).stream()
        .map(IndexUnit.class::cast)
        .toList();
  }

  /** A cam is cut for its stations, its index angle and its law. An air unit has only stations. */
  private OrderLine orderLine(IndexUnit unit, DialTable table) {
    Measure angle = DisplayUnit.DEG.show(Quantity.TURN * table.indexTime() / table.cycleTime());
    Optional<Hand> hand = spec.unitOptions().hand();
    return OrderLine.of(unit, catalog.orderCode(unit.listing()))
        .with(table.stations() + " stations")
        .with(!unit.is(Trait.AIR_DRIVEN), "index angle " + angle)
        .with(!unit.is(Trait.FIXED_LAW), "law " + MessageParts.of(table.law()))
        .with(spec.unitOptions().grade().equals(Optional.of(Grade.PREMIUM)), "premium grade")
        .with(hand.map(side -> MessageParts.of(side) + " hand").orElse(""))
        .note(hand.isEmpty() && unit.is(Trait.HANDED) ? "state its hand, left or right" : "");
  }

  private Tried attempt(Optional<IndexUnit> unit) {
    var sheet = new Sheet(SpecKind.INDEXER);
    return new Tried(
        unit,
        sheet,
        sheet.attempt(
            () -> {
              var sizing = new IndexerSizing(sheet, spec);
              DialTable table = sizing.size(unit.map(Part::name));
              // The table of oils is part of the method, and no use to a unit that it was not made
              // for.
              if (unit.filter(found -> !LifeLaws.applies(Method.CAM_SELECTION, found)).isEmpty()) {
                sizing.oil();
              }
              unit.ifPresentOrElse(
                  found -> new IndexUnitChecks(sheet, spec, found).check(),
                  () ->
                      sheet.unknown(
                          ResultKind.REQUIRED_TORQUE,
                          Topic.AXIS.place(),
                          "Nothing is checked, because the indexer has no unit. Name one, or add"
                              + " unit auto."));
              var requirements = new Requirements(spec.requirements());
              requirements.checkOn(sheet);
              requirements.closeOn(sheet);
              return table;
            }));
  }

  private Plots plots(DialTable table) {
    return () -> {
      var index =
          new Step.Move(
              Quantity.TURN / table.stations(),
              new Profile.Cam(table.indexTime(), table.law()),
              0,
              0);
      Cycle cycle =
          Cycle.of(List.of(index, new Step.Dwell(table.cycleTime() - table.indexTime(), 0, 0)));
      RotaryLoad load = spec.load();
      return new AxisPlots(
              SpecKind.INDEXER,
              new LoadCycle(
                  cycle,
                  new LoadModel(
                      load.totalInertia(),
                      0,
                      load.frictionTorque() + load.torque(),
                      new TableLoad(load, false).gravityTorque(),
                      1,
                      0,
                      0)),
              Optional.empty())
          .get();
    };
  }
}
