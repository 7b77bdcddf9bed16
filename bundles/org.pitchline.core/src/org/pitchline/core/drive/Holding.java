package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.load.Demand;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** What it takes to hold a static load at rest: with the brake, and with the motor itself. */
public final class Holding {
  /** A brake must hold this many times the load. The figure is our own. */
  private static final double BRAKE_SAFETY = 2;

  private Holding() {}

  /** Writes the torques at the motor, where there is a static load. */
  static void write(Sheet sheet, Demand demand, Transmission transmission) {
    if (demand.staticLoad() > 0) {
      double atShaft = demand.staticLoad() / transmission.output().gain();
      sheet.put(
          ResultKind.HOLDING_TORQUE,
          atShaft / transmission.ratio(),
          Source.MECHANICS,
          "T / i",
          Term.of("T", "Largest torque at rest on the driven shaft", atShaft, DisplayUnit.NM),
          Term.of("i", "Ratio", transmission.ratio()));
    }
  }

  /** Checks the motor and its brake against the static load, or says what brake it needs. */
  public static void check(Sheet sheet, Train train, Optional<Motor> motor) {
    sheet
        .ledger()
        .explain(
            Topic.MOTOR.place(Rating.BRAKE_TORQUE),
            "the axis has neither a static load nor an emergency_stop");
    double holding = train.demand().staticLoad() / train.transmission().gain();
    if (holding == 0) {
      return;
    }
    double needed =
        sheet.put(
            ResultKind.BRAKE_TORQUE,
            BRAKE_SAFETY * holding,
            Source.PITCHLINE,
            "2 · Th",
            Term.of("Th", "Holding torque", holding, DisplayUnit.NM));
    if (motor.filter(found -> found.ratings().has(Rating.BRAKE_TORQUE)).isEmpty()) {
      sheet.report(
          FindingCode.NEEDS_BRAKE.at(
              Topic.AXIS.place(),
              "The load does not stay put by itself, and nothing here is self-locking. It pulls with "
                  + DisplayUnit.NM.show(holding)
                  + " at the motor, so the axis needs a brake of "
                  + DisplayUnit.NM.show(needed)
                  + "."));
    }
    if (motor.isPresent()) {
      sheet.check(ResultKind.BRAKE_TORQUE, Limit.of(motor.get(), Rating.BRAKE_TORQUE));
      warnOfOverload(sheet, motor.get(), holding);
    }
  }

  private static void warnOfOverload(Sheet sheet, Motor motor, double holding) {
    double continuous = motor.rating(Rating.RATED_TORQUE).orElse(holding);
    if (!Bound.AT_MOST.holds(holding, continuous)) {
      Finding finding =
          FindingCode.HOLDING_OVERLOAD.at(
              Topic.MOTOR.place(),
              "Holding the load takes "
                  + DisplayUnit.NM.show(holding)
                  + ", above "
                  + motor.name().model()
                  + "'s continuous "
                  + DisplayUnit.NM.show(continuous)
                  + ". It overheats in a long stand unless the brake takes over.");
      sheet.block(Obstacle.Kind.NO_RESERVE, sheet.report(finding), holding / continuous);
    }
  }
}
