package org.pitchline.core.selection;

import java.util.Optional;
import org.pitchline.core.drive.MotorFigures;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;

/** One way to fill a slot of a drive. Options are told apart by identity, as keys of a memo. */
final class SlotOption {
  /** The slot stays empty. */
  static final SlotOption NONE = new SlotOption(Optional.empty(), false);

  private final Optional<Part> part;
  private final boolean trial;
  private final MotorFigures[] figures = new MotorFigures[2];

  private SlotOption(Optional<Part> part, boolean trial) {
    this.part = part;
    this.trial = trial;
  }

  /** Returns a part that the user asked for, by name or with {@code auto}. */
  static SlotOption of(Part part) {
    return new SlotOption(Optional.of(part), false);
  }

  /** Returns a part that is tried in place of the user's. */
  static SlotOption trial(Part part) {
    return new SlotOption(Optional.of(part), true);
  }

  Optional<Part> part() {
    return part;
  }

  boolean isTrial() {
    return trial;
  }

  /** Tells whether both are the same model at the same ratio, whatever the user's figures. */
  boolean isVariantOf(SlotOption other) {
    return part.isPresent()
        && other
            .part
            .filter(
                named ->
                    named.name().equals(part.get().name())
                        && named.rating(Rating.RATIO).equals(part.get().rating(Rating.RATIO)))
            .isPresent();
  }

  <P extends Part> Optional<P> as(Class<P> type) {
    return part.map(type::cast);
  }

  /** Returns the size by which {@code auto} ranks it; 0 for the empty option. */
  double size() {
    return part.map(PartOrder::size).orElse(0.0);
  }

  /** Returns a motor as it is ordered: with its brake, where the axis or the user asks for one. */
  Optional<Motor> fitted(boolean lifts) {
    return as(Motor.class)
        .map(
            motor ->
                lifts || motor.ratings().isUsers(Rating.BRAKE_TORQUE) ? motor.braked() : motor);
  }

  /** Returns the figures of the fitted motor, which are looked up once. */
  MotorFigures figures(boolean lifts) {
    int version = lifts ? 1 : 0;
    if (figures[version] == null) {
      figures[version] = MotorFigures.of(fitted(lifts).orElseThrow());
    }
    return figures[version];
  }
}
