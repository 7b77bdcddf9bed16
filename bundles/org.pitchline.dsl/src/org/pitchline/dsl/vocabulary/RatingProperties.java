package org.pitchline.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;

/** The ratings of parts as properties. The core lists which a part has. */
final class RatingProperties {
  private RatingProperties() {}

  static List<Property> of(BlockType block) {
    return block.partKinds().stream()
        .flatMap(kind -> kind.ratings().stream().map(rating -> of(kind, rating)))
        .toList();
  }

  /** Two ratings may share a word, as a life in hours and one in turns; the unit tells which. */
  private static Property of(PartKind kind, Rating rating) {
    List<QuantityKind> kinds =
        kind.ratings().stream()
            .filter(namesake -> namesake.keyword().equals(rating.keyword()))
            .map(namesake -> QuantityKind.of(namesake.unit()))
            .toList();
    var value = new ValueType.Amount(kinds, range(kind, rating));
    String meaning = rating.label() + detail(kind, rating) + ".";
    return new Property(rating.keyword(), value, Optional.empty(), false, "", meaning);
  }

  private static String detail(PartKind kind, Rating rating) {
    boolean geared = kind == PartKind.GEARBOX || kind == PartKind.RING_UNIT;
    return switch (rating) {
      case RATIO -> "; on a catalogue part it picks the variant";
      case RATED_SPEED, MAX_SPEED -> geared ? " at the input" : "";
      case INERTIA ->
          switch (kind) {
            case GEARBOX -> " at the input";
            case MOTOR -> " of the rotor";
            case RING -> " of one piece of the longest size";
            default -> " of its drive, at the output";
          };
      default -> "";
    };
  }

  private static Range range(PartKind kind, Rating rating) {
    return switch (rating) {
      case TEETH, PINION_TEETH -> Range.COUNT;
      case SEGMENT -> Range.ARC;
      case EFFICIENCY -> Range.SHARE;
      case OVERLOAD -> Range.AT_LEAST_ONE;
      case INERTIA -> kind == PartKind.MOTOR ? Range.POSITIVE : Range.NOT_NEGATIVE;
      case PITCH_ERROR,
          JOINT_ERROR,
          INPUT_INERTIA,
          NO_LOAD_TORQUE,
          ANGULAR_ERROR,
          BACKLASH,
          PRICE ->
          Range.NOT_NEGATIVE;
      default -> Range.POSITIVE;
    };
  }
}
