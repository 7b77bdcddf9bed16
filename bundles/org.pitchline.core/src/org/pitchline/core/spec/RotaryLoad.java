package org.pitchline.core.spec;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Quantity;

/**
 * What a rotary axis or an indexer turns.
 *
 * @param inertia given besides that of the bodies
 * @param torque resists the motion
 * @param unbalance the largest gravity torque, besides that of the bodies
 * @param tilt the angle of the shaft from the upright
 * @param mass all that rests on the bearing; that of the bodies where it is empty
 * @param centreHeight of the centre of gravity above the output face or the guides
 * @param supported whether other bearings than the drive's carry the table
 */
public record RotaryLoad(
    OptionalDouble inertia,
    List<Body> bodies,
    List<Friction> frictions,
    double torque,
    OptionalDouble unbalance,
    OptionalDouble tilt,
    ShaftLoad radial,
    ShaftLoad axial,
    OptionalDouble mass,
    OptionalDouble centreHeight,
    boolean supported) {
  /** Tells whether anything is said of the inertia. */
  public boolean hasInertia() {
    return inertia.isPresent() || !bodies.isEmpty();
  }

  /** Returns the inertia at the output in kg·m². */
  public double totalInertia() {
    return inertia.orElse(0) + bodies.stream().mapToDouble(Body::inertia).sum();
  }

  /** Returns the friction torque at the output in Nm. */
  public double frictionTorque() {
    double weight = bodiesMass() * Quantity.GRAVITY;
    return frictions.stream()
        .mapToDouble(
            contact ->
                contact.coefficient()
                    * contact.load().orElse(weight)
                    * contact.radius()
                    * contact.speedRatio())
        .sum();
  }

  /** Returns the mass of all bodies in kg, wherever they rest. */
  public double bodiesMass() {
    return bodies.stream().mapToDouble(body -> body.count() * body.mass()).sum();
  }
}
