package org.pitchline.core.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.PlainParts;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.English;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;

/** Makes parts of what the user writes: their own, or a catalogue's with their figures over it. */
public final class UserParts {
  private UserParts() {}

  /** Returns the part that a user names, which is not left to {@code auto}. */
  public static Part named(Catalog catalog, PartKind kind, PartSpec spec, String owner) {
    if (spec.choice() instanceof PartChoice.Catalogued listed) {
      return withFigures(
          variant(catalog.variants(kind, listed.name()), spec.figures()), spec.figures());
    }
    String name = ((PartChoice.Own) spec.choice()).name();
    return withFigures(
        blank(kind, name.isEmpty() ? owner + " " + kind.keyword() : name), spec.figures());
  }

  /** Picks the variant with the ratio that the user gives, and refuses one that none has. */
  private static Part variant(List<Part> variants, PartFigures figures) {
    Double ratio = figures.ratings().get(Rating.RATIO);
    List<Part> matching =
        variants.stream()
            .filter(
                part ->
                    ratio == null
                        || PartIdentity.same(ratio, part.rating(Rating.RATIO).orElse(ratio)))
            .toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    Part first = variants.get(0);
    String offered =
        MessageParts.either(
            variants.stream()
                .flatMap(part -> part.rating(Rating.RATIO).stream().boxed())
                .sorted()
                .toList(),
            DisplayUnit.NONE);
    throw new InputException(
        FindingCode.RATIO_NOT_OFFERED,
        Topic.of(first.kind()).place(Rating.RATIO),
        first.name().model()
            + (ratio == null
                ? " needs a ratio: "
                : " does not come with ratio " + Numbers.format(ratio) + ", only with ")
            + offered
            + ".");
  }

  /** Lays the user's figures over a part, as far as they leave it the part that it is. */
  public static Part withFigures(Part part, PartFigures figures) {
    Ratings ratings = part.ratings().overriddenBy(PartIdentity.ratings(part, figures));
    Listing listing = listing(part, part.listing(), figures, ratings);
    if (part instanceof Rack rack) {
      return UserTracks.rack(rack, listing, ratings, figures);
    }
    if (part instanceof Ring ring) {
      require(ring, ratings, Rating.TEETH, Rating.PINION_TEETH);
      return UserTracks.ring(ring, listing, ratings, figures.internal());
    }
    if (part instanceof Motor motor) {
      return motor(motor, listing, ratings, figures);
    }
    if (part instanceof IndexUnit unit) {
      return new IndexUnit(
          listing, ratings, unit.stations(), unit.torque(), unit.inertia(), unit.conditions());
    }
    require(part, ratings, Rating.RATIO);
    if (part instanceof RingUnit unit) {
      return new RingUnit(listing, ratings, unit.angle(), unit.ring(), unit.bearing(), unit.seat());
    }
    var gearbox = (Gearbox) part;
    return new Gearbox(
        listing,
        ratings,
        gearbox.pinion(),
        gearbox.seat(),
        gearbox.combined(),
        gearbox.intermittent());
  }

  /** The user's flange code goes before the published ones, which it is checked against later. */
  private static Motor motor(Motor motor, Listing listing, Ratings ratings, PartFigures figures) {
    var flanges = new ArrayList<Motor.Flange>();
    figures.flange().ifPresent(code -> flanges.add(new Motor.Flange("", code)));
    flanges.forEach(flange -> PartIdentity.checkFlange(motor, ratings, flange));
    flanges.addAll(motor.flanges());
    return new Motor(
        listing,
        ratings,
        List.copyOf(flanges),
        motor
            .brakeVersion()
            .map(
                brake ->
                    new Motor.BrakeVersion(
                        listing(motor, brake.listing(), figures, ratings), brake.ratings())));
  }

  private static Part blank(PartKind kind, String name) {
    String word = kind.keyword();
    var listing =
        new Listing(
            new PartName("", name),
            "",
            "",
            English.capitalised(word) + " to the designer's figures",
            "The designer's figures",
            name,
            false);
    return PlainParts.of(kind, listing, Ratings.NONE);
  }

  private static Listing listing(Part part, Listing listing, PartFigures figures, Ratings ratings) {
    boolean ownCode = figures.code().isPresent() || !listing.name().catalogued();
    if (!ownCode && figures.vendor().isEmpty()) {
      return listing;
    }
    return listing.orderedAs(
        figures.vendor().orElse(listing.company()),
        ownCode
            ? figures.code().orElse(listing.codePattern())
                + PlainParts.sizeField(part.kind(), ratings)
            : listing.codePattern(),
        listing.codeInPart() && !ownCode);
  }

  private static void require(Part part, Ratings ratings, Rating... needed) {
    List<String> missing =
        Arrays.stream(needed).filter(rating -> !ratings.has(rating)).map(Rating::keyword).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_PART,
          Topic.of(part.kind()).place(),
          "Nothing can be worked out for "
              + part.name().model()
              + " without its "
              + English.all(missing)
              + ".");
    }
  }
}
