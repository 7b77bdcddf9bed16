package org.pitchline.dsl.vocabulary;

import java.util.List;

/** The properties on which the strength of involute teeth depends. */
final class StrengthProperties {
  static final Property FACE_WIDTH =
      Property.positive(
          "face_width", QuantityKind.LENGTH, "The width that pinion and rack have in common.");
  static final Property PINION_STEEL = steelOf("pinion");
  static final Property RACK_STEEL = steelOf("rack");
  static final Property QUALITY =
      Property.count("quality", "The ISO accuracy class of the coarser of pinion and rack.")
          .orElse("8");
  static final Property SUPPORT =
      Property.choice(
          "support",
          "How the pinion's shaft is held, which sets how evenly the teeth bear.",
          "both_sides",
          "preloaded",
          "overhung");

  private StrengthProperties() {}

  private static Property steelOf(String part) {
    return Property.choice(
            part + "_steel",
            "The steel of the " + part + ".",
            "plain",
            "tempered_carbon",
            "tempered_alloy",
            "induction_hardened",
            "case_hardened")
        .with(BlockType.STEEL);
  }

  static List<Property> steel() {
    return List.of(
        Property.positive(
                "flank_limit",
                QuantityKind.STRESS,
                "The maker's endurance limit of the flank, σHlim.")
            .orElse("that of the steel"),
        Property.positive(
                "root_limit",
                QuantityKind.STRESS,
                "The maker's endurance limit of the root, σFlim.")
            .orElse("that of the steel"));
  }
}
