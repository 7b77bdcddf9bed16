package org.pitchline.core.load;

import java.util.ArrayList;
import java.util.Optional;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Step;
import org.pitchline.core.motion.Stretch;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Service;

/** Writes the results of a duty that need no part, in the words of a linear or a rotary axis. */
public enum LoadResults {
  LINEAR(
      ResultKind.PEAK_FORCE,
      ResultKind.EMERGENCY_FORCE,
      DisplayUnit.KG,
      DisplayUnit.M_PER_S2,
      DisplayUnit.N),
  ROTARY(
      ResultKind.PEAK_TORQUE,
      ResultKind.EMERGENCY_TORQUE,
      DisplayUnit.KG_M2,
      DisplayUnit.RAD_PER_S2,
      DisplayUnit.NM);

  private final ResultKind peak;
  private final ResultKind emergency;
  private final DisplayUnit inertiaUnit;
  private final DisplayUnit accelerationUnit;
  private final DisplayUnit loadUnit;

  LoadResults(
      ResultKind peak,
      ResultKind emergency,
      DisplayUnit inertiaUnit,
      DisplayUnit accelerationUnit,
      DisplayUnit loadUnit) {
    this.peak = peak;
    this.emergency = emergency;
    this.inertiaUnit = inertiaUnit;
    this.accelerationUnit = accelerationUnit;
    this.loadUnit = loadUnit;
  }

  /** Returns the unit of the load. */
  public DisplayUnit loadUnit() {
    return loadUnit;
  }

  /** Writes the times, speed and range of a duty, with notes on its steps. */
  public static void motion(Sheet sheet, Cycle cycle, Service service) {
    sheet.ledger().useWhole(Topic.DUTY.place());
    Term time = Term.of("tc", "Time of all steps", cycle.time(), DisplayUnit.S);
    sheet.put(ResultKind.CYCLE_TIME, cycle.time(), Source.MECHANICS, "Σ t", time);
    sheet.put(
        ResultKind.DUTY_RATIO,
        cycle.movingTime() / cycle.time(),
        Source.of(Method.GEARBOX_SELECTION),
        "tm / tc",
        Term.of("tm", "Time in motion", cycle.movingTime(), DisplayUnit.S),
        time);
    sheet.put(ResultKind.PEAK_SPEED, cycle.peakSpeed(), Source.MECHANICS, "max |v|");
    if (!cycle.phased()) {
      sheet.put(
          ResultKind.DUTY_RANGE,
          cycle.range(),
          Source.MECHANICS,
          "highest position − lowest position");
    }
    for (int i = 0; i < cycle.stretches().size(); i++) {
      Stretch stretch = cycle.stretches().get(i);
      Place place = Topic.DUTY.place().at(i);
      if (stretch.step() instanceof Step.Recorded recorded) {
        TraceResults.write(sheet, recorded, cycle.flawsOf(i), place);
      }
      noteShortMove(sheet, stretch, place);
    }
    service
        .stroke()
        .ifPresent(
            stroke ->
                sheet.input(
                    "s", "Stroke", stroke, sheet.show(ResultKind.DUTY_RANGE, stroke).unit()));
  }

  /** Checks that the duty stays within a range, which the words describe. */
  public static Optional<Finding> range(Sheet sheet, double available, Place place, String words) {
    sheet.result(ResultKind.DUTY_RANGE).ifPresent(range -> sheet.ledger().use(place));
    return sheet
        .result(ResultKind.DUTY_RANGE)
        .flatMap(
            range ->
                sheet.compare(
                    ResultKind.DUTY_RANGE,
                    Bound.AT_MOST,
                    available,
                    place,
                    () -> {
                      Measure limit = sheet.show(ResultKind.DUTY_RANGE, available);
                      int digits = MessageParts.digitsToTellApart(range.value(), limit);
                      return "The duty covers "
                          + range.value().text(digits)
                          + ", more than "
                          + words
                          + " of "
                          + limit.text(digits)
                          + ".";
                    }));
  }

  /** Writes the peak load and the load of an emergency stop. */
  public void loads(Sheet sheet, Demand demand, Factors factors, Source source, Service service) {
    sheet.ledger().use(Topic.EMERGENCY_STOP, Topic.BIAS);
    double value = factors.load() * demand.peak();
    if (demand.worst().isPresent()) {
      put(sheet, peak, value, source, demand.worst().get(), Optional.of(factors.loadTerm()));
    } else {
      sheet.put(
          peak,
          value,
          Source.of(Method.ROLLER_SELECTION),
          "fw · Q",
          factors.loadTerm(),
          Term.of("Q", "Largest load of a phase", demand.peak(), loadUnit));
    }
    if (demand.stop().isPresent()) {
      put(
          sheet,
          emergency,
          Math.abs(demand.stop().get().total()),
          Source.PITCHLINE,
          demand.stop().get(),
          Optional.empty());
    } else if (service.emergencyStop().isPresent()) {
      sheet.unknown(
          emergency,
          Topic.EMERGENCY_STOP.place(),
          "The emergency stop cannot be checked from phases alone. Give the axis its "
              + (this == LINEAR ? "mass." : "inertia."));
    } else {
      sheet.assume("no emergency_stop, so none is checked");
    }
  }

  /** Checks the loads against a part's working and static ratings. */
  public void check(Sheet sheet, Limit working, Limit standing) {
    sheet.check(peak, working);
    if (sheet.result(emergency).isPresent()) {
      sheet.check(emergency, standing.safeBelow(working.exact()).safeBelow(working.safe()));
    }
  }

  private void put(
      Sheet sheet,
      ResultKind result,
      double value,
      Source source,
      LoadModel.Instant instant,
      Optional<Term> factor) {
    boolean linear = this == LINEAR;
    String load = linear ? "F" : "T";
    var terms = new ArrayList<Term>();
    factor.ifPresent(terms::add);
    terms.add(
        Term.of(
            linear ? "m" : "J",
            linear
                ? "Mass on this drive, with payload and counterweight"
                : "Inertia, with payload and all that turns",
            instant.inertia(),
            inertiaUnit));
    terms.add(
        Term.of(
            linear ? "a" : "α",
            "Acceleration at the worst instant",
            instant.acceleration(),
            accelerationUnit));
    var formula = new StringBuilder(linear ? "|m · a" : "|J · α");
    if (instant.steady() != 0) {
      formula.append(" + ").append(load).append('s');
      terms.add(
          Term.of(
              load.concat("s"),
              linear
                  ? "Steady force: g·(m·sin θ − mc), bias and outside load"
                  : "Steady torque: bias and outside load",
              instant.steady(),
              loadUnit));
    }
    if (instant.drag() != 0) {
      formula.append(" + ").append(load).append('r');
      terms.add(
          Term.of(
              load.concat("r"),
              linear
                  ? "Resistance to the motion: μ·m·g·cos θ + Fc"
                  : "Resistance to the motion: friction and work torque",
              instant.drag(),
              loadUnit));
    }
    formula.append('|');
    if (instant.added() != 0) {
      formula.insert(0, '(').append(" + ").append(load).append("h)");
      terms.add(
          Term.of(
              load.concat("h"),
              linear ? "Held force, and the thrust of carried drives" : "Unbalance and held torque",
              instant.added(),
              loadUnit));
    }
    sheet.put(
        result,
        value,
        source,
        (factor.isPresent() ? formula.insert(0, "fw · ") : formula).toString(),
        terms.toArray(new Term[0]));
  }

  private static void noteShortMove(Sheet sheet, Stretch stretch, Place place) {
    if (stretch.step() instanceof Step.Move move) {
      double wanted =
          move.profile() instanceof Profile.Trapezoid trapezoid
              ? trapezoid.speed()
              : move.profile() instanceof Profile.JerkLimited limited ? limited.speed() : 0;
      if (!Bound.AT_LEAST.holds(stretch.peakSpeed(), wanted)) {
        sheet.report(
            FindingCode.SHORT_MOVE.at(
                place,
                "This move is too short to reach "
                    + sheet.show(ResultKind.PEAK_SPEED, wanted)
                    + ". It peaks at "
                    + sheet.show(ResultKind.PEAK_SPEED, stretch.peakSpeed())
                    + ", as a triangle at the same accelerations."));
      }
    }
  }
}
