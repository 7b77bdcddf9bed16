package org.pitchline.dsl.reading;

import java.util.OptionalDouble;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.Friction;
import org.pitchline.core.spec.RotaryLoad;
import org.pitchline.core.spec.ShaftLoad;
import org.pitchline.dsl.axis.FrictionBlock;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.TurningBody;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.vocabulary.BlockType;

/** Reads what a rotary axis or an indexer turns. */
final class RotaryLoadReader {

  private RotaryLoadReader() {}

  static RotaryLoad read(Entries axis) {
    return new RotaryLoad(
        axis.amount(Key.INERTIA),
        axis.all(TurningBody.class).stream().map(entry -> body(entry.block())).toList(),
        axis.all(FrictionBlock.class).stream()
            .map(entry -> friction(entry.block(), hasBodies(axis)))
            .toList(),
        axis.amount(Key.TORQUE).orElse(0),
        axis.amount(Key.UNBALANCE),
        axis.amount(Key.TILT),
        shaftLoad(axis, Key.RADIAL_LOAD),
        shaftLoad(axis, Key.AXIAL_LOAD),
        axis.amount(Key.MASS),
        axis.amount(Key.CENTRE_HEIGHT),
        axis.has(Key.SUPPORTED));
  }

  static void needInertia(Entries axis) {
    if (!axis.has(Key.INERTIA) && !hasBodies(axis)) {
      axis.reportMissing("'inertia', or a body: disc, block or point.");
    }
  }

  private static boolean hasBodies(Entries axis) {
    return axis.get(TurningBody.class).isPresent();
  }

  private static Body body(Entries body) {
    Body.Shape shape =
        switch (body.type()) {
          case DISC -> disc(body);
          case BLOCK -> new Body.Block(body.needAmount(Key.LENGTH), body.needAmount(Key.WIDTH));
          default -> new Body.Point();
        };
    return new Body(
        shape,
        body.type() == BlockType.POINT ? body.needAmount(Key.MASS) : mass(body, shape),
        body.has(Key.DENSITY),
        body.count(Key.COUNT),
        body.amount(Key.RADIUS).orElse(0),
        body.amount(Key.ANGLE),
        body.amount(Key.SPEED_RATIO).orElse(1));
  }

  private static Body.Shape disc(Entries disc) {
    disc.need(Key.DIAMETER);
    OptionalDouble diameter = disc.amount(Key.DIAMETER);
    double bore = disc.amount(Key.BORE).orElse(0);
    if (diameter.isPresent() && bore >= diameter.getAsDouble()) {
      disc.get(Key.BORE)
          .orElseThrow()
          .report(Code.OUT_OF_RANGE, "The bore must be smaller than the diameter.");
    }
    return new Body.Disc(diameter.orElse(Entries.PLACEHOLDER), bore);
  }

  private static double mass(Entries body, Body.Shape shape) {
    body.exclude(Key.MASS, Key.DENSITY, "the density gives the mass");
    if (body.has(Key.DENSITY) && !body.has(Key.MASS)) {
      return body.needAmount(Key.DENSITY) * shape.area() * body.needAmount(Key.THICKNESS);
    }
    if (!body.has(Key.MASS)) {
      body.reportMissing("'mass', or 'density' and 'thickness'.");
    }
    body.amount(Key.THICKNESS); // checked, though the inertia about the axis does not depend on it
    return body.amount(Key.MASS).orElse(Entries.PLACEHOLDER);
  }

  private static Friction friction(Entries friction, boolean hasBodies) {
    if (!hasBodies && !friction.has(Key.LOAD)) {
      friction.reportMissing("'load' here, since there are no bodies whose weight it could bear.");
    }
    return new Friction(
        friction.needAmount(Key.COEFFICIENT),
        friction.needAmount(Key.RADIUS),
        friction.amount(Key.LOAD),
        friction.amount(Key.SPEED_RATIO).orElse(1));
  }

  private static ShaftLoad shaftLoad(Entries axis, Key key) {
    return axis.get(key)
        .map(
            entry ->
                new ShaftLoad(entry.amount().orElse(0), entry.block().amount(Key.ARM).orElse(0)))
        .orElse(ShaftLoad.NONE);
  }
}
