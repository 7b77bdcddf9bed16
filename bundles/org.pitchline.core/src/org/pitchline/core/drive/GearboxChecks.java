package org.pitchline.core.drive;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadModel;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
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
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Checks a gearbox by one maker's published method, which we apply to every vendor's. */
public final class GearboxChecks {
  /** The shock factor Ks up to each number of starts an hour. */
  private static final double[][] SHOCK = {
    {1000, 1}, {1500, 1.1}, {2000, 1.3}, {3000, 1.6}, {5000, 1.8}
  };

  /** The duty ratio above which running counts as continuous. The figure is our own. */
  private static final double CONTINUOUS = 0.6;

  private final Sheet sheet;
  private final Gearbox gearbox;
  private final Demand demand;
  private final Shaft shaft;

  /** Prepares to check a gearbox on a shaft. */
  public GearboxChecks(Sheet sheet, Gearbox gearbox, Demand demand, Shaft shaft) {
    this.sheet = sheet;
    this.gearbox = gearbox;
    this.demand = demand;
    this.shaft = shaft;
  }

  /** Refuses a gearbox whose own pinion does not run on the rack or ring. */
  public static void matchPinion(Gearbox gearbox, Optional<Shaft> shaft) {
    Optional<PartName> brought = gearbox.pinion().map(Pinion::name);
    Shaft.ToPinion driven = shaft.orElse(null) instanceof Shaft.ToPinion pinion ? pinion : null;
    if (brought.isPresent()
        && (driven == null || !driven.pinion().pinion().name().equals(brought.get()))) {
      String problem =
          driven == null
              ? "and this axis has no rack or ring that it matches."
              : "which does not match "
                  + driven.track().name()
                  + (driven.pinion().pinion().name().catalogued()
                      ? ": that takes " + driven.pinion().pinion().name() + "."
                      : ".");
      throw new InputException(
          FindingCode.PINION_MISMATCH,
          Topic.GEARBOX.place(),
          gearbox.name().model() + " comes with the pinion " + brought.get() + ", " + problem);
    }
  }

  /** Checks a reducer's input speeds, at so many input radians for each unit of the axis. */
  public static void speeds(Sheet sheet, Part reducer, Cycle cycle, double gain) {
    double ratio = reducer.rating(Rating.RATIO).orElseThrow();
    Term ratioTerm = Term.of("i", reducer, Rating.RATIO);
    sheet.put(
        ResultKind.GEARBOX_MEAN_SPEED,
        cycle.movingSpeed() * gain,
        Source.of(Method.GEARBOX_SELECTION),
        "i · n",
        ratioTerm,
        Term.of(
            "n",
            "Mean output speed while moving",
            cycle.movingSpeed() * gain / ratio,
            DisplayUnit.RPM));
    sheet.check(
        ResultKind.GEARBOX_MEAN_SPEED,
        Limit.of(reducer, Rating.RATED_SPEED).failsAbove(Rating.MAX_SPEED));
    sheet.put(
        ResultKind.GEARBOX_PEAK_SPEED,
        cycle.peakSpeed() * gain,
        Source.of(Method.GEARBOX_SELECTION),
        "i · n",
        ratioTerm,
        Term.of("n", "Top output speed", cycle.peakSpeed() * gain / ratio, DisplayUnit.RPM));
    sheet.check(
        ResultKind.GEARBOX_PEAK_SPEED,
        Limit.of(reducer, Rating.MAX_SPEED).safeBelow(Rating.RATED_SPEED));
  }

  /** Runs every check, and returns the output torque that a motor may apply, where it is known. */
  public OptionalDouble check(Factors factors, ShaftTorque torque, ShaftTorque.Summary summary) {
    Cycle cycle = demand.cycle();
    double shock = shockFactor(cycle);
    double factor = Math.max(factors.load(), shock);
    Term shockTerm = sheet.term("Ks", ResultKind.SHOCK_FACTOR);
    double turns = cycle.travel() * shaft.gain() / Quantity.TURN;
    sheet.put(
        ResultKind.GEARBOX_MEAN_TORQUE,
        summary.mean(),
        Source.of(Method.GEARBOX_SELECTION),
        "∛(S / u)",
        Term.of("S", "∫|n|·|T|³ dt, in turns and Nm", turns * Math.pow(summary.mean(), 3)),
        Term.of("u", "∫|n| dt, the output turns in one cycle", turns));
    sheet.check(
        ResultKind.GEARBOX_MEAN_TORQUE,
        Limit.of(gearbox, Rating.RATED_TORQUE).failsAbove(Rating.PEAK_TORQUE));
    sheet.put(
        ResultKind.GEARBOX_PEAK_TORQUE,
        factor * summary.peak(),
        Source.PITCHLINE,
        "max(fw, Ks) · T",
        factors.loadTerm(),
        shockTerm,
        Term.of("T", "Largest output torque", summary.peak(), DisplayUnit.NM));
    Limit peak =
        Limit.of(gearbox, Rating.PEAK_TORQUE)
            .safeBelow(Rating.RATED_TORQUE)
            .failsAbove(Rating.EMERGENCY_TORQUE);
    sheet.check(ResultKind.GEARBOX_PEAK_TORQUE, peak);
    demand.stop().ifPresent(stop -> emergency(stop, torque));
    speeds(sheet, gearbox, cycle, shaft.gain() * gearbox.rating(Rating.RATIO).orElseThrow());
    new ShaftLoads(sheet, gearbox, demand, shaft).check(summary::meanLoad);
    feedForce(factors);
    warnOfUnlistedTrack();
    gearbox.rating(Rating.RATED_LIFE).ifPresent(this::life);
    double dutyRatio = cycle.movingTime() / cycle.time();
    if (gearbox.intermittent() && !Bound.AT_MOST.holds(dutyRatio, CONTINUOUS)) {
      sheet.report(
          FindingCode.CONTINUOUS_RUNNING.at(
              Topic.GEARBOX.place(),
              "The duty ratio is "
                  + Numbers.percent(dutyRatio)
                  + ", above "
                  + Numbers.percent(CONTINUOUS)
                  + ", and "
                  + gearbox.listing().company()
                  + " advises against running "
                  + gearbox.name().model()
                  + " continuously. Add a dwell, or ask the vendor."));
    }
    return peak.passing().stream().map(limit -> limit / shock).findFirst();
  }

  private double shockFactor(Cycle cycle) {
    double starts = cycle.starts() * DisplayUnit.H.toSi(1) / cycle.time();
    int row = 0;
    while (row < SHOCK.length - 1 && !Bound.AT_MOST.holds(starts, SHOCK[row][0])) {
      row++;
    }
    if (!Bound.AT_MOST.holds(starts, SHOCK[row][0])) {
      sheet.report(
          FindingCode.FREQUENT_STARTS.at(
              Topic.GEARBOX.place(),
              "The duty has "
                  + Numbers.format(starts)
                  + " starts an hour, and the table of shock factors ends at "
                  + Numbers.format(SHOCK[row][0])
                  + ". Its last factor is used; ask the vendor."));
    }
    return sheet.put(
        ResultKind.SHOCK_FACTOR,
        SHOCK[row][1],
        Source.of(Method.GEARBOX_SELECTION),
        "from the table, at Z starts an hour",
        Term.of("Z", "Starts from rest in an hour", starts));
  }

  private void emergency(LoadModel.Instant stop, ShaftTorque torque) {
    double teeth = Math.abs(stop.total()) / torque.gain();
    double pinion = torque.pinionInertia() * torque.gain() * Math.abs(stop.acceleration());
    sheet.put(
        ResultKind.GEARBOX_EMERGENCY_TORQUE,
        teeth + pinion,
        Source.PITCHLINE,
        "Te + Tp",
        Term.of("Te", "Torque of the emergency stop", teeth, DisplayUnit.NM),
        Term.of("Tp", "Torque that stops the pinion", pinion, DisplayUnit.NM));
    sheet.check(
        ResultKind.GEARBOX_EMERGENCY_TORQUE,
        Limit.of(gearbox, Rating.EMERGENCY_TORQUE)
            .safeBelow(Rating.PEAK_TORQUE)
            .safeBelow(Rating.RATED_TORQUE));
  }

  /** That the pinion fits does not show that the housing clears another series, such as a ring. */
  private void warnOfUnlistedTrack() {
    Set<String> listed = gearbox.listing().guidance().listedFor();
    if (!listed.isEmpty()
        && shaft instanceof Shaft.ToPinion pinion
        && !listed.contains(pinion.track().listing().series())) {
      Finding finding =
          FindingCode.NOT_LISTED.at(
              Topic.GEARBOX.place(),
              gearbox.name().model()
                  + " is not listed for "
                  + pinion.track().name().model()
                  + ", only for the series "
                  + English.all(listed.stream().sorted().toList())
                  + ". Ask "
                  + gearbox.listing().company()
                  + " whether it fits.");
      sheet.block(Obstacle.Kind.UNKNOWN, sheet.report(finding), Obstacle.FAR);
    }
  }

  private void feedForce(Factors factors) {
    if (gearbox.ratings().has(Rating.FEED_FORCE)
        && shaft instanceof Shaft.ToPinion pinion
        && pinion.radius().isPresent()) {
      double force = demand.peak() / (pinion.gain() * pinion.radius().getAsDouble());
      sheet.put(
          ResultKind.FEED_FORCE,
          factors.load() * force,
          Source.of(Method.GEARBOX_SELECTION),
          "fw · F",
          factors.loadTerm(),
          Term.of("F", "Largest force at the teeth", force, DisplayUnit.N));
      sheet.check(ResultKind.FEED_FORCE, Limit.of(gearbox, Rating.FEED_FORCE));
    }
  }

  private void life(double rated) {
    sheet.put(
        ResultKind.GEARBOX_LIFE,
        rated,
        Source.of(gearbox, Rating.RATED_LIFE),
        "L0",
        Term.of("L0", gearbox, Rating.RATED_LIFE));
    sheet.doubt(
        ResultKind.GEARBOX_LIFE,
        Doubt.tooLow(
            "that is what its maker promises within the ratings, and no law is published for a lighter load."));
  }
}
