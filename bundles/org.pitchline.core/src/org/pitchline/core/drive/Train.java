package org.pitchline.core.drive;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.pitchline.core.load.Demand;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Sheet;

/**
 * A mechanism with its gearbox: all that a motor has to drive.
 *
 * @param torqueLimit the most motor torque that gearbox and teeth carry, where it is known
 */
public record Train(
    Demand demand, Shaft shaft, Transmission transmission, OptionalDouble torqueLimit) {
  /**
   * Checks the gearbox on a shaft, and writes what follows for the motor's side.
   *
   * @param summaries reduces the duty for a torque, and may remember the answer
   */
  public static Train size(
      Sheet sheet,
      Output output,
      Shaft shaft,
      Optional<Gearbox> gearbox,
      Function<ShaftTorque, ShaftTorque.Summary> summaries) {
    Demand demand = output.demand();
    ShaftTorque torque = ShaftTorque.of(shaft, gearbox);
    OptionalDouble limit =
        shaft instanceof Shaft.ToPinion pinion ? pinion.torqueLimit() : OptionalDouble.empty();

    if (shaft instanceof Shaft.InUnit inUnit) {

      limit = Limit.of(inUnit.unit(), Rating.PEAK_TORQUE).safeBelow(Rating.RATED_TORQUE).passing();
    } else if (gearbox.isPresent()) {
      OptionalDouble own =
          new GearboxChecks(sheet, gearbox.get(), demand, shaft)
              .check(output.factors(), torque, summaries.apply(torque));
      if (own.isEmpty()) {
        sheet.doubt(
            ResultKind.MOTOR_TORQUE_LIMIT,
            Doubt.open("it leaves out the gearbox, whose peak torque is not known."));
      }
      limit = DoubleStream.concat(own.stream(), limit.stream()).min();
    }
    PositioningResults.write(sheet, shaft, gearbox);
    new AxisStiffness(sheet, shaft, gearbox).write(output);
    Transmission transmission = Transmission.of(reducer(shaft, gearbox), torque);
    transmission.describe(sheet);
    Holding.write(sheet, demand, transmission);
    return new Train(
        demand,
        shaft,
        transmission,
        limit.stream().map(atShaft -> torqueLimit(sheet, atShaft, transmission)).findFirst());
  }

  /**
   * An efficiency that is only assumed must not raise the limit, nor does the maker's for a unit.
   */
  private static double torqueLimit(Sheet sheet, double atShaft, Transmission transmission) {
    double efficiency =
        transmission
            .reducer()
            .filter(Gearbox.class::isInstance)
            .map(gearbox -> gearbox.rating(Rating.EFFICIENCY).orElse(1))
            .orElse(1.0);
    return sheet.put(
        ResultKind.MOTOR_TORQUE_LIMIT,
        atShaft / (transmission.ratio() * efficiency),
        Source.of(Method.GEARBOX_SELECTION),
        "T / (i · η)",
        Term.of(
            "T",
            "The lower of the gearbox's peak torque / Ks and the teeth's working torque",
            atShaft,
            DisplayUnit.NM),
        Term.of("i", "Ratio", transmission.ratio()),
        Term.of("η", "Efficiency, or 1 where it is only assumed", efficiency));
  }

  /** Returns what reduces the motor's speed: the unit, or else the gearbox. */
  public static Optional<Part> reducer(Shaft shaft, Optional<Gearbox> gearbox) {
    return shaft instanceof Shaft.InUnit inUnit
        ? Optional.of(inUnit.unit())
        : gearbox.map(Part.class::cast);
  }
}
