package org.pitchline.core.selection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.listing.Trait;

/** The order in which {@code auto} tries the parts of a catalogue. The rules are our own. */
public final class PartOrder {

  private PartOrder() {}

  /** Returns the parts of a kind, from one vendor or all, with the first choice first. */
  public static List<Part> of(
      Catalog catalog, PartKind kind, Optional<String> vendor, ToDoubleFunction<Part> mass) {
    record Ranked(Part part, double size, double within, double ratio) {}
    return catalog.parts(kind).stream()
        .filter(part -> part.listing().guidance().current())
        .filter(part -> vendor.isEmpty() || vendor.get().equalsIgnoreCase(part.name().vendor()))
        .map(
            part ->
                new Ranked(
                    part, size(part), within(part, mass), part.rating(Rating.RATIO).orElse(0)))
        .sorted(
            Comparator.comparingDouble(Ranked::size)
                .thenComparingDouble(Ranked::within)
                .thenComparingDouble(ranked -> -ranked.ratio())
                .thenComparing(ranked -> ranked.part().name().model())
                .thenComparing(ranked -> ranked.part().name().vendor()))
        .map(Ranked::part)
        .toList();
  }

  /**
   * Returns the ratio that has to be written beside a part's name, where the name leaves it open.
   */
  public static OptionalDouble openRatio(Catalog catalog, Part part) {
    return part.name().catalogued() && catalog.variants(part.kind(), part.name()).size() == 1
        ? OptionalDouble.empty()
        : part.rating(Rating.RATIO);
  }

  /** Returns what "smaller" means for a part: its pitch, its power or its mass. */
  static double size(Part part) {
    OptionalDouble size =
        switch (part.kind()) {
          // A rack with no rating or life of its own comes after all that have them.
          case RACK ->
              part.is(Trait.RATED_WITH_GEARBOX)
                  ? OptionalDouble.empty()
                  : part.rating(Rating.PITCH);
          case RING, PINION -> part.rating(Rating.PITCH);
          case RING_UNIT ->
              ((RingUnit) part)
                  .ring()
                  .map(ring -> ring.rating(Rating.PITCH))
                  .orElse(OptionalDouble.empty());
          case MOTOR -> power(part);
          case GEARBOX, INDEX_UNIT -> part.rating(Rating.MASS);
        };
    return size.orElse(Double.MAX_VALUE);
  }

  private static double within(Part part, ToDoubleFunction<Part> mass) {
    return switch (part.kind()) {
      case RACK -> part.listing().guidance().rank();
      case RING, RING_UNIT -> mass.applyAsDouble(part);

      case MOTOR -> part.rating(Rating.MASS).orElse(Double.MAX_VALUE);
      default -> 0;
    };
  }

  private static OptionalDouble power(Part motor) {
    if (motor.ratings().has(Rating.POWER) || !motor.ratings().has(Rating.RATED_SPEED)) {
      return motor.rating(Rating.POWER);
    }
    return motor.rating(Rating.RATED_TORQUE).stream()
        .map(torque -> torque * motor.rating(Rating.RATED_SPEED).getAsDouble())
        .findFirst();
  }

  /** Returns how far apart the ratios of two parts are; 0 for parts that have none. */
  static double ratioGap(Part one, Part other) {
    return Math.abs(
        Math.log(one.rating(Rating.RATIO).orElse(1) / other.rating(Rating.RATIO).orElse(1)));
  }
}
