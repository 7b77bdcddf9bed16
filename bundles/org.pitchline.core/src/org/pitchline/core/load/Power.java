package org.pitchline.core.load;

import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Sheet;

/**
 * The mechanical power of one drive in W, whether it drives or brakes. No load factor applies.
 *
 * @param work the integral of its size over one cycle, in J
 */
public record Power(double peak, double work, double cycleTime) {
  /**
   * Reduces a duty.
   *
   * @param effort the force or torque on a shaft
   * @param gain that shaft's speed for a speed of 1 at the load
   */
  public static Power of(LoadCycle duty, LoadCycle.Signal effort, double gain) {
    LoadCycle.Signal power =
        (speed, acceleration, direction, load) ->
            Math.abs(speed * gain * effort.at(speed, acceleration, direction, load));
    return new Power(duty.peak(power), duty.integral(power), duty.cycle().time());
  }

  /** Writes the peak and the mean. The words say where the power is, as in "at the motor". */
  public void write(Sheet sheet, String where) {
    sheet.put(ResultKind.PEAK_POWER, peak, Source.MECHANICS, "max |P| " + where);
    sheet.put(
        ResultKind.MEAN_POWER,
        work / cycleTime,
        Source.MECHANICS,
        "E / tc",
        Term.of("E", "∫|P| dt " + where, work, DisplayUnit.J),
        Term.of("tc", "Cycle time", cycleTime, DisplayUnit.S));
  }
}
