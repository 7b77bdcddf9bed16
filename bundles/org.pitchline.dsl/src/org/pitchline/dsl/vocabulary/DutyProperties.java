package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.vocabulary.Property.amount;
import static org.pitchline.dsl.vocabulary.Property.choice;
import static org.pitchline.dsl.vocabulary.Property.notNegative;
import static org.pitchline.dsl.vocabulary.Property.positive;
import static org.pitchline.dsl.vocabulary.Property.quoted;
import static org.pitchline.dsl.vocabulary.QuantityKind.ACCELERATION;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGLE;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGULAR_ACCELERATION;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGULAR_JERK;
import static org.pitchline.dsl.vocabulary.QuantityKind.ANGULAR_SPEED;
import static org.pitchline.dsl.vocabulary.QuantityKind.FORCE;
import static org.pitchline.dsl.vocabulary.QuantityKind.INERTIA;
import static org.pitchline.dsl.vocabulary.QuantityKind.JERK;
import static org.pitchline.dsl.vocabulary.QuantityKind.LENGTH;
import static org.pitchline.dsl.vocabulary.QuantityKind.MASS;
import static org.pitchline.dsl.vocabulary.QuantityKind.SPEED;
import static org.pitchline.dsl.vocabulary.QuantityKind.TIME;
import static org.pitchline.dsl.vocabulary.QuantityKind.TORQUE;

import java.util.List;

/** The steps of a duty and their properties. A duty is in lengths or in angles throughout. */
final class DutyProperties {
  static final Property LAW =
      choice(
          "law",
          "The cam law that shapes the motion.",
          "modified_sine",
          "modified_trapezoid",
          "modified_constant_velocity",
          "cycloidal",
          "polynomial_345");

  private static final List<QuantityKind> SPEEDS = List.of(SPEED, ANGULAR_SPEED);
  private static final List<QuantityKind> RAMPS = List.of(TIME, ACCELERATION, ANGULAR_ACCELERATION);
  private static final Property PAYLOAD =
      amount(
              "payload",
              List.of(MASS, INERTIA),
              Range.NOT_NEGATIVE,
              "A mass or an inertia that is added for this step.")
          .orElse("0");

  private DutyProperties() {}

  static List<Property> steps() {
    return List.of(
        amount(
                "move",
                List.of(LENGTH, ANGLE),
                Range.NOT_ZERO,
                "A move from rest to rest over a signed distance.")
            .with(BlockType.MOVE)
            .repeating(),
        notNegative("dwell", TIME, "A standstill.").with(BlockType.DWELL).repeating(),
        quoted("trace", "A recorded profile, from a CSV file relative to this one.")
            .with(BlockType.TRACE)
            .repeating(),
        positive("phase", TIME, "A time at a known speed and total load; nothing is added to it.")
            .with(BlockType.PHASE)
            .repeating());
  }

  static List<Property> move() {
    return List.of(
        amount("speed", SPEEDS, Range.POSITIVE, "The top speed."),
        amount("accel", RAMPS, Range.POSITIVE, "The ramp up, as a time or an acceleration.")
            .orElse("with 'time', a third of it"),
        amount("decel", RAMPS, Range.POSITIVE, "The ramp down, as a time or an acceleration.")
            .orElse("the same as 'accel'"),
        amount(
            "jerk",
            List.of(JERK, ANGULAR_JERK),
            Range.POSITIVE,
            "The limit on jerk, which makes the move an S-curve."),
        positive("time", TIME, "The time for the whole move, in place of 'speed'."),
        LAW,
        PAYLOAD,
        notNegative("force", FORCE, "A force that resists this move, on top of the axis's own.")
            .orElse("0 N"),
        notNegative("torque", TORQUE, "A torque that resists this move, on top of the axis's own.")
            .orElse("0 Nm"));
  }

  static List<Property> dwell() {
    return List.of(
        PAYLOAD,
        notNegative("force", FORCE, "A force that the drive holds against.").orElse("0 N"),
        notNegative("torque", TORQUE, "A torque that the drive holds against.").orElse("0 Nm"));
  }

  static List<Property> trace() {
    return List.of(
        PAYLOAD,
        columnOf("time", "The column that holds the time."),
        columnOf("position", "The column that holds the position."),
        columnOf("velocity", "The column that holds the velocity."),
        columnOf("acceleration", "The column that holds the acceleration."),
        columnOf("force", "The column of an outside force, positive towards increasing position."),
        columnOf("torque", "The column of an outside torque, positive towards increasing angle."),
        positive("period", TIME, "The time from row to row, in place of a time column."),
        notNegative("from", TIME, "Where the cycle begins, counted from the first sample.")
            .orElse("the first sample"),
        positive("to", TIME, "Where the cycle ends, counted from the first sample.")
            .orElse("the last sample"));
  }

  static List<Property> column() {
    List<QuantityKind> kinds =
        List.of(
            LENGTH,
            ANGLE,
            TIME,
            SPEED,
            ANGULAR_SPEED,
            ACCELERATION,
            ANGULAR_ACCELERATION,
            FORCE,
            TORQUE);
    return List.of(
        amount("scale", kinds, Range.NOT_ZERO, "What 1 in the column means.")
            .orElse("the unit in its heading"),
        amount(
            "modulo",
            List.of(ANGLE, LENGTH, TIME, QuantityKind.NUMBER),
            Range.POSITIVE,
            "Where its values wrap round. A plain number is in the column's own counts."));
  }

  private static Property columnOf(String key, String meaning) {
    return Property.of(key, new ValueType.Column(), meaning)
        .with(BlockType.COLUMN)
        .orElse("found by its heading");
  }

  static List<Property> phase() {
    return List.of(
        amount(
            "speed",
            List.of(ANGULAR_SPEED, SPEED),
            Range.ANY,
            "The speed of the pinion or ring, or along the rack."),
        amount(
            "torque", TORQUE, Range.ANY, "The total torque at the pinion or ring, for one drive."),
        amount("force", FORCE, Range.ANY, "The total force along the rack, for one drive."));
  }
}
