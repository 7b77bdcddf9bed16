package org.pitchline.core.drive;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.English;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;

/** Checks that a motor can be fitted to its reducer: by its flange, and by its shaft. */
record MotorMount(Sheet sheet, Motor motor, Transmission drive) {
  private static final double BORE_MATCH = 0.01e-3;

  void check() {
    MotorSeat seat = drive.seat();
    motor
        .flange(seat)
        .filter(flange -> flange.family().isEmpty() && seat.flangeFamily().isPresent())
        .ifPresent(stated -> sheet.attempt(() -> madeFlange(stated, seat)));
    OptionalDouble shaft = motor.shaft(seat);
    boolean rated = motor.ratings().has(Rating.SHAFT);
    shaft.ifPresent(
        diameter ->
            sheet.put(
                ResultKind.SHAFT,
                diameter,
                rated ? Source.of(motor, Rating.SHAFT) : Source.DESIGNER,
                rated ? "as given" : "from the flange code"));
    sheet.ledger().explain(Place.of(motor, Rating.SHAFT), "no bore is known that it has to fit");
    if (!seat.bores().isEmpty()) {
      use(shaft);
      shaft.ifPresentOrElse(this::matchBore, this::unknownShaft);
    } else if (drive.reducer().filter(reducer -> reducer.ratings().has(Rating.BORE)).isPresent()) {
      use(shaft);
      sheet.ledger().use(reducer(), Rating.BORE);
      shaft.ifPresent(this::withinBore);
    }
  }

  private void use(OptionalDouble shaft) {
    sheet.ledger().use(motor, Rating.SHAFT);
    if (shaft.isPresent() && !motor.ratings().has(Rating.SHAFT)) {
      sheet.ledger().use(Topic.MOTOR, Detail.FLANGE);
    }
  }

  /** Refuses a flange that is not made for the reducer, or not the one listed for the motor. */
  private Motor.Flange madeFlange(Motor.Flange stated, MotorSeat seat) {
    Place place = Topic.MOTOR.place(Detail.FLANGE);
    if (stated.shaft().isEmpty()
        || !stated.bare() && seat.flanges().stream().noneMatch(stated.code()::startsWith)) {
      throw new InputException(
          FindingCode.OPTION_NOT_OFFERED,
          place,
          reducer().name().model()
              + " does not come with the flange "
              + stated.code()
              + ". Its codes have five characters, and begin with "
              + English.either(seat.flanges())
              + ", or with 000 for none.");
    }
    for (Motor.Flange listed : motor.flanges()) {
      if (seat.flangeFamily().equals(Optional.of(listed.family()))
          && !stated.bare()
          && !listed.code().equals(stated.code())) {
        throw new InputException(
            FindingCode.OPTION_NOT_OFFERED,
            place,
            motor.name().model()
                + " takes the flange "
                + listed.code()
                + " on "
                + reducer().name().model()
                + ", not "
                + stated.code()
                + ".");
      }
    }
    return stated;
  }

  private void unknownShaft() {
    if (motor.name().catalogued()) {
      sheet.unknown(
          ResultKind.SHAFT,
          Topic.MOTOR.place(),
          motor.name().model()
              + "'s shaft is not published, and "
              + takes()
              + ". "
              + MessageParts.ask(motor, List.of(Rating.SHAFT)));
    } else {
      sheet.assume("the motor's shaft fits, since none is given: " + takes());
    }
  }

  private void matchBore(double shaft) {
    double nearest =
        Collections.min(
            drive.seat().bores(), Comparator.comparingDouble(bore -> Math.abs(bore - shaft)));
    if (Math.abs(nearest - shaft) <= BORE_MATCH) {
      sheet.add(check(Status.PASS, shaft, nearest));
    } else {
      Check check = check(Status.FAIL, shaft, nearest);
      sheet.block(
          Obstacle.Kind.FAILED,
          sheet.add(check, named(shaft) + " does not fit: " + takes() + "."),
          check.utilisation().orElse(Obstacle.FAR));
    }
  }

  /**
   * A gearbox that is built to suit takes any shaft up to its bore, and a larger one on request.
   */
  private void withinBore(double shaft) {
    double bore = reducer().rating(Rating.BORE).orElseThrow();
    if (shaft <= bore + BORE_MATCH) {
      sheet.add(check(Status.PASS, shaft, bore));
    } else {
      String message =
          named(shaft)
              + " is above "
              + reducer().name().model()
              + "'s standard bore of "
              + DisplayUnit.MM.show(bore)
              + ". Take a larger gearbox, or ask for a larger input and give its bore in the gearbox's block.";
      sheet.block(
          Obstacle.Kind.UNKNOWN,
          sheet.add(check(Status.UNKNOWN, shaft, bore), message),
          shaft / bore);
    }
  }

  private static Check check(Status status, double shaft, double bore) {
    return new Check(
        ResultKind.SHAFT,
        false,
        status,
        Optional.of(DisplayUnit.MM.show(shaft)),
        status == Status.PASS || bore < shaft ? Bound.AT_MOST : Bound.AT_LEAST,
        Optional.of(DisplayUnit.MM.show(bore)),
        false,
        Topic.MOTOR.place());
  }

  private Part reducer() {
    return drive.reducer().orElseThrow();
  }

  private String named(double shaft) {
    return motor.name().model() + "'s shaft of " + DisplayUnit.MM.show(shaft);
  }

  private String takes() {
    return reducer().name().model()
        + " takes "
        + MessageParts.either(drive.seat().bores(), DisplayUnit.MM);
  }
}
