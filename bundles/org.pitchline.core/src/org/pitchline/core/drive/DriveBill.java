package org.pitchline.core.drive;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Finish;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Grade;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.MotorSeat;
import org.pitchline.core.part.OrderCode;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.teeth.Make;
import org.pitchline.core.teeth.Pieces;
import org.pitchline.core.teeth.PinionOrder;

/** Buys the pinion, reducer and motor of an axis, whose order codes depend on each other. */
public record DriveBill(Catalog catalog, Sheet sheet, int drives) {
  /** Buys one of each part for each drive. */
  public void buy(Output output, Optional<Gearbox> gearbox, Optional<Motor> motor) {
    Optional<Shaft> shaft = output.shaft();
    Optional<PinionOrder> pinion =
        shaft.orElse(null) instanceof Shaft.ToPinion driven
            ? Optional.of(driven.pinion())
            : Optional.empty();
    if (pinion.isPresent() && gearbox.flatMap(Gearbox::pinion).isEmpty()) {
      OrderCode code = pinion.get().code(catalog);
      String gap =
          output.arrangement().isEmpty()
              ? "its rack is not billed, because the axis has no stroke"
              : "";
      buy(
          Category.PINION,
          pinion.get().pinion(),
          new OrderCode(code.text(), Pieces.notes(code.note(), gap)),
          pinion.get().lubricator() ? ", with lubricator" : "");
    }
    if (gearbox.isPresent()) {
      CodeField make =
          pinion.map(PinionOrder::make).orElse(new Make(Grade.STANDARD, Finish.BLACK)).field();
      boolean lubricator =
          gearbox.get().pinion().isPresent() && pinion.filter(PinionOrder::lubricator).isPresent();
      buyReducer(
          Category.GEARBOX,
          gearbox.get(),
          make,
          fit(gearbox.get().seat(), motor),
          lubricator,
          ", with lubricator");
    }
    if (shaft.orElse(null) instanceof Shaft.InUnit inUnit) {
      buyReducer(
          Category.UNIT,
          inUnit.unit(),
          new Make(Grade.STANDARD, Finish.BLACK).field(),
          fit(inUnit.unit().seat(), motor),
          inUnit.cover(),
          ", with cover");
    }
    motor.ifPresent(found -> buy(Category.MOTOR, found, catalog.orderCode(found.listing()), ""));
  }

  /** Buys one part for each drive. */
  public void buy(Category category, Part part, OrderCode code, String detail) {
    sheet.buy(
        new Purchase(
            category,
            drives,
            part.listing().company(),
            code.text(),
            part.listing().description() + detail,
            part.rating(Rating.MASS),
            part.rating(Rating.PRICE),
            code.note()));
  }

  private void buyReducer(
      Category category,
      Part reducer,
      CodeField make,
      CodeField motor,
      boolean accessory,
      String accessoryWords) {
    double ratio = reducer.rating(Rating.RATIO).orElseThrow();
    OrderCode code =
        catalog.orderCode(
            reducer.listing(),
            new CodeField.Ratio(ratio),
            make,
            motor,
            new CodeField.Accessory(accessory));
    buy(
        category,
        reducer,
        code,
        ", ratio " + Numbers.format(ratio) + (accessory ? accessoryWords : ""));
  }

  private static CodeField fit(MotorSeat seat, Optional<Motor> motor) {
    return new CodeField.MotorFit(
        motor.flatMap(found -> found.flange(seat)).map(Motor.Flange::code),
        motor.map(found -> MotorChecks.shaft(found, seat)).orElse(OptionalDouble.empty()));
  }
}
