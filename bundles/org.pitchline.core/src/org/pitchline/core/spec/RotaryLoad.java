package org.pitchline.core.spec;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Quantity;

/**
 * What a rotary axis or an indexer turns.
 *
 * @param inertia given besides that of the bodies
 * @param torque resists the motion
 * @param unbalance the largest gravity torque
 * @param mass that of the bodies where it is empty
 * @param centreHeight of the centre of gravity above the guides
 */
public record RotaryLoad(
    OptionalDouble inertia,
    List<Body> bodies,
    List<Friction> frictions,
    double torque,
    double unbalance,
    ShaftLoad radial,
    ShaftLoad axial,
    OptionalDouble mass,
    OptionalDouble centreHeight) {
  /** Tells whether anything is said of the inertia. */
  public boolean hasInertia() {
    return inertia.isPresent() || !bodies.isEmpty();
  }

  /** Returns the inertia at the output in kg·m². */
  public double totalInertia() {
    return inertia.orElse(0) + bodies.stream().mapToDouble(Body::inertia).sum();
  }

  /** Returns the mass in kg, where it is given or there are bodies. */
  public OptionalDouble totalMass() {
    return mass.isPresent() || bodies.isEmpty() ? mass : OptionalDouble.of(bodiesMass());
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

  private double bodiesMass() {
    return bodies.stream().mapToDouble(body -> body.count() * body.mass()).sum();
  }
}
