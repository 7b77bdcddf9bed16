package org.pitchline.core.teeth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.order.OrderLine;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.features.Options;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.PinionSpec;

/** The pinion of a rack or ring, with the options that it is ordered in. */
public record PinionOrder(Pinion pinion, GradeAndFinish make, boolean lubricator, double inertia) {
  /** Applies the user's options to a pinion, and refuses those that it lacks. */
  public static PinionOrder of(Sheet sheet, Pinion pinion, GradeAndFinish track, PinionSpec spec) {
    if (spec.lubricator() && !pinion.lubricator()) {
      throw new InputException(
          FindingCode.OPTION_NOT_OFFERED,
          Topic.PINION.place(Detail.LUBRICATOR),
          "There is no lubricator for "
              + pinion.name()
              + ". 'pitchline catalog lubricator' lists the pinions that have one.");
    }
    if (spec.inertia().isEmpty() && !pinion.name().catalogued()) {
      sheet.assume("pinion inertia 0");
    }
    if (pinion.name().catalogued()) {
      sheet.use(pinion);
    }
    return new PinionOrder(
        pinion,
        track.forPinion(pinion, spec),
        spec.lubricator(),
        spec.inertia().orElse(pinion.rating(Rating.INERTIA).orElse(0)));
  }

  /** Returns the pinion of a rack or ring that names none: the user finds one to suit. */
  public static Pinion toSuit(Part track, Optional<Toothing> toothing) {
    String name = track.name().model() + " pinion";
    var listing =
        new Listing(
            new PartName("", name),
            track.listing().company(),
            "",
            track instanceof Rack rack && rack.meshPinion().isPresent()
                ? new InvoluteDescription(rack.meshPinion().get(), rack.toothBuild()).pinion()
                : "Pinion to suit " + track.name().model() + OrderLine.figures(track),
            "",
            name,
            false);
    return new Pinion(
        listing,
        Ratings.NONE,
        toothing,
        PinionBody.UNKNOWN,
        Options.ANY,
        true,
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /** Returns the fields that its options fill in, in its own code or in its gearbox's. */
  public List<CodeField> fields() {
    return List.of(make.field(), new CodeField.Accessory(lubricator));
  }

  /** Names the options that it is ordered with, for the bill. */
  public String options() {
    return Stream.of(make.words(pinion.options()), lubricator ? "with lubricator" : "")
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Returns its order code. */
  public OrderCode code(Catalog catalog) {
    return catalog.orderCode(pinion.listing(), fields().toArray(new CodeField[0]));
  }

  /** Returns what a drawing calls it: nothing, where it comes only with a gearbox. */
  public String label(Catalog catalog) {
    return code(catalog).text();
  }
}
