package org.pitchline.core.teeth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;

/** The life of a roller pinion on its rack or ring, by its makers' method. */
public final class RollingLife {
  private RollingLife() {}

  /**
   * Writes the mean torque and the pinion's mean speed.
   *
   * @param arm turns the load into the torque that the life is rated by
   * @param gain the pinion's radians for each metre or radian of the axis
   */
  public static void means(Sheet sheet, Demand demand, double arm, double gain) {
    Cycle cycle = demand.cycle();
    double turns = cycle.travel() * gain / Quantity.TURN;
    double mean = demand.mean() * arm;
    sheet.put(
        ResultKind.MEAN_TORQUE,
        mean,
        Source.of(Method.ROLLER_SELECTION),
        "(S / u)^(3/10)",
        Term.of(
            "S", "∫|n|·|T|^(10/3) dt, in turns and Nm", turns * Math.pow(mean, LoadCycle.ROLLING)),
        Term.of("u", "∫|n| dt, the turns in one cycle", turns));
    sheet.put(
        ResultKind.MEAN_SPEED,
        cycle.meanSpeed() * gain,
        Source.of(Method.ROLLER_SELECTION),
        "u / tc",
        Term.of("u", "Turns in one cycle", cycle.travel() * gain, DisplayUnit.REV),
        Term.of("tc", "Cycle time, dwells included", cycle.time(), DisplayUnit.S));
  }

  /**
   * Writes Life = (U0 / Nm)·(T0 / (fd·fset·Tm))^(10/3) from the means on the sheet, where U0 is the
   * rated number of turns. No load or no motion gives an unlimited life.
   */
  public static void life(
      Sheet sheet, Requirements requirements, Part part, Term turns, Term torque, Term... factors) {
    derive(sheet, part, turns, torque, factors).put(sheet, ResultKind.LIFE);
    requirements.warnOfShort(ResultKind.LIFE, sheet, part);
  }

  /** Returns the same life without writing it. */
  public static Derived derive(Sheet sheet, Part part, Term turns, Term torque, Term... factors) {
    Term speed = sheet.term("Nm", ResultKind.MEAN_SPEED);
    Term mean = sheet.term("Tm", ResultKind.MEAN_TORQUE);
    var terms = new ArrayList<Term>(List.of(turns, speed, torque));
    var divisor = new StringBuilder();
    double load = mean.value().si();
    for (Term factor : factors) {
      terms.add(factor);
      divisor.append(factor.symbol()).append(" · ");
      load *= factor.value().si();
    }
    terms.add(mean);
    double life =
        load == 0 || speed.value().si() == 0
            ? Double.POSITIVE_INFINITY
            : turns.value().si()
                / speed.value().si()
                * Math.pow(torque.value().si() / load, LoadCycle.ROLLING);
    return new Derived(
        life,
        LifeLaws.source(sheet, Method.ROLLER_SELECTION, part),
        "(U0 / Nm) · (T0 / (" + divisor + "Tm))^(10/3)",
        terms);
  }

  /** Tells whether a part has the ratings for a life, and records an unknown check if not. */
  public static boolean rated(Sheet sheet, Part part, Rating... needed) {
    List<Rating> missing =
        Arrays.stream(needed).filter(rating -> !part.ratings().has(rating)).toList();
    sheet.ledger().use(part, needed);
    if (!missing.isEmpty()) {
      Finding finding =
          sheet.unknown(
              ResultKind.LIFE,
              Topic.of(part.kind()).place(),
              "The life of "
                  + part.name().model()
                  + " cannot be worked out. "
                  + MessageParts.ask(part, missing));
      sheet.block(Obstacle.Kind.UNKNOWN, finding, Obstacle.FAR);
    }
    return missing.isEmpty();
  }

  /** Returns fset as the term of the life formula. */
  public static Term mountingFactor(Alignment alignment) {
    return Term.of("fset", "Factor of the mounting class", alignment.level().lifeFactor());
  }

  /** Warns where the duty does not turn the pinion once, so that a few pins do all the work. */
  public static void warnOfShortStroke(Sheet sheet, Cycle cycle, double gain, boolean lubricator) {
    if (cycle.range() > 0 && !Bound.AT_LEAST.holds(cycle.range() * gain, Quantity.TURN)) {
      sheet.report(
          FindingCode.SHORT_STROKE.at(
              Topic.DUTY.place(),
              "The duty covers "
                  + sheet.show(ResultKind.DUTY_RANGE, cycle.range())
                  + ", less than one turn of the pinion ("
                  + sheet.show(ResultKind.DUTY_RANGE, Quantity.TURN / gain)
                  + "). A few pins carry every cycle, so the life is too hopeful"
                  + (lubricator ? ", and the lubricator does not feed." : ".")));
    }
  }
}
