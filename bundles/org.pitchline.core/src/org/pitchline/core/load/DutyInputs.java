package org.pitchline.core.load;

import java.util.List;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Step;
import org.pitchline.core.motion.Stretch;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.sheet.Sheet;

/** Lists the steps of a duty among an axis's inputs, so that a report shows an imported one too. */
public final class DutyInputs {
  private static final int MOST_STEPS = 40;

  private DutyInputs() {}

  /** Writes each step's time, with what happens in it. */
  public static void write(Sheet sheet, Cycle cycle, SpecKind kind) {
    List<Stretch> stretches = cycle.stretches();
    double listed = 0;
    for (int i = 0; i < Math.min(MOST_STEPS, stretches.size()); i++) {
      Stretch stretch = stretches.get(i);
      sheet.input(
          "t" + (i + 1),
          describe(sheet, stretch, kind == SpecKind.LINEAR),
          stretch.duration(),
          DisplayUnit.S);
      listed += stretch.duration();
    }
    if (stretches.size() > MOST_STEPS) {
      sheet.input(
          "t",
          "The other " + (stretches.size() - MOST_STEPS) + " steps",
          cycle.time() - listed,
          DisplayUnit.S);
    }
  }

  private static String describe(Sheet sheet, Stretch stretch, boolean linear) {
    DisplayUnit loadUnit = linear ? DisplayUnit.N : DisplayUnit.NM;
    var words = new StringBuilder();
    if (stretch.step() instanceof Step.Move move) {
      words.append("Move ").append(sheet.show(ResultKind.DUTY_RANGE, move.distance()));
    } else if (stretch.step() instanceof Step.Recorded recorded) {
      words.append("Trace ").append(recorded.name());
    } else {
      words.append(stretch.knownLoad().isPresent() ? "Phase" : "Dwell");
    }
    double speed = stretch.peakSpeed();
    if (speed > 0) {
      words.append(" at ").append(sheet.show(ResultKind.PEAK_SPEED, speed));
    }
    double load = stretch.knownLoad().orElse(stretch.resistance() + stretch.held());
    if (load != 0) {
      words.append(" against ").append(loadUnit.show(load));
    }
    if (stretch.payload() > 0) {
      words
          .append(" with ")
          .append((linear ? DisplayUnit.KG : DisplayUnit.KG_M2).show(stretch.payload()));
    }
    return words.toString();
  }
}
