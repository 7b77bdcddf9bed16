package org.pitchline.core.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.English;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.spec.PartFigures;

/**
 * Narrows the parts that {@code auto} may choose to those that a block asks for. Nothing in the
 * block is stamped on a part: each keeps the figures that its vendor gives.
 */
public final class PartFilter {
  /** How a part's figure must stand to the one in the block. */
  private enum Match {
    EXACTLY(""),
    AT_LEAST(" or more"),
    AT_MOST(" or less");

    private final String words;

    Match(String words) {
      this.words = words;
    }

    /** A size that other parts must fit is exact. Any other figure is the worst that will do. */
    static Match of(PartKind kind, Rating rating) {
      return switch (rating) {
        case RATIO,
            TRAVEL,
            PINION_PITCH_DIAMETER,
            PITCH,
            TEETH,
            PINION_TEETH,
            SEGMENT,
            SHAFT,
            VOLTAGE,
            HOLE_PITCH,
            HOLE_DIAMETER,
            HOLE_HEIGHT ->
            EXACTLY;
        case PITCH_ERROR,
            JOINT_ERROR,
            ANGULAR_ERROR,
            BACKLASH,
            NO_LOAD_TORQUE,
            MIN_INDEX_TIME,
            INPUT_INERTIA,
            MASS,
            PRICE ->
            AT_MOST;
        // A heavy rotor is asked for on purpose, to lower the inertia ratio.
        case INERTIA -> kind == PartKind.MOTOR ? AT_LEAST : AT_MOST;
        default -> AT_LEAST;
      };
    }

    boolean holds(double published, double wanted) {
      return switch (this) {
        case EXACTLY -> PartIdentity.same(wanted, published);
        case AT_LEAST -> Bound.AT_LEAST.holds(published, wanted);
        case AT_MOST -> Bound.AT_MOST.holds(published, wanted);
      };
    }
  }

  private final PartKind kind;
  private final Topic topic;
  private List<Part> left;
  private final List<String> met = new ArrayList<>();

  private PartFilter(PartKind kind, List<Part> parts) {
    this.kind = kind;
    this.topic = Topic.of(kind);
    this.left = parts;
  }

  /** Keeps the parts that meet a block, in their order, and refuses a block that none meets. */
  public static List<Part> narrow(PartKind kind, List<Part> parts, PartFigures block) {
    if (block.equals(PartFigures.NONE)) {
      return parts;
    }
    var filter = new PartFilter(kind, parts);
    filter.options(block);
    for (Rating rating : kind.ratings()) {
      if (block.ratings().containsKey(rating)) {
        filter.figure(rating, block.ratings().get(rating));
      }
    }
    return filter.left;
  }

  private void options(PartFigures block) {
    if (block.code().isPresent() || block.mesh().isPresent()) {
      Detail detail = block.code().isPresent() ? Detail.CODE : Detail.MESH;
      throw refusal(
          topic.place(detail),
          detail.keyword()
              + " describes one part, so it does not go with auto. Name the part, or leave it out.");
    }
    block
        .vendor()
        .ifPresent(vendor -> keep(Detail.VENDOR, "vendor " + vendor, part -> soldBy(part, vendor)));
    if (block.internal()) {
      keep(Detail.INTERNAL, "internal teeth", part -> ((Ring) part).internal());
    }
    block
        .flange()
        .ifPresent(
            code ->
                keep(
                    Detail.FLANGE,
                    "flange " + code,
                    part ->
                        ((Motor) part)
                            .flanges().stream().anyMatch(flange -> flange.code().equals(code))));
    for (double length : block.lengths()) {
      keep(
          Detail.LENGTHS,
          "a length of " + DisplayUnit.MM.show(length),
          part -> PartIdentity.offers((Rack) part, length));
    }
    if (!block.lengths().isEmpty()) {
      keep(
          Detail.LENGTHS,
          "such lengths ready cut",
          part -> !PartIdentity.lacksStock((Rack) part, block.lengths()));
      left =
          left.stream()
              .<Part>map(part -> UserTracks.inLengths((Rack) part, block.lengths()))
              .toList();
    }
    if (block.ratings().containsKey(Rating.BRAKE_TORQUE)) {
      left = left.stream().<Part>map(part -> ((Motor) part).braked()).toList();
    }
  }

  private static boolean soldBy(Part part, String vendor) {
    return vendor.equalsIgnoreCase(part.name().vendor())
        || vendor.equalsIgnoreCase(part.listing().company());
  }

  private void keep(Detail option, String wish, Predicate<Part> test) {
    keep(topic.place(option), wish, test, () -> "");
  }

  private void keep(Place place, String wish, Predicate<Part> test, Supplier<String> help) {
    List<Part> kept = left.stream().filter(test).toList();
    if (kept.isEmpty()) {
      String among = met.isEmpty() ? "" : " with " + English.all(met);
      throw refusal(
          place,
          "No " + kind.keyword() + among + " that auto can choose has " + wish + "." + help.get());
    }
    left = kept;
    met.add(wish);
  }

  private void figure(Rating rating, double wanted) {
    Match match = Match.of(kind, rating);
    keep(
        topic.place(rating),
        rating.keyword() + " " + rating.unit().show(wanted) + match.words,
        part -> published(part, rating).stream().anyMatch(figure -> match.holds(figure, wanted)),
        () -> nearest(rating, wanted));
  }

  private String nearest(Rating rating, double wanted) {
    List<Double> figures =
        left.stream()
            .flatMap(part -> published(part, rating).stream().boxed())
            .distinct()
            .sorted()
            .toList();
    if (figures.isEmpty()) {
      return " None publishes it. Under auto a figure narrows the choice: to supply one, name the part.";
    }
    int above = (int) figures.stream().filter(figure -> figure < wanted).count();
    List<Double> around =
        figures.subList(Math.max(0, above - 1), Math.min(figures.size(), above + 1));
    return " The nearest is " + MessageParts.either(around, rating.unit()) + ".";
  }

  /** Returns what a part is sure to have of a rating, also where its vendor puts it another way. */
  private static OptionalDouble published(Part part, Rating rating) {
    if (part.ratings().has(rating)) {
      return part.rating(rating);
    }
    if (part instanceof IndexUnit unit) {
      return switch (rating) {
        case RATED_TORQUE -> unit.torque().least();
        case MAX_INERTIA -> unit.inertia().least();
        default -> OptionalDouble.empty();
      };
    }
    if (rating == Rating.RATED_POWER) {
      return part.rating(Rating.POWER);
    }
    if (rating == Rating.PINION_PITCH_DIAMETER) {
      return part.rating(Rating.TRAVEL).stream().map(travel -> travel / Math.PI).findFirst();
    }
    if (rating == Rating.OVERLOAD && part.ratings().has(Rating.RATED_TORQUE)) {
      double rated = part.rating(Rating.RATED_TORQUE).getAsDouble();
      return part.rating(Rating.PEAK_TORQUE).stream().map(peak -> peak / rated).findFirst();
    }
    return rating == Rating.MAX_LINE_SPEED
        ? part.rating(Rating.PROVEN_LINE_SPEED)
        : OptionalDouble.empty();
  }

  private InputException refusal(Place place, String message) {
    FindingCode code =
        place.equals(topic.place(Rating.RATIO))
            ? FindingCode.RATIO_NOT_OFFERED
            : FindingCode.OPTION_NOT_OFFERED;
    return new InputException(code, place, message);
  }
}
