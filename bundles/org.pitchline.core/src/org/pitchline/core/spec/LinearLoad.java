package org.pitchline.core.spec;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a linear axis moves.
 *
 * @param mass empty only with a duty of phases
 * @param friction the coefficient
 * @param force resists the motion
 * @param incline from 0 to π/2; positive travel goes up
 * @param loadShare the fraction that the most loaded drive takes
 * @param carried the axes that ride on this one, each from its own sizing
 */
public record LinearLoad(
    OptionalDouble mass,
    OptionalDouble friction,
    double force,
    double incline,
    double counterweight,
    int drives,
    OptionalDouble loadShare,
    List<Carried> carried) {

  /** Returns the same load with another mass of its own, in kg. */
  public LinearLoad withMass(double other) {
    return new LinearLoad(
        OptionalDouble.of(other),
        friction,
        force,
        incline,
        counterweight,
        drives,
        loadShare,
        carried);
  }

  /** Returns the same load with other axes riding on it. */
  public LinearLoad carrying(List<Carried> axes) {
    return new LinearLoad(mass, friction, force, incline, counterweight, drives, loadShare, axes);
  }
}
