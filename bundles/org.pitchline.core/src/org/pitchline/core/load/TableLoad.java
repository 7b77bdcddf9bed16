package org.pitchline.core.load;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.RotaryLoad;

/**
 * What rests on the bearing of a rotary axis or an indexer, and what gravity does to it.
 *
 * @param payload whether the duty adds an inertia, of which the mass is not said
 */
public record TableLoad(RotaryLoad load, boolean payload) {
  /** Bodies that cancel to this share of their sum are balanced; the rest is rounding. */
  private static final double BALANCED = 1e-9;

  /** Returns the share of the weight that acts along the shaft. */
  public double along() {
    return withoutRounding(Math.abs(Math.cos(load.tilt().orElse(0))), 1);
  }

  /** Returns the share of the weight that acts across the shaft. */
  public double across() {
    return withoutRounding(Math.sin(load.tilt().orElse(0)), 1);
  }

  /** Returns the mass in kg that is known to rest on the bearing. */
  public double mass() {
    return Math.max(load.mass().orElse(0), massOfBodies());
  }

  /** Returns the mass in kg of the bodies that rest on the bearing. */
  public double massOfBodies() {
    return bodies().mapToDouble(body -> body.count() * body.mass()).sum();
  }

  /** Tells whether more may rest on the bearing than is known. */
  public boolean massOpen() {
    return load.mass().isEmpty() && sizeOpen();
  }

  /** Tells whether a part of the table is given by its inertia alone, or not at all. */
  public boolean sizeOpen() {
    return load.inertia().orElse(0) > 0 || payload || load.bodies().isEmpty();
  }

  /** Returns the diameter of the largest circle that a body on the table sweeps. */
  public OptionalDouble sweptDiameter() {
    return bodies()
        .mapToDouble(body -> 2 * body.radius() + body.shape().span())
        .filter(size -> size > 0)
        .max();
  }

  /**
   * Returns the net mass × radius of the lone bodies on the table, in kg·m. Those with an angle add
   * up as vectors. The others may stand anywhere, so they add to the worst side.
   */
  public double imbalance() {
    double x = 0;
    double y = 0;
    double placed = 0;
    double anywhere = 0;
    for (Body body : bodies().filter(Body::lone).toList()) {
      double size = body.mass() * body.radius();
      if (body.angle().isPresent()) {
        x += size * Math.cos(body.angle().getAsDouble());
        y += size * Math.sin(body.angle().getAsDouble());
        placed += size;
      } else {
        anywhere += size;
      }
    }
    return withoutRounding(Math.hypot(x, y), placed) + anywhere;
  }

  /**
   * Returns the largest torque from gravity in Nm: the stated unbalance, and that of the bodies.
   */
  public double gravityTorque() {
    double geared =
        load.bodies().stream()
            .filter(body -> body.lone() && !body.onTable())
            .mapToDouble(body -> body.mass() * body.radius() * body.speedRatio())
            .sum();
    return load.unbalance().orElse(0) + (imbalance() + geared) * Quantity.GRAVITY * across();
  }

  /** Returns what the table adds to an axis that carries it, before its own drive. */
  public Carried asCarried(String axis) {
    double mass =
        Math.max(load.mass().orElse(0), massOfBodies()) + load.bodiesMass() - massOfBodies();
    boolean onlyPayload = !new TableLoad(load, false).massOpen();
    List<String> unknown =
        massOpen() ? List.of((onlyPayload ? "the payload of " : "axis ") + axis) : List.of();
    return new Carried(axis, mass, mass, unknown, Carried.Thrust.NONE);
  }

  private Stream<Body> bodies() {
    return load.bodies().stream().filter(Body::onTable);
  }

  private static double withoutRounding(double value, double scale) {
    return value < BALANCED * scale ? 0 : value;
  }
}
