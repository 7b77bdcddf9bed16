package org.pitchline.catalog.own;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PlainParts;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;

/** The identities that the figures of any part satisfy, and that a slip of a digit breaks. */
public final class PartAudit {
  /** Catalogues round power and torque, and name a motor by the nearest standard power. */
  private static final double PRODUCT_TOLERANCE = 0.1;

  private static final double WHOLE_TEETH = 0.1e-3;
  private static final double MOST_TEETH = 1e6;

  /** In each list, no figure is above a later one. */
  private static final List<List<Rating>> RISING =
      List.of(
          List.of(
              Rating.RATED_TORQUE,
              Rating.PEAK_TORQUE,
              Rating.STATIC_TORQUE,
              Rating.EMERGENCY_TORQUE),
          List.of(Rating.TORQUE_AT_MAX_SPEED, Rating.PEAK_TORQUE),
          List.of(Rating.RATED_FORCE, Rating.PEAK_FORCE, Rating.STATIC_FORCE),
          List.of(Rating.RATED_SPEED, Rating.MAX_SPEED),
          List.of(Rating.HOLE_DIAMETER, Rating.HOLE_PITCH),
          List.of(Rating.HOLE_HEIGHT, Rating.HEIGHT));

  private static final Set<Rating> MAY_BE_ZERO =
      EnumSet.of(
          Rating.PITCH_ERROR,
          Rating.JOINT_ERROR,
          Rating.INPUT_INERTIA,
          Rating.NO_LOAD_TORQUE,
          Rating.ANGULAR_ERROR,
          Rating.BACKLASH,
          Rating.PRICE);

  private final Part part;
  private final List<String> faults = new ArrayList<>();

  private PartAudit(Part part) {
    this.part = part;
  }

  /** Returns a sentence for each identity that a part breaks. */
  public static List<String> of(Part part) {
    var audit = new PartAudit(part);
    part.ratings().known().forEach(audit::range);
    audit.essentials();
    if (audit.faults.isEmpty()) {
      RISING.forEach(audit::rising);
      audit.identities();
    }
    return List.copyOf(audit.faults);
  }

  private void range(Rating rating) {
    double value = si(rating);
    boolean zeroWillDo =
        MAY_BE_ZERO.contains(rating) || rating == Rating.INERTIA && !(part instanceof Motor);
    if (!Double.isFinite(value) || value < 0 || value == 0 && !zeroWillDo) {
      faults.add(
          rating.keyword() + " must be above 0. Leave the cell empty if the figure is not known.");
    } else if (rating == Rating.EFFICIENCY && value > 1) {
      faults.add(
          shown(rating) + " is above 100 %. For per cent, head the column 'efficiency [%]'.");
    } else if (rating == Rating.OVERLOAD && value < 1) {
      faults.add(shown(rating) + " is under 1: it is the peak torque over the rated.");
    } else if ((rating == Rating.TEETH || rating == Rating.PINION_TEETH)
        && (value != Math.rint(value) || value > MOST_TEETH)) {
      faults.add(
          shown(rating) + " is not a whole number of up to " + Numbers.format(MOST_TEETH) + ".");
    }
  }

  /** Of a series whose ratios are published only as a range, the user names one. */
  private void essentials() {
    List<Rating> needed =
        switch (part.kind()) {
          case RING -> List.of(Rating.TEETH, Rating.PINION_TEETH);
          case GEARBOX ->
              part.ratings().has(Rating.LEAST_RATIO) ? List.of() : List.of(Rating.RATIO);
          default -> List.of();
        };
    needed.stream()
        .filter(rating -> !part.ratings().has(rating))
        .forEach(
            rating ->
                faults.add("A " + part.kind().keyword() + " needs its " + rating.keyword() + "."));
  }

  private void rising(List<Rating> order) {
    List<Rating> known = order.stream().filter(part.ratings()::has).toList();
    for (int i = 1; i < known.size(); i++) {
      if (si(known.get(i - 1)) > si(known.get(i))) {
        faults.add(shown(known.get(i - 1)) + " is above " + shown(known.get(i)) + ".");
      }
    }
  }

  private void identities() {
    if (part instanceof Motor) {
      product(Rating.POWER, Rating.RATED_TORQUE, Rating.RATED_SPEED);
      product(Rating.PEAK_TORQUE, Rating.RATED_TORQUE, Rating.OVERLOAD);
    } else if (part instanceof Ring ring) {
      PlainParts.conflict(ring).ifPresent(conflict -> faults.add(conflict.message()));
    } else if (part instanceof Rack rack) {
      rack.rating(Rating.TRAVEL).ifPresent(travel -> wholeTeeth("travel", travel));
      rack.lengths().forEach(length -> wholeTeeth("The length", length.size()));
    }
  }

  private void product(Rating result, Rating one, Rating other) {
    if (Stream.of(result, one, other).allMatch(part.ratings()::has)) {
      double expected = si(one) * si(other);
      if (Math.abs(si(result) / expected - 1) > PRODUCT_TOLERANCE) {
        faults.add(
            shown(result)
                + " is not "
                + shown(one)
                + " times "
                + shown(other)
                + ", which is "
                + result.unit().show(expected)
                + ".");
      }
    }
  }

  private void wholeTeeth(String what, double length) {
    double pitch = part.rating(Rating.PITCH).orElse(length);
    if (length <= 0) {
      faults.add(what + " must be above 0.");
    } else if (Math.abs(Math.max(1, Math.rint(length / pitch)) * pitch - length) > WHOLE_TEETH) {
      faults.add(
          what
              + " "
              + DisplayUnit.MM.show(length).text(6)
              + " is not a whole number of teeth at "
              + shown(Rating.PITCH)
              + ".");
    }
  }

  private double si(Rating rating) {
    return part.rating(rating).orElseThrow();
  }

  private String shown(Rating rating) {
    return rating.keyword() + " " + rating.unit().show(si(rating));
  }
}
