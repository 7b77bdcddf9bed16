package org.pitchline.core.drive;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.pitchline.core.load.BearingLoads;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.RotaryLoad;

/**
 * Checks the forces on an output shaft: those of the teeth on a pinion, or of a table that stands
 * on the shaft.
 *
 * @param bearer the gearbox, or the motor where there is none
 */
record ShaftLoads(Sheet sheet, Part bearer, Demand demand, Shaft shaft) {
  /** The steepest pressure angle of any teeth that we know: that of a small roller pinion. */
  private static final double STEEPEST = Math.toRadians(31);

  /** Runs the checks. The mean load is the cubic mean of the load at the teeth. */
  void check(DoubleSupplier meanLoad) {
    if (shaft instanceof Shaft.ToPinion pinion) {
      checkTeeth(pinion, meanLoad);
    } else if (shaft instanceof Shaft.ToLoad direct) {
      checkTable(direct.table());
    }
  }

  private void checkTeeth(Shaft.ToPinion pinion, DoubleSupplier meanLoad) {
    boolean set = bearer instanceof Gearbox gearbox && gearbox.pinion().isPresent();
    if (set) {
      sheet
          .ledger()
          .explain(
              Topic.PINION.place(Detail.SUPPORTED),
              bearer.name().model() + " carries its own pinion");
    } else if (pinion.supported()) {
      sheet.ledger().use(Topic.PINION, Detail.SUPPORTED);
      explainSupported();
      return;
    }
    if (pinion.radius().isEmpty()) {
      sheet.unknown(
          radial(),
          Topic.of(bearer.kind()).place(),
          "The force on "
              + bearer.name().model()
              + "'s shaft cannot be worked out. Give the ring its pitch_diameter, or write pinion {"
              + " supported } if the pinion has bearings of its own.");
      return;
    }
    double force = meanLoad.getAsDouble() / (pinion.gain() * pinion.radius().getAsDouble());
    Term mean = Term.of("F", "Cubic mean of the force at the teeth", force, DisplayUnit.N);
    Pinion teeth = pinion.pinion().pinion();
    // A set's maker rates it by the force along the rack, with the push of the teeth allowed for.
    if (force > 0 && set) {
      sheet.put(radial(), force, Source.of(Method.GEARBOX_SELECTION), "F", mean);
    } else if (force > 0) {
      double angle = pressureAngle(teeth);
      sheet.put(
          radial(),
          force / Math.cos(angle),
          Source.PITCHLINE,
          "F / cos α",
          mean,
          Term.of("α", "Pressure angle", angle, DisplayUnit.DEG));
    }
    if (force > 0
        && teeth.toothing().orElse(null) instanceof Toothing.Involute involute
        && involute.helix() != 0) {
      sheet.put(
          axial(),
          force * Math.tan(involute.helix()),
          Source.of(Method.GEARBOX_SELECTION),
          "F · tan β",
          mean,
          Term.of("β", "Helix angle", involute.helix(), DisplayUnit.DEG));
    }
    checkRated(radial(), Rating.RADIAL_LOAD, set);
    checkRated(axial(), Rating.AXIAL_LOAD, set);
  }

  private void checkRated(ResultKind result, Rating rating, boolean set) {
    if (sheet.result(result).isPresent() && (!set || bearer.ratings().has(rating))) {
      sheet.check(
          result,
          limit(rating).orTry("write pinion { supported } if the pinion has bearings of its own"));
    }
  }

  private double pressureAngle(Pinion pinion) {
    if (pinion.toothing().orElse(null) instanceof Toothing.Involute involute) {
      return involute.transversePressureAngle();
    }
    return sheet.orDefault(pinion, Rating.PRESSURE_ANGLE, STEEPEST);
  }

  private void checkTable(TableLoad table) {
    RotaryLoad load = table.load();
    if (load.supported()) {
      sheet.ledger().use(Topic.SUPPORTED);
      explainSupported();
      return;
    }
    // A motor alone may be frameless, inside the table's own bearing, unless the text loads its
    // shaft.
    boolean loaded =
        load.radial().force() > 0
            || load.axial().force() > 0
            || Stream.of(Rating.RADIAL_LOAD, Rating.AXIAL_LOAD, Rating.RATED_MOMENT)
                .anyMatch(bearer.ratings()::has);
    if (bearer instanceof Motor && !loaded) {
      sheet.assume("the table has a bearing of its own, so the motor's does not carry it");
      return;
    }
    String otherwise = "write supported if other bearings carry the table";
    var loads = new BearingLoads(sheet, table, bearer, 0);
    loads.checkRadial(radial(), limit(Rating.RADIAL_LOAD).orTry(otherwise));
    loads.checkSwing(
        demand.cycle().peakSpeed(),
        demand.load().peak(LoadCycle.ACCELERATION),
        limit(Rating.RADIAL_LOAD));
    loads.checkAxial(axial(), limit(Rating.AXIAL_LOAD).orTry(otherwise));
    loads.checkMoment(Limit.of(bearer, Rating.RATED_MOMENT).orTry(otherwise));
  }

  private void explainSupported() {
    for (Rating rating :
        List.of(Rating.RADIAL_LOAD, Rating.AXIAL_LOAD, Rating.RATED_MOMENT, Rating.LOAD_SPEED)) {
      sheet
          .ledger()
          .explain(Place.of(bearer, rating), "other bearings take the loads on the shaft");
    }
  }

  /** A bearing that turns faster than it is rated for lasts as long only under a lower load. */
  private Limit limit(Rating rating) {
    Limit limit = Limit.of(bearer, rating);
    OptionalDouble ratedAt = bearer.rating(Rating.LOAD_SPEED);
    if (ratedAt.isEmpty() || limit.exact().isEmpty()) {
      return limit;
    }
    sheet.ledger().use(bearer, Rating.LOAD_SPEED);
    double speed = demand.cycle().movingSpeed() * shaft.gain();
    return speed <= ratedAt.getAsDouble()
        ? limit
        : limit.lowered(
            Math.cbrt(ratedAt.getAsDouble() / speed), "at " + DisplayUnit.RPM.show(speed));
  }

  private ResultKind radial() {
    return bearer instanceof Motor ? ResultKind.MOTOR_RADIAL_LOAD : ResultKind.GEARBOX_RADIAL_LOAD;
  }

  private ResultKind axial() {
    return bearer instanceof Motor ? ResultKind.MOTOR_AXIAL_LOAD : ResultKind.GEARBOX_AXIAL_LOAD;
  }
}
