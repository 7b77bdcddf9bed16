package org.pitchline.core.selection;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.spec.PartFigures;

/** Refuses a block that would turn a catalogue part into one that its vendor does not make. */
final class PartIdentity {
  /** Two sizes are the same within this share, which allows for the rounding of a print. */
  private static final double SAME = 5e-4;

  private static final int DIGITS = 6;
  private static final String ADVICE =
      " A block cannot change what a part is: choose another, or describe a special as a part of your own.";

  private PartIdentity() {}

  static boolean same(double one, double other) {
    return Math.abs(one - other) <= SAME * Math.abs(other);
  }

  /** Returns the figures that a block adds or replaces. One that repeats a size does neither. */
  static Map<Rating, Double> ratings(Part part, PartFigures figures) {
    Map<Rating, Double> given = ImpliedRatings.of(part, figures.ratings());
    if (!part.name().catalogued()) {
      return given;
    }
    for (Rating rating : part.kind().defining()) {
      if (given.containsKey(rating) && part.ratings().has(rating)) {
        keep(part, rating, given.remove(rating));
      }
    }
    if (given.containsKey(Rating.RATIO)) {
      checkRange(part, given.get(Rating.RATIO));
    }
    if (part instanceof Ring ring) {
      checkRing(ring, figures);
    } else if (part instanceof Rack rack) {
      figures.lengths().forEach(length -> checkLength(rack, length));
      if (lacksStock(rack, figures.lengths())) {
        throw refusal(
            rack,
            Topic.RACK.place(Detail.LENGTHS),
            " is sold only whole, and cut by the buyer. Add "
                + DisplayUnit.MM.show(rack.lengths().get(0).size())
                + " to its lengths.");
      }
      if (given.containsKey(Rating.TRAVEL)) {
        checkTravel(rack, given.get(Rating.TRAVEL));
      }
    }
    return given;
  }

  /** Refuses a flange code that is for another shaft than the motor's. */
  static void checkFlange(Part motor, Ratings ratings, Motor.Flange flange) {
    OptionalDouble shaft = ratings.get(Rating.SHAFT);
    if (shaft.isPresent()
        && !same(flange.shaft().orElse(shaft.getAsDouble()), shaft.getAsDouble())) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_PART,
          Topic.MOTOR.place(Detail.FLANGE),
          "The flange "
              + flange.code()
              + " is for a shaft of "
              + DisplayUnit.MM.show(flange.shaft().getAsDouble())
              + ", and "
              + motor.name().model()
              + "'s is "
              + DisplayUnit.MM.show(shaft.getAsDouble())
              + ".");
    }
  }

  /** Tells whether a rack comes in a length. */
  static boolean offers(Rack rack, double length) {
    return rack.lengths().stream().anyMatch(listed -> same(length, listed.size()));
  }

  /** Tells whether some lengths are all ones that the buyer cuts, with none to cut them from. */
  static boolean lacksStock(Rack rack, List<Double> sizes) {
    List<Rack.Length> chosen =
        rack.lengths().stream()
            .filter(listed -> sizes.stream().anyMatch(size -> same(size, listed.size())))
            .toList();
    return !chosen.isEmpty()
        && chosen.stream().allMatch(listed -> listed.supply() == Rack.Supply.CUSTOMER_CUT);
  }

  private static void keep(Part part, Rating rating, double given) {
    double listed = part.rating(rating).orElseThrow();
    if (!same(given, listed)) {
      throw refusal(
          part,
          Place.of(part, rating),
          " has "
              + rating.keyword()
              + " "
              + rating.unit().show(listed).text(DIGITS)
              + ", not "
              + rating.unit().show(given).text(DIGITS)
              + "."
              + ADVICE);
    }
  }

  private static void checkRange(Part part, double ratio) {
    double least = part.rating(Rating.LEAST_RATIO).orElse(ratio);
    double most = part.rating(Rating.MOST_RATIO).orElse(ratio);
    if (!Bound.AT_LEAST.holds(ratio, least) || !Bound.AT_MOST.holds(ratio, most)) {
      throw new InputException(
          FindingCode.RATIO_NOT_OFFERED,
          Topic.of(part.kind()).place(Rating.RATIO),
          part.name().model()
              + " does not come with ratio "
              + Numbers.format(ratio)
              + ": its series runs from "
              + Numbers.format(least)
              + " to "
              + Numbers.format(most)
              + ".");
    }
  }

  private static void checkRing(Ring ring, PartFigures figures) {
    if (figures.internal() && !ring.internal()) {
      throw refusal(
          ring,
          Topic.RING.place(Detail.INTERNAL),
          " has its teeth outside, so it cannot be internal. 'ring auto { internal }' finds one that is.");
    }
    if (figures.ratings().containsKey(Rating.SEGMENT) && ring.segments().isEmpty()) {
      throw refusal(
          ring, Place.of(ring, Rating.SEGMENT), " is one piece, with no segment." + ADVICE);
    }
  }

  /** A rack that leaves its pinion open still takes only one of whole teeth. */
  private static void checkTravel(Rack rack, double travel) {
    double pitch = rack.rating(Rating.PITCH).orElse(travel);
    double whole = Math.max(1, Math.rint(travel / pitch)) * pitch;
    if (!same(travel, whole)) {
      throw refusal(
          rack,
          Place.of(rack, Rating.TRAVEL),
          " has a pitch of "
              + DisplayUnit.MM.show(pitch).text(DIGITS)
              + ", so no pinion has a travel of "
              + DisplayUnit.MM.show(travel).text(DIGITS)
              + " on it. The nearest is "
              + DisplayUnit.MM.show(whole).text(DIGITS)
              + ".");
    }
  }

  private static void checkLength(Rack rack, double length) {
    if (!rack.lengths().isEmpty() && !offers(rack, length)) {
      List<Double> offered = rack.lengths().stream().map(Rack.Length::size).distinct().toList();
      throw refusal(
          rack,
          Topic.RACK.place(Detail.LENGTHS),
          " does not come in "
              + DisplayUnit.MM.show(length).text(DIGITS)
              + ", only in "
              + MessageParts.either(offered, DisplayUnit.MM)
              + ". Keep lengths to those, and list a piece that is cut under pieces.");
    }
  }

  private static InputException refusal(Part part, Place place, String words) {
    return new InputException(FindingCode.OPTION_NOT_OFFERED, place, part.name().model() + words);
  }
}
