package org.pitchline.core.rack;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.arrangement.PinionFit;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.teeth.PinionOrder;

/**
 * A rack with the pinion that runs on it: its own, the gearbox's, or one that the user finds.
 *
 * @param supplier the gearbox that brings the pinion to a rack that has none
 * @param radius the pinion's travel for each radian, where it is known
 */
record RackDrive(Rack rack, Pinion pinion, Optional<Gearbox> supplier, OptionalDouble radius) {
  static RackDrive of(Rack rack, Optional<Gearbox> gearbox) {
    Optional<Gearbox> supplier =
        gearbox.filter(
            box ->
                rack.gearing().pinion().isEmpty()
                    && box.pinion().filter(pinion -> fits(rack, pinion)).isPresent());
    Pinion pinion =
        rack.gearing()
            .pinion()
            .or(() -> supplier.flatMap(Gearbox::pinion))
            .orElseGet(() -> PinionOrder.toSuit(rack, rack.meshPinion().map(Toothing.class::cast)));
    OptionalDouble travel =
        rack.ratings().has(Rating.TRAVEL)
            ? rack.rating(Rating.TRAVEL)
            : pinion.rating(Rating.TRAVEL);
    return new RackDrive(
        rack,
        pinion,
        supplier,
        travel.isPresent() ? OptionalDouble.of(travel.getAsDouble() / Quantity.TURN) : travel);
  }

  /** Tells whether this is a catalogue set whose gearbox is rated in place of the rack. */
  boolean ratedAsSet() {
    return rack.is(Trait.RATED_WITH_GEARBOX);
  }

  OptionalDouble outerDiameter() {
    return rack.ratings().has(Rating.PINION_DIAMETER) || pinion.toothing().isEmpty()
        ? rack.rating(Rating.PINION_DIAMETER)
        : OptionalDouble.of(pinion.toothing().get().outerDiameter());
  }

  /** Returns the limit on the peak force. The feed force of a set stands for its rack. */
  Limit workingLimit() {
    Limit own =
        Limit.of(rack, Rating.PEAK_FORCE)
            .safeBelow(Rating.RATED_FORCE)
            .failsAbove(Rating.STATIC_FORCE);
    return ratedAsSet()
        ? own.orElse(supplier.flatMap(box -> Limit.Figure.of(box, Rating.FEED_FORCE, 1)))
        : own;
  }

  /** Returns a force rating as a torque: the pinion's printed one, unless the user has a say. */
  Optional<Term> torque(String symbol, Rating force, Rating printed) {
    boolean users = rack.ratings().isUsers(force) || rack.ratings().isUsers(Rating.TRAVEL);
    if (!users && pinion.ratings().has(printed) && rack.gearing().pinion().isPresent()) {
      return Optional.of(Term.of(symbol, pinion, printed));
    }
    return rack.ratings().has(force) && radius.isPresent()
        ? Optional.of(
            new Term(
                symbol,
                force.label() + " at the pinion's radius",
                DisplayUnit.NM.show(rack.rating(force).getAsDouble() * radius.getAsDouble()),
                users,
                List.of(Place.of(rack, force))))
        : Optional.empty();
  }

  /** Returns where the pinion stands, as far as the rack's figures tell. */
  Optional<PinionFit> fit(String label) {
    if (radius.isEmpty() || outerDiameter().isEmpty()) {
      return Optional.empty();
    }
    double outer = outerDiameter().getAsDouble();
    double height = rack.rating(Rating.HEIGHT).orElse(0);
    double distance =
        rack.axisHeight()
            .orElse(
                pinion.toothing().orElse(null) instanceof Toothing.Involute involute
                    ? involute.mountingDistance(height)
                    : height + Math.min(radius.getAsDouble(), outer / 2));
    return Optional.of(
        new PinionFit(
            label,
            pinion.toothing().filter(teeth -> height > 0),
            pinion.body(),
            radius.getAsDouble(),
            outer,
            distance));
  }

  /** A vendor's rack takes only that vendor's pinion, and any must agree in pitch and travel. */
  private static boolean fits(Rack rack, Pinion pinion) {
    if (rack.published() && !rack.name().vendor().equals(pinion.name().vendor())) {
      return false;
    }
    double travel = pinion.rating(Rating.TRAVEL).orElseThrow();
    double pitch = travel / pinion.toothing().orElseThrow().teeth();
    return near(rack.rating(Rating.TRAVEL), travel) && near(rack.rating(Rating.PITCH), pitch);
  }

  private static boolean near(OptionalDouble given, double wanted) {
    return Math.abs(given.orElse(wanted) / wanted - 1) < 1e-3;
  }
}
