package org.pitchline.core.drive;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.Power;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;

/** What a train asks of any motor with one inertia. No load factor applies. */
public record MotorDuty(
    Train train,
    LoadCycle.Signal torque,
    double peak,
    double rms,
    double speed,
    Power power,
    OptionalDouble inertiaRatio,
    Optional<Doubt> doubt) {
  private static final Doubt NO_ROTOR =
      Doubt.tooLow(
          "it leaves out the motor's own inertia. Give inertia in the motor's block, from its data sheet.");
  private static final Doubt NO_RAMPS =
      Doubt.tooLow(
          "phases do not say how fast the speed changes, so it leaves out what the rotor takes. State the duty as moves.");

  /** Works out and writes the torques, the speed and the inertia at the motor. */
  public static MotorDuty of(Sheet sheet, Train train, OptionalDouble motorInertia) {
    Transmission drive = train.transmission();
    LoadCycle load = train.demand().load();
    if (train.shaft() instanceof Shaft.ToPinion pinion
        && drive.output().pinionInertia() == pinion.pinion().inertia()) {
      sheet.ledger().use(Topic.PINION.place(Rating.INERTIA));
    }
    LoadCycle.Signal torque = drive.motorTorque(motorInertia.orElse(0));
    double squares =
        load.integral(
            (speed, acceleration, direction, force) -> {
              double value = torque.at(speed, acceleration, direction, force);
              return value * value;
            });
    Term ratio = Term.of("i", "Ratio", drive.ratio());
    EmergencyStop.of(train.demand(), torque).ifPresent(stop -> stop.write(sheet));
    double peak = peak(sheet, drive, motorInertia.orElse(0), load.momentOfPeak(torque));
    double rms =
        sheet.put(
            ResultKind.MOTOR_RMS_TORQUE,
            Math.sqrt(squares / load.cycle().time()),
            Source.MECHANICS,
            "√(S / tc)",
            Term.of("S", "∫T² dt, in Nm and s", squares),
            Term.of("tc", "Cycle time, holding included", load.cycle().time(), DisplayUnit.S));
    double speed =
        sheet.put(
            ResultKind.MOTOR_PEAK_SPEED,
            load.cycle().peakSpeed() * drive.gain(),
            Source.MECHANICS,
            "i · n",
            ratio,
            Term.of(
                "n",
                "Top speed of the driven shaft",
                load.cycle().peakSpeed() * drive.output().gain(),
                DisplayUnit.RPM));
    sheet.put(
        ResultKind.TRAVEL_PER_MOTOR_REV,
        Quantity.TURN / drive.gain(),
        Source.MECHANICS,
        "s / i",
        new Term(
            "s",
            "Travel for one turn of the driven shaft",
            sheet.show(ResultKind.TRAVEL_PER_MOTOR_REV, Quantity.TURN / drive.output().gain()),
            false),
        ratio);
    Optional<Doubt> doubt = doubt(sheet, train, motorInertia);
    BrakingEnergy.write(sheet, load, torque, drive.gain(), doubt);
    return new MotorDuty(
        train,
        torque,
        peak,
        rms,
        speed,
        Power.of(load, torque, drive.gain()),
        inertiaRatio(sheet, train, motorInertia),
        doubt);
  }

  private static double peak(
      Sheet sheet, Transmission drive, double motorInertia, LoadCycle.Moment worst) {
    double output = worst.of(drive.output()::at);
    double flow = output * worst.direction();
    String throughReducer = flow > 0 ? "T / (i · η)" : flow < 0 ? "T · η / i" : "T / i";
    return sheet.put(
        ResultKind.MOTOR_PEAK_TORQUE,
        Math.abs(worst.of(drive.motorTorque(motorInertia))),
        Source.PITCHLINE,
        "|" + throughReducer + " + (Jm + Jg) · α + T0|",
        Term.of("T", "Torque on the driven shaft at the worst instant", output, DisplayUnit.NM),
        Term.of("i", "Ratio", drive.ratio()),
        Term.of("η", "Efficiency", drive.efficiency()),
        Term.of("Jm", "Inertia of the motor", motorInertia, DisplayUnit.KG_M2)
            .statedAt(Topic.MOTOR.place(Rating.INERTIA)),
        Term.of("Jg", "Inertia of the gearbox", drive.inertia(), DisplayUnit.KG_M2),
        Term.of(
            "α",
            "The motor's acceleration then",
            worst.acceleration() * drive.gain(),
            DisplayUnit.RAD_PER_S2),
        Term.of(
            "T0",
            "No-load torque, with the sign of the speed",
            worst.direction() * drive.noLoadTorque() + 0.0, // + 0.0 turns −0 into 0
            DisplayUnit.NM));
  }

  /** Without every inertia, the torques are too low: they can fail but not pass. */
  private static Optional<Doubt> doubt(Sheet sheet, Train train, OptionalDouble motorInertia) {
    Transmission drive = train.transmission();
    Optional<Doubt> reducer =
        drive
            .missingInertia()
            .map(
                rating ->
                    Doubt.tooLow(
                        "it leaves out the inertia of "
                            + drive.reducer().orElseThrow().name().model()
                            + ". "
                            + MessageParts.ask(drive.reducer().get(), List.of(rating))));
    Optional<Doubt> doubt = motorInertia.isEmpty() ? Optional.of(NO_ROTOR) : reducer;
    doubt.ifPresent(found -> sheet.doubt(ResultKind.MOTOR_EMERGENCY_TORQUE, found));
    if (doubt.isEmpty() && jumpsInSpeed(train.demand().cycle())) {
      doubt = Optional.of(NO_RAMPS);
    }
    if (doubt.isPresent()) {
      sheet.doubt(ResultKind.MOTOR_PEAK_TORQUE, doubt.get());
      sheet.doubt(ResultKind.MOTOR_RMS_TORQUE, doubt.get());
    }
    if (reducer.isPresent()) {
      sheet.doubt(ResultKind.REFLECTED_INERTIA, reducer.get());
      sheet.doubt(ResultKind.INERTIA_RATIO, reducer.get());
    }
    return doubt;
  }

  private static boolean jumpsInSpeed(Cycle cycle) {
    return cycle.phased()
        && cycle.stretches().stream()
                .filter(stretch -> stretch.samples().size() > 0)
                .mapToDouble(stretch -> stretch.samples().speed(0) + 0.0)
                .distinct()
                .count()
            > 1;
  }

  private static OptionalDouble inertiaRatio(
      Sheet sheet, Train train, OptionalDouble motorInertia) {
    if (train.demand().inertia().isEmpty()) {
      return OptionalDouble.empty();
    }
    Transmission drive = train.transmission();
    ShaftTorque output = drive.output();
    double atShaft =
        train.demand().inertia().getAsDouble() / (output.gain() * output.gain())
            + output.pinionInertia();
    double reflected =
        sheet.put(
            ResultKind.REFLECTED_INERTIA,
            atShaft / (drive.ratio() * drive.ratio()) + drive.inertia(),
            Source.of(Method.GEARBOX_SELECTION),
            "J / i² + Jg",
            Term.of(
                "J", "Inertia of load and pinion at the driven shaft", atShaft, DisplayUnit.KG_M2),
            Term.of("i", "Ratio", drive.ratio()),
            Term.of("Jg", "Inertia of the gearbox", drive.inertia(), DisplayUnit.KG_M2));
    return motorInertia.stream()
        .filter(own -> own > 0)
        .map(
            own ->
                sheet.put(
                    ResultKind.INERTIA_RATIO,
                    reflected / own,
                    Source.of(Method.GEARBOX_SELECTION),
                    "Jr / Jm",
                    sheet.term("Jr", ResultKind.REFLECTED_INERTIA),
                    Term.of("Jm", "Inertia of the motor", own, DisplayUnit.KG_M2)))
        .findFirst();
  }
}
