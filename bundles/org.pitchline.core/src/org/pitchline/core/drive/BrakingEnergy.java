package org.pitchline.core.drive;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.Sheet;

/**
 * What one motor's shaft gives back while it brakes. The motor's own losses and the amplifier's
 * capacitors take some of it, so a resistor that is chosen for all of it is on the safe side.
 */
final class BrakingEnergy {
  private BrakingEnergy() {}

  /**
   * Writes the energy of one cycle, with its peak and mean power.
   *
   * @param gain the motor's radians for each metre or radian of the axis
   * @param doubt why the torque may be too low
   */
  static void write(
      Sheet sheet, LoadCycle load, LoadCycle.Signal torque, double gain, Optional<Doubt> doubt) {
    LoadCycle.Signal power =
        (speed, acceleration, direction, force) ->
            Math.max(0, -torque.at(speed, acceleration, direction, force) * speed * gain);
    double energy =
        sheet.put(
            ResultKind.BRAKING_ENERGY,
            load.integral(power),
            Source.MECHANICS,
            "∫ max(0, −T · ω) dt over one cycle, with the motor's torque T and speed ω");
    sheet.put(ResultKind.PEAK_BRAKING_POWER, load.peak(power), Source.MECHANICS, "max(0, −T · ω)");
    sheet.put(
        ResultKind.MEAN_BRAKING_POWER,
        energy / load.cycle().time(),
        Source.MECHANICS,
        "E / tc",
        sheet.term("E", ResultKind.BRAKING_ENERGY),
        Term.of("tc", "Cycle time, dwells included", load.cycle().time(), DisplayUnit.S));
    for (ResultKind result :
        List.of(
            ResultKind.BRAKING_ENERGY,
            ResultKind.PEAK_BRAKING_POWER,
            ResultKind.MEAN_BRAKING_POWER)) {
      doubt.ifPresent(found -> sheet.doubt(result, found));
    }
  }
}
