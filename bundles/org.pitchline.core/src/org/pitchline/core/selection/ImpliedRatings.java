package org.pitchline.core.selection;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;

/** Turns the figures that some data sheets print into the ones that the checks use. */
final class ImpliedRatings {
  /** Data sheets round a motor's power to a class, so it may be this share of torque × speed. */
  private static final double ROUNDED = 0.9;

  private ImpliedRatings() {}

  /** Returns the figures of a block, with those that follow from them. */
  static Map<Rating, Double> of(Part part, Map<Rating, Double> block) {
    var all = new EnumMap<Rating, Double>(Rating.class);
    all.putAll(block);
    if (block.containsKey(Rating.PINION_PITCH_DIAMETER)) {
      all.put(Rating.TRAVEL, Math.PI * block.get(Rating.PINION_PITCH_DIAMETER));
    }
    if (block.containsKey(Rating.RATED_POWER)) {
      addFromPower(part, all);
    }
    return all;
  }

  private static void addFromPower(Part motor, Map<Rating, Double> all) {
    double power = all.get(Rating.RATED_POWER);
    Double torque = all.get(Rating.RATED_TORQUE);
    OptionalDouble speed =
        all.containsKey(Rating.RATED_SPEED)
            ? OptionalDouble.of(all.get(Rating.RATED_SPEED))
            : motor.rating(Rating.RATED_SPEED);
    if (torque == null) {
      speed.ifPresent(rated -> all.put(Rating.RATED_TORQUE, power / rated));
    } else if (speed.isEmpty()) {
      all.put(Rating.RATED_SPEED, power / torque);
    } else if (power < ROUNDED * torque * speed.getAsDouble()) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_PART,
          Topic.MOTOR.place(Rating.RATED_POWER),
          "The rated torque at the rated speed is "
              + DisplayUnit.W.show(torque * speed.getAsDouble())
              + ", well above the rated_power of "
              + DisplayUnit.W.show(power)
              + ". Check the three figures, or leave one out.");
    }
  }
}
