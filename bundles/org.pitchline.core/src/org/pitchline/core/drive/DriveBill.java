package org.pitchline.core.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.order.OrderLine;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.teeth.PinionOrder;

/** Buys the pinion, reducer and motor of an axis, whose order codes depend on each other. */
public record DriveBill(Catalog catalog, Sheet sheet, int drives) {
  private static final int RATIO_DIGITS = 7;

  /** Buys one of each part for each drive. */
  public void buy(Output output, Optional<Gearbox> gearbox, Optional<Motor> motor) {
    Shaft shaft = output.shaft().orElse(null);
    Optional<PinionOrder> pinion =
        shaft instanceof Shaft.ToPinion driven ? Optional.of(driven.pinion()) : Optional.empty();
    if (pinion.isPresent()) {
      sheet.ledger().use(Topic.PINION, Detail.GRADE, Detail.FINISH, Detail.LUBRICATOR);
    }
    if (pinion.isPresent() && gearbox.flatMap(Gearbox::pinion).isEmpty()) {
      buyPinion(pinion.get(), output.arrangement().isPresent());
      gearbox.ifPresent(box -> buyShaft(box, pinion.get().pinion()));
    }
    gearbox.ifPresent(
        box -> buyGearbox(box, pinion.filter(own -> box.pinion().isPresent()), motor));
    if (shaft instanceof Shaft.InUnit inUnit) {
      RingUnit unit = inUnit.unit();
      sheet.ledger().use(Topic.UNIT, Detail.COVER);
      OrderLine line =
          reducer(unit, unit.seat(), motor, List.of(new CodeField.Accessory(inUnit.cover())));
      buy(Category.UNIT, unit, line.with(inUnit.cover(), "with cover"));
    }
    motor.ifPresent(this::buyMotor);
  }

  /** Buys one part for each drive. */
  public void buy(Category category, Part part, OrderLine line) {
    sheet.ledger().use(part, Rating.MASS, Rating.PRICE);
    sheet.ledger().use(Topic.of(part.kind()), Detail.VENDOR, Detail.CODE);
    sheet.buy(line.buy(category, drives, part.rating(Rating.MASS), part.rating(Rating.PRICE)));
  }

  private void buyPinion(PinionOrder order, boolean withTrack) {
    OrderLine line =
        OrderLine.of(order.pinion(), order.code(catalog))
            .with(order.options())
            .note(withTrack ? "" : "its rack is not billed, because the axis has no stroke");
    buy(Category.PINION, order.pinion(), line);
  }

  /** No gearbox's output shaft is in the catalogue, so the shaft is ordered by the pinion's end. */
  private void buyShaft(Gearbox gearbox, Pinion pinion) {
    OptionalDouble bore = pinion.rating(Rating.SHAFT);
    sheet.buy(
        Purchase.unlisted(
            Category.PINION,
            drives,
            "made to order",
            "Shaft or adapter from "
                + gearbox.name().model()
                + " to "
                + pinion.name().model()
                + (bore.isPresent()
                    ? ", for its bore of " + DisplayUnit.MM.show(bore.getAsDouble())
                    : ""),
            (bore.isPresent() ? "" : "the pinion's bore is not known; ")
                + "not needed if the gearbox's own shaft fits the pinion"));
  }

  private void buyGearbox(Gearbox gearbox, Optional<PinionOrder> mounted, Optional<Motor> motor) {
    List<CodeField> options = mounted.map(PinionOrder::fields).orElse(List.of());
    OrderLine line = reducer(gearbox, gearbox.seat(), motor, options);
    buy(Category.GEARBOX, gearbox, line.with(mounted.map(PinionOrder::options).orElse("")));
  }

  private void buyMotor(Motor motor) {
    sheet.ledger().use(motor, Rating.POWER, Rating.VOLTAGE);
    OrderLine line = OrderLine.of(motor, catalog.orderCode(motor.listing()));
    buy(Category.MOTOR, motor, line.with(motor.hasBrake(), "with brake"));
  }

  /** Where the code does not say how the input is made, the line names the motor. */
  private OrderLine reducer(
      Part reducer, MotorSeat seat, Optional<Motor> motor, List<CodeField> options) {
    double ratio = reducer.rating(Rating.RATIO).orElseThrow();
    OptionalDouble shaft = motor.map(found -> found.shaft(seat)).orElse(OptionalDouble.empty());
    var fields = new ArrayList<CodeField>(options);
    fields.add(new CodeField.Ratio(ratio));
    fields.add(
        new CodeField.MotorFit(
            motor.flatMap(found -> found.flange(seat)).map(Motor.Flange::code), shaft));
    OrderCode code = catalog.orderCode(reducer.listing(), fields.toArray(new CodeField[0]));
    OrderLine line =
        OrderLine.of(reducer, code).with("ratio " + Numbers.format(ratio, RATIO_DIGITS));
    sheet.ledger().use(reducer, Rating.BORE);
    if (reducer.ratings().isUsers(Rating.BORE)) {
      line.with("input bore " + DisplayUnit.MM.show(reducer.rating(Rating.BORE).orElseThrow()))
          .note(reducer.published() ? "made to order" : "");
    }
    boolean toSuit = reducer.is(Trait.BUILT_TO_SUIT_MOTOR);
    boolean usersCode =
        seat.flangeFamily().isPresent() && !reducer.listing().codePattern().contains("{flange}");
    if (seat.flangeFamily().isPresent()) {
      sheet.ledger().use(Topic.MOTOR, Detail.FLANGE);
    }
    sheet
        .ledger()
        .explain(
            Topic.MOTOR.place(Detail.FLANGE),
            reducer.name().model() + " is not ordered by a flange code");
    if (motor.isEmpty()) {
      return line.note(toSuit ? "it is built to suit the motor, which is not chosen yet" : "");
    }
    line.with(
        toSuit || usersCode || code.open(),
        "with adapter for " + motor.get().name() + OrderLine.figures(motor.get()));
    reducer.rating(Rating.BORE).ifPresent(bore -> line.note(shaftNote(bore, shaft)));
    if (reducer.ratings().has(Rating.BORE)) {
      sheet.ledger().use(motor.get(), Rating.SHAFT);
    }
    return line;
  }

  private static String shaftNote(double bore, OptionalDouble shaft) {
    String standard = "the standard bore of " + DisplayUnit.MM.show(bore);
    if (shaft.isEmpty()) {
      return "the motor's shaft is not known: check it against " + standard;
    }
    return Bound.AT_MOST.holds(shaft.getAsDouble(), bore)
        ? ""
        : "made to order: the motor's shaft of "
            + DisplayUnit.MM.show(shaft.getAsDouble())
            + " is above "
            + standard;
  }
}
