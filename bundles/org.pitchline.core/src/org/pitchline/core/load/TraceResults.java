package org.pitchline.core.load;

import java.util.List;
import org.pitchline.core.motion.RecordedBearingLoad;
import org.pitchline.core.motion.Step;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.recording.TraceFlaw;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.RotaryLoad;
import org.pitchline.core.spec.ShaftLoad;

/** What the traces of a duty bring to a sheet besides their samples. */
public final class TraceResults {
  private TraceResults() {}

  /** Says how a trace was smoothed, and puts the load in doubt if the trace has a flaw. */
  static void write(Sheet sheet, Step.Recorded step, List<TraceFlaw> flaws, Place place) {
    double window = step.trace().smoothingWindow();
    if (window > 0) {
      String how = "smoothed by three moving averages of " + DisplayUnit.S.show(window);
      sheet.assume("trace " + step.name() + " " + how);
      sheet.report(
          FindingCode.TRACE_SMOOTHED.at(
              place,
              "The trace is noisy, so it is " + how + ", and by shorter ones at its peaks."));
    }
    for (TraceFlaw flaw : flaws) {
      FindingCode code =
          switch (flaw.kind()) {
            case COARSE -> FindingCode.TRACE_COARSE;
            case NOISY -> FindingCode.TRACE_NOISY;
            case DISAGREEING -> FindingCode.TRACE_DISAGREES;
            case OPEN_ENDED -> FindingCode.TRACE_ENDS;
          };
      sheet.doubtLoad();
      sheet.report(
          code.at(
              place,
              step.name()
                  + " "
                  + flaw.text()
                  + " Until then, a load check can fail but not pass."));
    }
  }

  /** Returns a table's load with the largest that the duty's traces record on its bearing. */
  public static RotaryLoad withBearingLoads(RotaryLoad load, List<Step> duty) {
    RecordedBearingLoad recorded = RecordedBearingLoad.of(duty);
    if (recorded.equals(RecordedBearingLoad.NONE)) {
      return load;
    }
    var table = new TableLoad(load, false);
    double weight = recorded.mass() * Quantity.GRAVITY;
    ShaftLoad radial = sum(load.radial(), recorded.radial(), recorded.radialArm());
    ShaftLoad axial = sum(load.axial(), recorded.axial(), recorded.axialArm());
    return new RotaryLoad(
        load.inertia(),
        load.bodies(),
        load.frictions(),
        load.torque(),
        load.unbalance(),
        load.tilt(),
        sum(radial, new ShaftLoad(weight * table.across(), load.centreHeight().orElse(0))),
        sum(axial, new ShaftLoad(weight * table.along(), 0)),
        load.mass(),
        load.centreHeight(),
        load.supported());
  }

  /** Says that the loads which a duty's traces record on a bearing reach no check. */
  public static void warnOfUncheckedBearing(Sheet sheet, List<Step> duty) {
    if (!RecordedBearingLoad.of(duty).equals(RecordedBearingLoad.NONE)) {
      sheet.report(
          FindingCode.NO_EFFECT.at(
              Topic.DUTY.place(),
              "The trace's RadialForce, AxialForce and LoadMass have no effect, because they go into the table's own bearing, which is not checked."));
    }
  }

  /** A recorded force whose arm is not recorded acts at the arm that the spec states. */
  private static ShaftLoad sum(ShaftLoad stated, double force, double arm) {
    return sum(stated, new ShaftLoad(force, arm > 0 ? arm : stated.arm()));
  }

  private static ShaftLoad sum(ShaftLoad a, ShaftLoad b) {
    double force = a.force() + b.force();
    return b.force() == 0
        ? a
        : new ShaftLoad(force, (a.force() * a.arm() + b.force() * b.arm()) / force);
  }
}
