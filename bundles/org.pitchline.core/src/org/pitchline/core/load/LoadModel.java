package org.pitchline.core.load;

import org.pitchline.core.motion.Samples;
import org.pitchline.core.motion.Stretch;

/**
 * How the load on one drive follows from the motion: a force on a linear axis, a torque on a rotary
 * one. All figures are those of the most loaded drive.
 *
 * @param inertia the mass or inertia that is accelerated, without payload
 * @param steady the signed load that is there at all times
 * @param drag what resists the motion
 * @param unbalance adds to the size of the load, since it may push either way: the gravity torque
 *     of an off-centre body, or the thrust of a carried drive
 * @param share the part of a step's own loads and payload that this drive takes
 * @param payloadSteady the steady load for each kg of payload
 * @param payloadDrag the drag for each kg of payload
 */
public record LoadModel(
    double inertia,
    double steady,
    double drag,
    double unbalance,
    double share,
    double payloadSteady,
    double payloadDrag) {

  /** The load at one instant, term by term. */
  public record Instant(
      double inertia, double acceleration, double steady, double drag, double added) {
    /** Returns the signed load. */
    public double total() {
      return LoadModel.total(inertia * acceleration + steady + drag, added);
    }

    /** Returns this instant at a share of its acceleration. */
    public Instant slowedTo(double share) {
      return new Instant(inertia, share * acceleration, steady, drag, added);
    }

    /** Returns this instant with at least so much that adds to its size. */
    Instant addingAtLeast(double least) {
      return new Instant(inertia, acceleration, steady, drag, Math.max(added, least));
    }
  }

  /** Returns the mass or inertia with a payload. */
  public double inertiaWith(double payload) {
    return inertia + share * payload;
  }

  /** Returns the signed load at one sample. */
  double load(Stretch stretch, int index) {
    if (stretch.knownLoad().isPresent()) {
      return stretch.knownLoad().getAsDouble();
    }
    Samples samples = stretch.samples();
    return total(
        inertiaWith(stretch.payloadAt(index)) * samples.acceleration(index)
            + steadyAt(stretch, index)
            + samples.direction(index) * dragAt(stretch, index),
        addedIn(stretch));
  }

  /** Returns the terms of the load at one sample. */
  Instant instant(Stretch stretch, int index) {
    Samples samples = stretch.samples();
    return new Instant(
        inertiaWith(stretch.payloadAt(index)),
        samples.acceleration(index),
        steadyAt(stretch, index),
        samples.direction(index) * dragAt(stretch, index),
        addedIn(stretch));
  }

  /** Returns the load at rest with a step's payload, and with what a dwell holds. */
  double atRest(Stretch stretch, int index) {
    double recorded =
        stretch.samples().direction(index) == 0
            ? steadyAt(stretch, index)
            : steady + share * payloadSteady * stretch.payloadAt(index);
    return Math.abs(recorded) + addedIn(stretch);
  }

  /**
   * Returns the worst load of a stop at one sample. It may come in either direction, and a
   * resistance that would help to brake may be gone by then.
   */
  Instant worstStop(Stretch stretch, int index, double deceleration) {
    double own = drag + share * payloadDrag * stretch.payloadAt(index);
    double moving = inertiaWith(stretch.payloadAt(index));
    double all = dragAt(stretch, index);
    double resisting =
        Math.abs(all - moving * deceleration) > Math.abs(own - moving * deceleration) ? all : own;
    double standing = steadyAt(stretch, index);
    double direction = (resisting - moving * deceleration) * standing >= 0 ? 1 : -1;
    return new Instant(
        moving, -direction * deceleration, standing, direction * resisting, unbalance);
  }

  private double steadyAt(Stretch stretch, int index) {
    return steady
        + share * (payloadSteady * stretch.payloadAt(index) - stretch.samples().outsideLoad(index));
  }

  private double dragAt(Stretch stretch, int index) {
    return drag
        + share
            * (payloadDrag * stretch.payloadAt(index)
                + stretch.resistance()
                + stretch.samples().friction(index));
  }

  private double addedIn(Stretch stretch) {
    return unbalance + share * stretch.held();
  }

  private static double total(double net, double added) {
    return net < 0 ? net - added : net + added;
  }
}
