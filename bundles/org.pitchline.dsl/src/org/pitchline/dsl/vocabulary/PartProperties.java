package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.vocabulary.Property.choice;
import static org.pitchline.dsl.vocabulary.Property.flag;
import static org.pitchline.dsl.vocabulary.Property.named;
import static org.pitchline.dsl.vocabulary.Property.quoted;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;

/** The options of parts, and their ratings as the core lists them. */
final class PartProperties {
  private static final String STANDARD = "the vendor's standard";

  static final Property GRADE =
      choice("grade", "The accuracy grade.", "standard", "premium").orElse(STANDARD);
  static final Property FINISH =
      choice("finish", "The surface treatment.", "none", "black", "silver", "fluorine")
          .orElse(STANDARD);

  private PartProperties() {}

  static List<Property> of(BlockType type) {
    List<Property> all = new ArrayList<>(options(type));
    all.addAll(
        switch (type) {
          case RACK, RACK_PART ->
              List.of(
                  named(
                      "mesh",
                      NameKind.MESH,
                      "The involute mesh that gives the teeth and the travel."),
                  Property.of(
                      "lengths",
                      new ValueType.Amounts(QuantityKind.LENGTH, false),
                      "The lengths that the rack comes in, such as 500 mm, 1000 mm."));
          case RING, RING_PART -> List.of(flag("internal", "The teeth are on the inside."));
          case MOTOR ->
              List.of(
                  quoted("flange", "The gearbox vendor's code for its flange, such as \"C0414\"."));
          default -> List.<Property>of();
        });
    for (PartKind kind : type.partKinds()) {
      for (Rating rating : kind.ratings()) {
        all.add(
            Property.amount(
                rating.keyword(), kinds(kind, rating), range(kind, rating), meaning(kind, rating)));
      }
    }
    all.add(quoted("vendor", "The vendor's name, for the bill of materials."));
    all.add(quoted("code", "The order code, for the bill of materials."));
    return all;
  }

  private static List<Property> options(BlockType type) {
    return switch (type) {
      case RACK ->
          List.of(
              GRADE,
              FINISH,
              choice("holes", "Where the mounting holes are.", "side", "bottom").orElse("side"),
              pieces(QuantityKind.LENGTH, "5 of 992 mm, 224 mm"));
      case RING ->
          List.of(
              GRADE,
              FINISH,
              flag("fixed", "The ring stands, and the pinion travels round it."),
              pieces(QuantityKind.ANGLE, "2 of 36 deg, 18 deg"));
      case UNIT -> List.of(flag("cover", "Adds the cover."));
      case INDEXER_UNIT ->
          List.of(
              GRADE,
              choice(
                      "hand",
                      "The hand of the cam, or the way that an air unit turns.",
                      "left",
                      "right")
                  .orElse("left open on the order"));
      default -> List.of();
    };
  }

  private static Property pieces(QuantityKind size, String example) {
    return Property.of(
            "pieces",
            new ValueType.Amounts(size, true),
            "The pieces in order, such as " + example + ".")
        .orElse("worked out");
  }

  /** Two ratings may share a word, as a life in hours and one in turns; the unit tells which. */
  private static List<QuantityKind> kinds(PartKind kind, Rating rating) {
    List<QuantityKind> kinds = new ArrayList<>();
    for (Rating namesake : kind.ratings()) {
      if (namesake.keyword().equals(rating.keyword())) {
        kinds.add(QuantityKind.of(namesake.unit()));
      }
    }
    return List.copyOf(kinds);
  }

  private static String meaning(PartKind kind, Rating rating) {
    boolean geared = kind == PartKind.GEARBOX || kind == PartKind.RING_UNIT;
    String detail =
        switch (rating) {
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
    return rating.label() + detail + ".";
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
