package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.vocabulary.Property.amount;
import static org.pitchline.dsl.vocabulary.Property.choice;
import static org.pitchline.dsl.vocabulary.Property.count;
import static org.pitchline.dsl.vocabulary.Property.flag;
import static org.pitchline.dsl.vocabulary.Property.named;
import static org.pitchline.dsl.vocabulary.Property.notNegative;
import static org.pitchline.dsl.vocabulary.Property.positive;
import static org.pitchline.dsl.vocabulary.Property.quoted;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGLE;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGULAR_SPEED;
import static org.pitchline.dsl.vocabulary.QuantityKind.FORCE;
import static org.pitchline.dsl.vocabulary.QuantityKind.INERTIA;
import static org.pitchline.dsl.vocabulary.QuantityKind.LENGTH;
import static org.pitchline.dsl.vocabulary.QuantityKind.MASS;
import static org.pitchline.dsl.vocabulary.QuantityKind.NUMBER;
import static org.pitchline.dsl.vocabulary.QuantityKind.REVOLUTIONS;
import static org.pitchline.dsl.vocabulary.QuantityKind.SPEED;
import static org.pitchline.dsl.vocabulary.QuantityKind.TORQUE;

import java.util.ArrayList;
import java.util.List;

/** The options and ratings of parts. A rating supplies or replaces the catalogue's figure. */
final class PartProperties {
  static final Property GRADE =
      choice("grade", "The accuracy grade.", "standard", "premium").orElse("standard");
  static final Property FINISH =
      choice("finish", "The surface treatment.", "none", "black", "silver", "fluorine")
          .orElse("the vendor's standard");

  private static final Property RATED_TORQUE =
      positive("rated_torque", TORQUE, "The torque that it carries continuously.");
  private static final Property PEAK_TORQUE =
      positive("peak_torque", TORQUE, "The largest torque in normal work.");
  private static final Property STATIC_TORQUE =
      positive("static_torque", TORQUE, "The largest torque in an emergency.");
  private static final Property RATED_SPEED =
      positive(
          "rated_speed", ANGULAR_SPEED, "The input or shaft speed that it runs at continuously.");
  private static final Property MAX_SPEED =
      positive("max_speed", ANGULAR_SPEED, "The top speed of its input or shaft.");
  private static final Property RATIO =
      positive(
          "ratio",
          NUMBER,
          "Input turns for one output turn. On a catalogue part it picks the variant.");

  private PartProperties() {}

  static List<Property> of(BlockType type) {
    List<Property> all = new ArrayList<>(options(type));
    all.addAll(
        switch (type) {
          case RACK, RACK_PART -> rack();
          case RING, RING_PART -> ring();
          case UNIT, UNIT_PART -> unit();
          case INDEXER_UNIT -> indexerUnit();
          case GEARBOX -> gearbox();
          default -> motor();
        });
    all.add(quoted("vendor", "The vendor's name, for the bill of materials."));
    all.add(quoted("code", "The order code, for the bill of materials."));
    all.add(positive("mass", MASS, "The mass of the part, or of one piece of the longest size."));
    all.add(
        notNegative(
            "price", NUMBER, "The price of the part, or of one piece of the longest size."));
    return all;
  }

  private static List<Property> options(BlockType type) {
    return switch (type) {
      case RACK ->
          List.of(
              GRADE,
              FINISH,
              choice("holes", "Where the mounting holes are.", "side", "bottom").orElse("side"),
              pieces(LENGTH, "5 of 992 mm, 224 mm"));
      case RING ->
          List.of(
              GRADE,
              FINISH,
              flag("fixed", "The ring stands, and the pinion travels round it."),
              pieces(ANGLE, "2 of 36 deg, 18 deg"));
      case UNIT -> List.of(flag("cover", "Adds the cover."));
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

  private static List<Property> rack() {
    return List.of(
        positive("travel", LENGTH, "The travel for one turn of the pinion."),
        named("mesh", NameKind.MESH, "The involute mesh that gives the teeth and the travel."),
        positive("pitch", LENGTH, "The tooth pitch."),
        Property.of(
            "lengths", new ValueType.Amounts(LENGTH, false), "The lengths that the rack comes in."),
        positive("rated_force", FORCE, "The force that it carries for its rated life."),
        positive("peak_force", FORCE, "The largest force in normal work."),
        positive("static_force", FORCE, "The largest force in an emergency."),
        positive("rated_life", REVOLUTIONS, "The life at the rated force, in turns of the pinion."),
        positive("max_speed", SPEED, "The top speed along the rack."),
        notNegative("pitch_error", LENGTH, "The total pitch error of a piece."),
        notNegative("joint_error", LENGTH, "The error that each joint adds."),
        positive("pinion_diameter", LENGTH, "The outer diameter of the pinion."),
        positive("height", LENGTH, "From the base of the rack to its tooth tips."),
        positive("thickness", LENGTH, "The face width."),
        positive("hole_pitch", LENGTH, "The distance between mounting holes."),
        positive("hole_diameter", LENGTH, "The diameter of the mounting holes."),
        positive("hole_height", LENGTH, "From the base of the rack to the mounting holes."));
  }

  private static List<Property> ring() {
    return List.of(
        count("teeth", "The number of teeth in a full circle."),
        count("pinion_teeth", "The number of teeth or rollers on the pinion."),
        positive("pitch_diameter", LENGTH, "The pitch diameter of the ring."),
        amount("segment", ANGLE, Range.ARC, "The angle of one piece.").orElse("a one-piece ring"),
        notNegative("inertia", INERTIA, "The inertia of one piece of the longest size."),
        RATED_TORQUE,
        PEAK_TORQUE,
        STATIC_TORQUE,
        positive(
            "rated_life", REVOLUTIONS, "The life at the rated torque, in turns of the pinion."),
        positive("max_speed", ANGULAR_SPEED, "The top speed of the ring."),
        flag("internal", "The teeth are on the inside."));
  }

  private static List<Property> unit() {
    return List.of(
        RATIO,
        notNegative("inertia", INERTIA, "The inertia of the unit's own drive."),
        RATED_TORQUE,
        PEAK_TORQUE,
        STATIC_TORQUE,
        RATED_SPEED,
        MAX_SPEED,
        positive("rated_life", REVOLUTIONS, "The life at the rated torque, in turns of the input."),
        positive("rated_moment", TORQUE, "The largest tilting moment on its bearing."));
  }

  private static List<Property> indexerUnit() {
    return List.of(
        positive(
            "rated_torque", TORQUE, "The output torque for a life of 10000 h, at this speed."));
  }

  private static List<Property> gearbox() {
    return List.of(
        RATIO,
        amount("efficiency", NUMBER, Range.SHARE, "The efficiency.")
            .orElse("the catalogue's, or 80 %; 100 % for your own"),
        notNegative("inertia", INERTIA, "The inertia at the input."),
        notNegative("no_load_torque", TORQUE, "The torque that turns the input with no load."),
        RATED_TORQUE,
        PEAK_TORQUE,
        positive("emergency_torque", TORQUE, "The largest output torque in an emergency stop."),
        RATED_SPEED,
        MAX_SPEED,
        positive("radial_load", FORCE, "The largest load square to the output shaft."),
        positive("axial_load", FORCE, "The largest load along the output shaft."));
  }

  private static List<Property> motor() {
    return List.of(
        RATED_TORQUE,
        PEAK_TORQUE,
        amount(
            "overload",
            NUMBER,
            Range.AT_LEAST_ONE,
            "Peak over rated torque, in place of 'peak_torque'."),
        RATED_SPEED,
        MAX_SPEED,
        positive("torque_at_max_speed", TORQUE, "The peak torque that is left at the top speed."),
        positive("inertia", INERTIA, "The inertia of the rotor."),
        positive(
            "max_inertia_ratio", NUMBER, "The most load inertia that it controls, over its own."),
        positive("shaft", LENGTH, "The diameter of the shaft."),
        quoted("flange", "The gearbox vendor's code for its flange, such as \"C0414\"."));
  }
}
