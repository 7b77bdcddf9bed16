package org.pitchline.core.strength;

import java.util.OptionalDouble;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Samples;
import org.pitchline.core.motion.Stretch;

/**
 * The share of its life that the worst tooth uses up in one cycle (ISO 6336-6). A fixed duty meets
 * the same teeth with the same force every time, so damage is summed tooth by tooth and never
 * spread over the rack. Each flank counts only the loads of its own sign.
 *
 * @param factor the load factor for life
 * @param stroke bounds how far a phase can run before it must come over the same teeth again
 */
record DutyDamage(RatedMesh mesh, LoadCycle load, double factor, OptionalDouble stroke) {
  /** A longer rack is summed in groups of teeth, each of which takes the worst load of any. */
  private static final int MOST_TEETH = 4096;

  double of(FailureMode mode) {
    Cycle cycle = load.cycle();
    if (cycle.phased()) {
      return Math.max(ofPhases(mode, 1), ofPhases(mode, -1));
    }
    if (!cycle.stretches().stream().allMatch(stretch -> stretch.samples().isSequence())) {
      return Math.max(withoutPositions(mode, 1), withoutPositions(mode, -1));
    }
    ToothTally pushing = tally(mode);
    ToothTally pulling = tally(mode);
    double position = 0;
    for (Stretch stretch : cycle.stretches()) {
      Samples samples = stretch.samples();
      for (int i = 0; i < samples.size(); i++) {
        if (samples.weight(i) > 0) {
          double force = force(stretch, i);
          double damage = mesh.damage(mode, Math.abs(force), topSpeed(samples, i));
          position += samples.speed(i) * samples.weight(i);
          (force > 0 ? pulling : pushing).release();
          pushing.runTo(position, force > 0 ? damage : 0);
          pulling.runTo(position, force > 0 ? 0 : damage);
        }
      }
      pushing.release();
      pulling.release();
    }
    return Math.max(pushing.worstTooth(), pulling.worstTooth());
  }

  private ToothTally tally(FailureMode mode) {
    if (mode.onPinion()) {
      return new ToothTally(mesh.mesh().pinion().teeth(), pitch());
    }
    double range = load.cycle().range();
    double width = Math.max(pitch(), range / MOST_TEETH);
    return new ToothTally((int) (range / width) + 3, width);
  }

  /** Phases do not say where they run, so all of them are taken to load the same tooth. */
  private double ofPhases(FailureMode mode, int sign) {
    double sum = 0;
    for (Stretch stretch : load.cycle().stretches()) {
      double force = stretch.samples().size() == 0 ? 0 : sign * force(stretch, 1);
      if (force > 0) {
        double travel = stretch.peakSpeed() * stretch.duration();
        double lap = mode.onPinion() ? pinionTravel() : stroke.orElse(travel);
        double passes = travel > lap ? Math.ceil(travel / lap) : 1;
        sum += passes * mesh.damage(mode, force, stretch.peakSpeed());
      }
    }
    return sum;
  }

  /**
   * The summary of a long trace does not say where its loads act. At worst, every start brings the
   * peak onto the same tooth, and a pinion's tooth takes its share of every turn besides.
   */
  private double withoutPositions(FailureMode mode, int sign) {
    LoadCycle.Signal damage =
        (speed, acceleration, direction, force) ->
            mesh.damage(mode, Math.max(0, sign * factor * force), Math.abs(speed));
    double atStarts = Math.max(1, load.cycle().starts()) * load.peak(damage);
    if (!mode.onPinion()) {
      return atStarts;
    }
    double overTravel =
        load.integral(
            (speed, acceleration, direction, force) ->
                Math.abs(speed) * damage.at(speed, acceleration, direction, force));
    return atStarts + overTravel / pinionTravel();
  }

  /** A sample stands for a stretch of rack, at whose ends the force may be higher. */
  private double force(Stretch stretch, int index) {
    double force = load.at(LoadCycle.LOAD, stretch, index);
    for (int end = index - 1; end <= index + 1; end += 2) {
      if (isCorner(stretch.samples(), end)) {
        double atEnd = load.at(LoadCycle.LOAD, stretch, end);
        force = atEnd / force > 1 ? atEnd : force;
      }
    }
    return factor * force;
  }

  private static double topSpeed(Samples samples, int index) {
    double speed = Math.abs(samples.speed(index));
    for (int end = index - 1; end <= index + 1; end += 2) {
      speed = isCorner(samples, end) ? Math.max(speed, Math.abs(samples.speed(end))) : speed;
    }
    return speed;
  }

  private static boolean isCorner(Samples samples, int index) {
    return index >= 0 && index < samples.size() && samples.weight(index) == 0;
  }

  private double pinionTravel() {
    return pitch() * mesh.mesh().pinion().teeth();
  }

  private double pitch() {
    return Math.PI * mesh.mesh().gear().transverseModule();
  }
}
