package org.pitchline.dsl.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.Friction;
import org.pitchline.core.spec.RotaryLoad;
import org.pitchline.core.spec.ShaftLoad;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.vocabulary.BlockType;

/** Reads what a rotary axis or an indexer turns. */
final class TurningLoad {
  private static final List<String> BODIES = List.of("disc", "block", "point");

  private TurningLoad() {}

  static RotaryLoad read(Entries axis) {
    List<Body> bodies = new ArrayList<>();
    for (Entry entry : axis.all()) {
      if (BODIES.contains(entry.key())) {
        bodies.add(body(entry.block()));
      }
    }
    return new RotaryLoad(
        axis.amount("inertia"),
        List.copyOf(bodies),
        axis.all("friction").stream()
            .map(entry -> friction(entry.block(), hasBodies(axis)))
            .toList(),
        axis.amount("torque").orElse(0),
        axis.amount("unbalance").orElse(0),
        shaftLoad(axis, "radial_load"),
        shaftLoad(axis, "axial_load"),
        axis.amount("mass"),
        axis.amount("centre_height"));
  }

  static void needInertia(Entries axis) {
    if (!axis.has("inertia") && !hasBodies(axis)) {
      axis.reportMissing("'inertia', or a body: disc, block or point.");
    }
  }

  private static boolean hasBodies(Entries axis) {
    return axis.has("disc") || axis.has("block") || axis.has("point");
  }

  private static Body body(Entries body) {
    Body.Shape shape =
        switch (body.type()) {
          case DISC -> disc(body);
          case BLOCK -> new Body.Block(body.needAmount("length"), body.needAmount("width"));
          default -> new Body.Point();
        };
    return new Body(
        shape,
        body.type() == BlockType.POINT ? body.needAmount("mass") : mass(body, shape),
        (int) Math.rint(body.amount("count").orElse(1)),
        body.amount("radius").orElse(0),
        body.amount("speed_ratio").orElse(1));
  }

  private static Body.Shape disc(Entries disc) {
    disc.need("diameter");
    OptionalDouble diameter = disc.amount("diameter");
    double bore = disc.amount("bore").orElse(0);
    if (diameter.isPresent() && bore >= diameter.getAsDouble()) {
      disc.get("bore")
          .orElseThrow()
          .report(Code.OUT_OF_RANGE, "The bore must be smaller than the diameter.");
    }
    return new Body.Disc(diameter.orElse(Entries.PLACEHOLDER), bore);
  }

  private static double mass(Entries body, Body.Shape shape) {
    body.exclude("mass", "density", "the density gives the mass");
    if (body.has("density") && !body.has("mass")) {
      return body.needAmount("density") * shape.area() * body.needAmount("thickness");
    }
    if (!body.has("mass")) {
      body.reportMissing("'mass', or 'density' and 'thickness'.");
    }
    body.amount("thickness"); // checked, though the inertia about the axis does not depend on it
    return body.amount("mass").orElse(Entries.PLACEHOLDER);
  }

  private static Friction friction(Entries friction, boolean hasBodies) {
    if (!hasBodies && !friction.has("load")) {
      friction.reportMissing("'load' here, since there are no bodies whose weight it could bear.");
    }
    return new Friction(
        friction.needAmount("coefficient"),
        friction.needAmount("radius"),
        friction.amount("load"),
        friction.amount("speed_ratio").orElse(1));
  }

  private static ShaftLoad shaftLoad(Entries axis, String key) {
    return axis.get(key)
        .map(
            entry -> new ShaftLoad(entry.amount().orElse(0), entry.block().amount("arm").orElse(0)))
        .orElse(ShaftLoad.NONE);
  }
}
