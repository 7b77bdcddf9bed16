package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.sheet.Sheet;

/**
 * All that lies between the motor and the shaft.
 *
 * @param reducer the gearbox or unit; empty where the motor drives the shaft directly
 * @param inertia at the input, without what the load's own inertia already holds
 * @param missingInertia the rating that a catalogue reducer lacks, so that torques are too low
 */
public record Transmission(
    Optional<Part> reducer,
    ShaftTorque output,
    double ratio,
    double efficiency,
    double inertia,
    Optional<Rating> missingInertia,
    double noLoadTorque) {
  /** A catalogue reducer with no published efficiency is taken to have this. The figure is ours. */
  private static final double ASSUMED_EFFICIENCY = 0.8;

  /** Gathers the figures of a reducer, with our defaults for those that it lacks. */
  public static Transmission of(Optional<Part> reducer, ShaftTorque output) {
    if (reducer.isEmpty()) {
      return new Transmission(reducer, output, 1, 1, 0, Optional.empty(), 0);
    }
    Part part = reducer.get();
    boolean listed = part.name().catalogued();
    double ratio = part.rating(Rating.RATIO).orElseThrow();
    Rating inertia = inertiaRating(part);
    double counted =
        part instanceof RingUnit ? part.rating(Rating.INERTIA).orElse(0) / (ratio * ratio) : 0;
    return new Transmission(
        reducer,
        output,
        ratio,
        part.rating(Rating.EFFICIENCY).orElse(listed ? ASSUMED_EFFICIENCY : 1),
        Math.max(0, part.rating(inertia).orElse(0) - counted),
        Optional.of(inertia).filter(rating -> listed && !part.ratings().has(rating)),
        part.rating(Rating.NO_LOAD_TORQUE).orElse(0));
  }

  private static Rating inertiaRating(Part reducer) {
    return reducer instanceof RingUnit ? Rating.INPUT_INERTIA : Rating.INERTIA;
  }

  /** Records the use of the reducer's figures, and the defaults as assumptions. */
  void describe(Sheet sheet) {
    reducer.ifPresent(
        part -> {
          sheet.ledger().use(part, Rating.RATIO);
          sheet.orDefault(part, Rating.EFFICIENCY, efficiency);
          sheet.orDefault(part, inertiaRating(part), 0);
          sheet.orDefault(part, Rating.NO_LOAD_TORQUE, 0);
          if (ratio < 1) {
            warnOfStepUp(sheet, part, ratio);
          }
        });
  }

  /** Returns the same transmission at another ratio. */
  public Transmission withRatio(double other) {
    return new Transmission(
        reducer, output, other, efficiency, inertia, missingInertia, noLoadTorque);
  }

  /** Some data sheets print a reduction of five to one as 1/5. */
  private static void warnOfStepUp(Sheet sheet, Part reducer, double ratio) {
    Place place = Place.of(reducer, Rating.RATIO);
    sheet.report(
        FindingCode.STEP_UP_RATIO.at(
            place,
            "Ratio "
                + Numbers.format(ratio)
                + " makes the output turn faster than the motor. A ratio is input turns per output"
                + " turn, so a reduction of "
                + Numbers.format(1 / ratio)
                + " to 1 is ratio "
                + Numbers.format(1 / ratio)
                + ".",
            new Remedy.SetRatio(reducer.kind(), 1 / ratio)));
  }

  /** Returns the motor's radians for each metre or radian of the axis. */
  public double gain() {
    return output.gain() * ratio;
  }

  /** Returns where the motor is fitted. */
  public MotorSeat seat() {
    Part part = reducer.orElse(null);
    return part instanceof Gearbox gearbox
        ? gearbox.seat()
        : part instanceof RingUnit unit ? unit.seat() : MotorSeat.UNKNOWN;
  }

  /** Returns the torque of a motor with this inertia. Losses work against the flow of power. */
  public LoadCycle.Signal motorTorque(double motorInertia) {
    double accelerated = (motorInertia + inertia) * gain();
    return (speed, acceleration, direction, load) -> {
      double torque = output.at(speed, acceleration, direction, load);
      double flow = torque * direction;
      double losses = flow > 0 ? 1 / efficiency : flow < 0 ? efficiency : 1;
      return torque * losses / ratio + accelerated * acceleration + direction * noLoadTorque;
    };
  }
}
