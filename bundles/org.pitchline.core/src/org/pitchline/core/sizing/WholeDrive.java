package org.pitchline.core.sizing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.Status;

/**
 * One way to drive an axis, with the figures by which a designer compares it with others.
 *
 * @param track the rack, ring or unit; empty where the load is driven directly
 * @param motor as it is ordered, so with its brake on a lifting axis
 * @param mostUsed the strength or speed check that is nearest to its limit
 * @param life the shortest in hours
 * @param current whether these are the parts that the axis has
 * @param remedies the changes that give an axis these parts
 */
public record WholeDrive(
    Optional<Part> track,
    Optional<Gearbox> gearbox,
    Optional<Motor> motor,
    Status status,
    Optional<Check> mostUsed,
    Optional<Measure> life,
    OptionalDouble inertiaRatio,
    boolean current,
    List<Remedy.UsePart> remedies) {
  /** Returns its parts, from the load to the motor. */
  public List<Part> parts() {
    return Stream.of(track, gearbox, motor).<Part>flatMap(Optional::stream).toList();
  }

  /** Returns the ratio of the gearbox or the unit. */
  public OptionalDouble ratio() {
    return reducer().map(part -> part.rating(Rating.RATIO)).orElse(OptionalDouble.empty());
  }

  /** Returns the motor's rated power in W. */
  public OptionalDouble power() {
    return motor.map(part -> part.rating(Rating.POWER)).orElse(OptionalDouble.empty());
  }

  /** Returns the mass in kg of the motor with its gearbox or unit, where both are known. */
  public OptionalDouble mass() {
    return sum(Rating.MASS);
  }

  /** Returns the price of the motor with its gearbox or unit, where both are known. */
  public OptionalDouble price() {
    return sum(Rating.PRICE);
  }

  private Optional<Part> reducer() {
    return gearbox.map(Part.class::cast).or(() -> track.filter(RingUnit.class::isInstance));
  }

  private OptionalDouble sum(Rating rating) {
    List<Part> parts = Stream.concat(reducer().stream(), motor.stream()).toList();
    return parts.isEmpty() || !parts.stream().allMatch(part -> part.ratings().has(rating))
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            parts.stream().mapToDouble(part -> part.rating(rating).getAsDouble()).sum());
  }
}
