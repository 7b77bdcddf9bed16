package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.vocabulary.Property.count;
import static org.pitchline.dsl.vocabulary.Property.group;
import static org.pitchline.dsl.vocabulary.Property.notNegative;
import static org.pitchline.dsl.vocabulary.Property.positive;
import static org.pitchline.dsl.vocabulary.QuantityKind.DENSITY;
import static org.pitchline.dsl.vocabulary.QuantityKind.FORCE;
import static org.pitchline.dsl.vocabulary.QuantityKind.INERTIA;
import static org.pitchline.dsl.vocabulary.QuantityKind.LENGTH;
import static org.pitchline.dsl.vocabulary.QuantityKind.MASS;
import static org.pitchline.dsl.vocabulary.QuantityKind.NUMBER;
import static org.pitchline.dsl.vocabulary.QuantityKind.TORQUE;

import java.util.ArrayList;
import java.util.List;

/** The properties of what a rotary axis or an indexer turns. */
final class LoadProperties {
  private static final Property THICKNESS =
      positive("thickness", LENGTH, "The size along the axis.");
  private static final Property DENSITY_OF_BODY =
      positive("density", DENSITY, "The density, in place of 'mass'.");
  private static final Property SPEED_RATIO =
      positive("speed_ratio", NUMBER, "Its speed over that of the output.").orElse("1");

  private LoadProperties() {}

  static List<Property> turning() {
    return List.of(
        notNegative(
            "inertia", INERTIA, "An inertia about the axis, which adds to that of the bodies."),
        group("disc", BlockType.DISC, "A disc or a tube that turns with the axis.").repeating(),
        group("block", BlockType.BLOCK, "A rectangular body that turns with the axis.").repeating(),
        group("point", BlockType.POINT, "A small mass at a radius.").repeating(),
        notNegative("torque", TORQUE, "A torque that resists the motion.").orElse("0 Nm"),
        group("friction", BlockType.FRICTION, "The friction of a bearing or a slide.").repeating(),
        notNegative("radial_load", FORCE, "An outside load square to the axis.")
            .with(BlockType.LOAD)
            .orElse("0 N"),
        notNegative("axial_load", FORCE, "An outside load along the axis.")
            .with(BlockType.LOAD)
            .orElse("0 N"),
        Property.amount(
                "tilt",
                QuantityKind.ANGLE,
                Range.HALF_TURN,
                "The angle of the shaft from the upright: 90 deg is level.")
            .orElse("0 deg"),
        notNegative(
                "unbalance", TORQUE, "The largest torque from gravity, besides that of the bodies.")
            .orElse("0 Nm"),
        positive("mass", MASS, "All that rests on the bearing, payloads included.")
            .orElse("that of the bodies"),
        notNegative(
            "centre_height",
            LENGTH,
            "The height of the centre of gravity above the output face or the guides."),
        Property.flag(
            "supported",
            "Other bearings carry the table, so that its drive takes only the torque."));
  }

  static List<Property> friction() {
    return List.of(
        notNegative("coefficient", NUMBER, "The friction coefficient."),
        positive("radius", LENGTH, "The radius at which the friction acts."),
        notNegative("load", FORCE, "The force that presses the surfaces together.")
            .orElse("the weight of the bodies"),
        SPEED_RATIO);
  }

  static List<Property> arm() {
    return List.of(notNegative("arm", LENGTH, "The lever arm of the load.").orElse("0 mm"));
  }

  static List<Property> body(BlockType shape) {
    List<Property> all =
        new ArrayList<>(
            switch (shape) {
              case DISC ->
                  List.of(
                      positive("diameter", LENGTH, "The outer diameter."),
                      notNegative("bore", LENGTH, "The diameter of the hole.").orElse("0 mm"),
                      THICKNESS,
                      DENSITY_OF_BODY);
              case BLOCK ->
                  List.of(
                      positive("length", LENGTH, "One side, square to the axis."),
                      positive("width", LENGTH, "The other side, square to the axis."),
                      THICKNESS,
                      DENSITY_OF_BODY);
              default -> List.<Property>of();
            });
    all.add(positive("mass", MASS, "The mass of one such body."));
    all.add(
        notNegative("radius", LENGTH, "The distance of its centre from the axis.").orElse("0 mm"));
    all.add(
        Property.amount(
                "angle", QuantityKind.ANGLE, Range.ANY, "Where round the axis a lone body stands.")
            .orElse("on the heavy side"));
    all.add(count("count", "The number of such bodies, evenly spaced.").orElse("1"));
    all.add(SPEED_RATIO);
    return all;
  }
}
