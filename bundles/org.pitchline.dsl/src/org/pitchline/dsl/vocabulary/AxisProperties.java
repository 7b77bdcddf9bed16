package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.vocabulary.Property.amount;
import static org.pitchline.dsl.vocabulary.Property.choice;
import static org.pitchline.dsl.vocabulary.Property.count;
import static org.pitchline.dsl.vocabulary.Property.flag;
import static org.pitchline.dsl.vocabulary.Property.group;
import static org.pitchline.dsl.vocabulary.Property.named;
import static org.pitchline.dsl.vocabulary.Property.notNegative;
import static org.pitchline.dsl.vocabulary.Property.part;
import static org.pitchline.dsl.vocabulary.Property.positive;
import static org.pitchline.dsl.vocabulary.QuantityKind.ACCELERATION;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGLE;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGULAR_ACCELERATION;
import static org.pitchline.dsl.vocabulary.QuantityKind.FORCE;
import static org.pitchline.dsl.vocabulary.QuantityKind.INERTIA;
import static org.pitchline.dsl.vocabulary.QuantityKind.LENGTH;
import static org.pitchline.dsl.vocabulary.QuantityKind.MASS;
import static org.pitchline.dsl.vocabulary.QuantityKind.NUMBER;
import static org.pitchline.dsl.vocabulary.QuantityKind.TIME;
import static org.pitchline.dsl.vocabulary.QuantityKind.TORQUE;

import java.util.ArrayList;
import java.util.List;

/** The properties of axes, indexers and meshes. */
final class AxisProperties {
  private static final Property REQUIRE =
      Property.of("require", new ValueType.Requirement(), "A limit that a result must meet.")
          .repeating();
  private static final Property LOAD_FACTOR =
      amount(
              "load_factor",
              NUMBER,
              Range.AT_LEAST_ONE,
              "The factor fw for shock, on the peak load.")
          .orElse("1.5");

  private AxisProperties() {}

  static List<Property> linear() {
    List<Property> all =
        new ArrayList<>(
            List.of(
                positive(
                    "mass", MASS, "All that travels, this axis's own motor and gearbox included."),
                part("rack", BlockType.RACK, "The rack, with its options."),
                notNegative("friction", NUMBER, "The friction coefficient of the guides.")
                    .orElse("0"),
                notNegative("force", FORCE, "A force that resists the motion.").orElse("0 N"),
                positive("stroke", LENGTH, "The travel that the rack must allow.")
                    .orElse("the range of the duty"),
                amount(
                        "incline",
                        ANGLE,
                        Range.SLOPE,
                        "The slope: 90 deg is vertical. Positive travel goes up.")
                    .orElse("0 deg"),
                notNegative("counterweight", MASS, "A mass that hangs against the load.")
                    .orElse("0 kg"),
                count("drives", "The number of parallel racks that share the load.").orElse("1"),
                amount("load_share", NUMBER, Range.SHARE, "The share of the most loaded drive.")
                    .orElse("equal shares"),
                named(
                        "carries",
                        NameKind.AXIS,
                        "An axis that rides on this one, with all that it carries.")
                    .repeating(),
                notNegative("margin", LENGTH, "Rack beyond the stroke, at each end.")
                    .orElse("half the pinion's outer diameter")));
    all.addAll(driven(FORCE, ACCELERATION));
    return all;
  }

  static List<Property> rotary() {
    List<Property> all =
        new ArrayList<>(
            List.of(
                part("ring", BlockType.RING, "The ring, with its options."),
                part("unit", BlockType.UNIT, "A ring unit, in place of ring and gearbox."),
                positive("stroke", ANGLE, "The angle that the ring must allow.")
                    .orElse("a full circle")));
    all.addAll(LoadProperties.turning());
    all.addAll(driven(TORQUE, ANGULAR_ACCELERATION));
    return all;
  }

  private static List<Property> driven(QuantityKind load, QuantityKind deceleration) {
    return List.of(
        named(
                "duty",
                NameKind.DUTY,
                "The cycle that the axis repeats, as a duty's name or its steps.")
            .with(BlockType.DUTY),
        part("gearbox", BlockType.GEARBOX, "The gearbox between motor and pinion."),
        part("motor", BlockType.MOTOR, "The motor."),
        group("pinion", BlockType.PINION, "The options of the pinion."),
        REQUIRE,
        LOAD_FACTOR,
        amount(
                "life_load_factor",
                NUMBER,
                Range.AT_LEAST_ONE,
                "The factor fd on the mean load, for life.")
            .orElse("the load factor"),
        choice(
                "mounting",
                "How exactly the parts are mounted: a class, or measured values.",
                "recommended",
                "allowable")
            .with(BlockType.MOUNTING)
            .orElse("recommended"),
        amount(
                "bias",
                load,
                Range.ANY,
                "A signed load that the drive must supply at all times, such as a spring.")
            .orElse("0"),
        choice(
                "base",
                "What the parts are bolted to, which sets the bolt torques.",
                "steel",
                "cast_iron",
                "aluminium")
            .orElse("steel"),
        amount(
                "emergency_stop",
                List.of(TIME, deceleration),
                Range.POSITIVE,
                "A stop from top speed, as a time or a deceleration.")
            .orElse("not checked"));
  }

  static List<Property> mounting() {
    return List.of(
        notNegative(
            "parallelism", LENGTH, "How far the tooth tips stray from the path of the pinion."),
        notNegative("runout", LENGTH, "The runout of the mounted pinion."),
        notNegative(
            "side_parallelism",
            LENGTH,
            "How far the side face strays from the path of the pinion."),
        notNegative("joint_step", LENGTH, "The step between two pieces at a joint."),
        amount("centre_offset", LENGTH, Range.ANY, "The centre distance less its nominal value."));
  }

  static List<Property> pinion() {
    return List.of(
        flag("lubricator", "Adds the lubricator that rides on the pinion."),
        flag(
            "supported",
            "The pinion runs in bearings of its own, which take the force of the teeth."),
        PartProperties.GRADE.orElse("that of the rack or ring"),
        PartProperties.FINISH.orElse("that of the rack or ring"),
        StrengthProperties.SUPPORT.orElse("that of the mesh or the catalogue"),
        notNegative("inertia", INERTIA, "The inertia of the pinion.").orElse("the catalogue's"));
  }

  static List<Property> indexer() {
    List<Property> all =
        new ArrayList<>(
            List.of(
                count("stations", "The number of stops in one turn."),
                positive("cycle_time", TIME, "The time for one index and one dwell."),
                amount(
                    "index_angle",
                    ANGLE,
                    Range.POSITIVE,
                    "The angle of the cam that the index takes."),
                positive("index_time", TIME, "The time that the index takes."),
                DutyProperties.LAW.orElse("modified_sine"),
                part("unit", BlockType.INDEXER_UNIT, "The indexer to check."),
                LOAD_FACTOR,
                notNegative("cam_friction", TORQUE, "The friction torque at the cam shaft.")
                    .orElse("0 Nm"),
                amount("efficiency", NUMBER, Range.SHARE, "The efficiency from motor to cam.")
                    .orElse("100 %"),
                positive("design_life", TIME, "The life that the unit is sized for.")
                    .orElse("10000 h"),
                REQUIRE));
    all.addAll(LoadProperties.turning());
    return all;
  }

  static List<Property> mesh() {
    return List.of(
        positive(
            "normal_module",
            LENGTH,
            "The module square to the teeth, which is that of the cutter."),
        positive("transverse_module", LENGTH, "The module along the rack."),
        positive("circular_pitch", LENGTH, "The tooth pitch along the rack."),
        positive(
            "diametral_pitch",
            QuantityKind.NUMBER,
            "The teeth per inch of diameter, in place of 'normal_module'."),
        amount("helix", ANGLE, Range.BELOW_RIGHT_ANGLE, "The helix angle.")
            .orElse("0 deg, or what two modules give"),
        count("teeth", "The number of teeth on the pinion."),
        positive("rack_height", LENGTH, "The height of the rack, from its base to its tooth tips."),
        amount("pressure_angle", ANGLE, Range.ACUTE, "The normal pressure angle.").orElse("20 deg"),
        amount("shift", NUMBER, Range.ANY, "The profile shift of the pinion, in normal modules.")
            .orElse("0"),
        positive(
            "mounting_distance",
            LENGTH,
            "From the base of the rack to the pinion's axis; sets the shift."),
        named("replaces", NameKind.MESH, "A mesh whose mounting distance is kept; sets the shift."),
        positive("pin", LENGTH, "The diameter of the measuring pin.").orElse("the ideal pin"),
        StrengthProperties.FACE_WIDTH,
        StrengthProperties.PINION_STEEL,
        StrengthProperties.RACK_STEEL,
        StrengthProperties.QUALITY,
        StrengthProperties.SUPPORT.orElse("overhung"),
        REQUIRE);
  }
}
