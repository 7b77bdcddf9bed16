package org.pitchline.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.Sizing;

/**
 * Describes the designer's own parts that have no vendor and no order code. A name such as "x
 * motor" means nothing to a buyer, and another file may use it for a different motor, so the main
 * figures go into the description.
 */
record OwnParts(Sizing sizing) {
  private static final int DIGITS = 6;
  private static final Set<Rating> MAIN_FIGURES =
      EnumSet.of(
          Rating.TRAVEL,
          Rating.PITCH,
          Rating.TEETH,
          Rating.PINION_TEETH,
          Rating.PITCH_DIAMETER,
          Rating.RATED_FORCE,
          Rating.PEAK_FORCE,
          Rating.RATED_TORQUE,
          Rating.PEAK_TORQUE,
          Rating.OVERLOAD,
          Rating.RATED_SPEED,
          Rating.MAX_SPEED,
          Rating.SHAFT);

  String describe(Purchase purchase) {
    String figures =
        partOf(purchase.category())
            .filter(part -> purchase.vendor().isEmpty())
            .filter(part -> purchase.orderCode().startsWith(part.name().model()))
            .map(OwnParts::mainFigures)
            .orElse("");
    return figures.isEmpty()
        ? purchase.description()
        : purchase.description() + " (" + figures + ")";
  }

  /** A pinion is known by the rack or ring that it suits. */
  private Optional<Part> partOf(Category category) {
    List<PartKind> kinds =
        switch (category) {
          case RACK, RING, PINION -> List.of(PartKind.RACK, PartKind.RING);
          case UNIT -> List.of(PartKind.RING_UNIT, PartKind.INDEX_UNIT);
          case GEARBOX -> List.of(PartKind.GEARBOX);
          case MOTOR -> List.of(PartKind.MOTOR);
          case TOOL, FASTENER -> List.of();
        };
    return sizing.parts().stream().filter(part -> kinds.contains(part.kind())).findFirst();
  }

  private static String mainFigures(Part part) {
    return MAIN_FIGURES.stream()
        .filter(part.ratings()::has)
        .map(
            rating ->
                rating.keyword()
                    + " "
                    + rating.unit().show(part.rating(rating).orElseThrow()).text(DIGITS))
        .collect(Collectors.joining(", "));
  }
}
