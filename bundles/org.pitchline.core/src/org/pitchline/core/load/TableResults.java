package org.pitchline.core.load;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.RotaryLoad;

/** Writes what a rotary axis or an indexer turns. */
public record TableResults(Sheet sheet, TableLoad table) {
  /** The doubt on whatever holds the weight of a table that is given by its inertia. */
  public static final Doubt OPEN_MASS =
      Doubt.tooLow("an inertia does not say what the table weighs. Give the axis its mass.");

  /** Writes the inputs, with the inertia, mass and friction that follow from them. */
  public void write() {
    RotaryLoad load = table.load();
    sheet.input("J0", "Inertia given", load.inertia().orElse(0), DisplayUnit.KG_M2);
    sheet.input("Tc", "Resisting torque", load.torque(), DisplayUnit.NM);
    sheet.input("Tu", "Unbalance", load.unbalance().orElse(0), DisplayUnit.NM);
    sheet.input("τ", "Tilt of the shaft from the upright", load.tilt().orElse(0), DisplayUnit.DEG);
    sheet.input("Fr", "Radial load", load.radial().force(), DisplayUnit.N);
    sheet.input("Fa", "Axial load", load.axial().force(), DisplayUnit.N);
    sheet.input(
        "L2", "Height of the centre of gravity", load.centreHeight().orElse(0), DisplayUnit.MM);
    if (load.hasInertia()) {
      inertia(load);
    }
    mass(load);
    gravity(load);
    friction(load);
    sheet
        .ledger()
        .explain(
            Topic.CENTRE_HEIGHT.place(),
            "it counts only on a tilted bearing, or on the guides of an arc unit");
  }

  private void inertia(RotaryLoad load) {
    var terms = new ArrayList<Term>();
    load.inertia()
        .ifPresent(
            given ->
                terms.add(
                    Term.of("J0", "Inertia given", given, DisplayUnit.KG_M2)
                        .statedAt(Topic.INERTIA.place())));
    var seen = new EnumMap<Topic, Integer>(Topic.class);
    for (int i = 0; i < load.bodies().size(); i++) {
      Body body = load.bodies().get(i);
      use(body, seen.merge(topic(body), 1, Integer::sum) - 1);
      terms.add(
          Term.of(
              "J" + (i + 1),
              body.count()
                  + " × "
                  + DisplayUnit.KG.show(body.mass())
                  + " at radius "
                  + DisplayUnit.MM.show(body.radius())
                  + ": n·(Jown + m·r²)·ratio²",
              body.inertia(),
              DisplayUnit.KG_M2));
    }
    sheet.put(
        ResultKind.LOAD_INERTIA,
        load.totalInertia(),
        Source.MECHANICS,
        terms.stream().map(Term::symbol).collect(Collectors.joining(" + ")),
        terms.toArray(new Term[0]));
  }

  private void use(Body body, int index) {
    Function<Detail, Place> place = detail -> topic(body).place(detail).at(index);
    Stream.of(
            Detail.DIAMETER,
            Detail.BORE,
            Detail.LENGTH,
            Detail.WIDTH,
            Detail.DENSITY,
            Detail.MASS,
            Detail.RADIUS,
            Detail.COUNT,
            Detail.SPEED_RATIO)
        .map(place)
        .forEach(sheet.ledger()::use);
    if (body.solid()) {
      sheet.ledger().use(place.apply(Detail.THICKNESS));
    }
    sheet.ledger().explain(place.apply(Detail.THICKNESS), "the mass is given");
    long placed =
        table.load().bodies().stream()
            .filter(other -> other.lone() && other.onTable() && other.angle().isPresent())
            .count();
    if (body.lone() && body.onTable() && placed > 1) {
      sheet.ledger().use(place.apply(Detail.ANGLE));
    }
    sheet
        .ledger()
        .explain(
            place.apply(Detail.ANGLE),
            body.count() > 1
                ? "several like bodies are evenly spaced"
                : "it takes two bodies off the axis of the table, each with an angle, to balance");
  }

  private static Topic topic(Body body) {
    return body.shape() instanceof Body.Disc
        ? Topic.DISC
        : body.shape() instanceof Body.Block ? Topic.BLOCK : Topic.POINT;
  }

  private void mass(RotaryLoad load) {
    boolean stated =
        load.mass().isPresent()
            && Bound.AT_LEAST.holds(load.mass().getAsDouble(), table.massOfBodies());
    if (stated) {
      sheet.put(
          ResultKind.LOAD_MASS,
          table.mass(),
          Source.MECHANICS,
          "m",
          Term.of("m", "Mass given", table.mass(), DisplayUnit.KG).statedAt(Topic.MASS.place()));
    } else if (!load.bodies().isEmpty()) {
      sheet.put(
          ResultKind.LOAD_MASS,
          table.mass(),
          Source.MECHANICS,
          "Σ mass of the bodies that turn with the table");
      sheet
          .ledger()
          .explain(
              Topic.MASS.place(),
              "the bodies alone weigh more: " + DisplayUnit.KG.show(table.mass()));
    }
    if (table.massOpen()) {
      sheet.doubt(ResultKind.LOAD_MASS, OPEN_MASS);
    }
  }

  private void gravity(RotaryLoad load) {
    sheet.ledger().use(Topic.UNBALANCE);
    if (load.tilt().isEmpty()) {
      sheet.assume("tilt 0 deg, so the shaft is upright");
    }
    Optional<Body> lone =
        load.bodies().stream()
            .filter(body -> body.lone() && (!body.onTable() || table.imbalance() > 0))
            .findFirst();
    // Stating the default is how a designer takes it off the list of assumptions.
    if (lone.isPresent() || load.tilt().orElse(0) == 0) {
      sheet.ledger().use(Topic.TILT);
    }
    sheet
        .ledger()
        .explain(Topic.TILT.place(), "the table is balanced, and its bearing is not checked");
    if (lone.isPresent() && load.tilt().isEmpty() && load.unbalance().isEmpty()) {
      List<Body> alike =
          load.bodies().stream().filter(body -> topic(body) == topic(lone.get())).toList();
      sheet.report(
          FindingCode.UNSTATED_TILT.at(
              topic(lone.get()).place().at(alike.indexOf(lone.get())),
              "This body is off the axis, so its weight turns a shaft that is not upright. Say how the shaft stands: tilt 0 deg is upright, as assumed here, and tilt 90 deg is level."));
    }
  }

  private void friction(RotaryLoad load) {
    if (load.frictions().isEmpty()) {
      return;
    }
    sheet.put(
        ResultKind.FRICTION_TORQUE,
        load.frictionTorque(),
        Source.of(Method.CAM_SELECTION),
        "Σ coefficient · load · radius · speed ratio");
  }

  /** Records that the resisting torque and the friction have gone into the load. */
  public void useResistance() {
    sheet.ledger().use(Topic.TORQUE);
    for (int i = 0; i < table.load().frictions().size(); i++) {
      for (Detail detail :
          List.of(Detail.COEFFICIENT, Detail.RADIUS, Detail.LOAD, Detail.SPEED_RATIO)) {
        sheet.ledger().use(Topic.FRICTION.place(detail).at(i));
      }
    }
  }
}
