package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.motion.Samples;
import org.pitchline.core.motion.Stretch;

/**
 * What a duty asks of any motor at the least, in a few numbers.
 *
 * <p>Checking a motor in full walks through every sample of the duty. Yet the motor's torque is
 * always {@code u / i + J · a}: a torque {@code u} at the driven shaft, losses included, through
 * the ratio, plus what its own inertia takes. So three integrals give the RMS torque for every
 * ratio and inertia, and the torque at a few telling instants bounds the peak from below. A motor
 * that fails here fails the full checks too. One that passes here still has to pass those.
 */
public final class MotorEstimate {
  /** The torque at the driven shaft at one instant, with the axis's speed and acceleration. */
  private record Moment(double torque, double speed, double acceleration) {}

  /** How hard a motor works, each as a load over its limit. Above 1 it is too much. */
  public record Use(double ofRatings, double ofKnown, double ofReserve) {}

  private final Demand demand;
  private final ShaftTorque output;
  private double torqueSquares;
  private double torqueByAcceleration;
  private double accelerationSquares;
  private Moment atPeakTorque = new Moment(0, 0, 0);
  private Moment atPeakPower = atPeakTorque;
  private final Optional<Moment> atStop;

  /** Reduces a duty for all reducers of one efficiency. */
  public MotorEstimate(Demand demand, ShaftTorque output, double efficiency) {
    this.demand = demand;
    this.output = output;
    LoadCycle.Signal torque =
        new Transmission(Optional.empty(), output, 1, efficiency, 0, Optional.empty(), 0)
            .motorTorque(0);
    LoadCycle load = demand.load().stateAtPeakOf(torque);
    for (Stretch stretch : load.cycle().stretches()) {
      Samples samples = stretch.samples();
      for (int i = 0; i < samples.size(); i++) {
        add(
            new Moment(load.at(torque, stretch, i), samples.speed(i), samples.acceleration(i)),
            samples.weight(i));
      }
    }
    atStop =
        EmergencyStop.of(demand, torque)
            .map(stop -> new Moment(stop.braking(1), 0, Math.abs(stop.instant().acceleration())));
  }

  private void add(Moment now, double time) {
    torqueSquares += time * now.torque * now.torque;
    torqueByAcceleration += time * now.torque * now.acceleration;
    accelerationSquares += time * now.acceleration * now.acceleration;
    if (Math.abs(now.torque) > Math.abs(atPeakTorque.torque)) {
      atPeakTorque = now;
    }
    if (Math.abs(now.torque * now.speed) > Math.abs(atPeakPower.torque * atPeakPower.speed)) {
      atPeakPower = now;
    }
  }

  /** Returns the least use of a motor behind a transmission of this estimate's efficiency. */
  public Use use(MotorFigures motor, Transmission drive) {
    double gain = drive.gain();
    double perLoad = 1 / drive.ratio();
    double perAcceleration = (motor.inertia() + drive.inertia()) * gain;
    // A no-load torque can help as well as hinder, so it is taken off to stay a lower bound.
    double slack = drive.noLoadTorque();
    double squares =
        perLoad * perLoad * torqueSquares
            + 2 * perLoad * perAcceleration * torqueByAcceleration
            + perAcceleration * perAcceleration * accelerationSquares;
    double rms = Math.sqrt(Math.max(0, squares) / demand.cycle().time()) - slack;
    double peak =
        Math.abs(perLoad * atPeakTorque.torque + perAcceleration * atPeakTorque.acceleration)
            - slack;
    double fast =
        Math.abs(perLoad * atPeakPower.torque + perAcceleration * atPeakPower.acceleration) - slack;
    double stop =
        atStop.isEmpty()
            ? 0
            : perLoad * atStop.get().torque + perAcceleration * atStop.get().acceleration - slack;
    double speed = demand.cycle().peakSpeed() * gain;
    double ofRatings =
        Math.max(
            Math.max(rms / motor.ratedTorque(), Math.max(peak, fast) / motor.peakTorque()),
            Math.max(
                speed / motor.maxSpeed(),
                stop / Math.max(motor.peakTorque(), motor.brakeTorque())));
    double ofKnown =
        Math.max(
            speed / motor.knownSpeed(),
            Math.max(
                fast / motor.knownTorqueAt(Math.abs(atPeakPower.speed) * gain),
                peak / motor.knownTorqueAt(0)));
    double ofReserve =
        Math.max(
            peak / motor.peakTorque() / MotorChecks.USABLE_PEAK,
            inertiaRatio(motor, drive) / motor.advisedInertiaRatio(drive));
    return new Use(ofRatings, Math.max(ofRatings, ofKnown), ofReserve);
  }

  /** Returns the inertia ratio, or 0 where it is not known. */
  public double inertiaRatio(MotorFigures motor, Transmission drive) {
    if (motor.inertia() == 0 || demand.inertia().isEmpty()) {
      return 0;
    }
    double atShaft =
        demand.inertia().getAsDouble() / (output.gain() * output.gain()) + output.pinionInertia();
    return (atShaft / (drive.ratio() * drive.ratio()) + drive.inertia()) / motor.inertia();
  }
}
