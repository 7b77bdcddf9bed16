package org.pitchline.core.motion;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pitchline.core.recording.MotionColumn;
import org.pitchline.core.recording.RecordedMotion;
import org.pitchline.core.recording.TraceFlaw;

/**
 * A recorded profile, with whatever it lacks derived and its noise smoothed. A long one keeps only
 * a summary of its rows. Immutable, so one reading serves every sizing.
 */
public final class Trace {
  /** Up to this many rows, a summary would be no smaller than the trace. */
  private static final int MOST_ROWS_KEPT = 4096;

  private static final TraceFlaw MOTIONLESS =
      new TraceFlaw(
          TraceFlaw.Kind.COARSE,
          "shows no motion and no load. Check that it is the right column, and that no move lies between two samples.");

  private final boolean rotary;
  private final double smoothingWindow;
  private final List<TraceFlaw> flaws;
  private final RecordedBearingLoad bearingLoad;
  private final Extent extent;
  private final TraceEnds ends;
  private final Movement movement;
  private final Samples samples;
  private final Samples plotted;

  /** Derives a trace from its columns. */
  public Trace(TraceColumns columns) {
    RecordedMotion motion = motionOf(columns);
    rotary = columns.rotary();
    smoothingWindow = motion.window();
    bearingLoad = columns.bearingLoad();
    extent = Extent.of(motion.position());
    ends = TraceEnds.of(columns.time(), motion);
    Samples rows = new TraceRows(columns, motion);
    movement = Movement.of(rows);
    boolean blank = movement.travel() == 0 && !columns.hasLoads();
    flaws = blank ? List.of(MOTIONLESS) : motion.flaws();
    boolean kept = columns.time().length <= MOST_ROWS_KEPT;
    samples = kept ? rows : TraceSummary.forSizing(rows);
    plotted = kept ? rows : TraceSummary.forPlots(rows);
  }

  static RecordedMotion motionOf(TraceColumns columns) {
    Map<MotionColumn, double[]> given = new EnumMap<>(MotionColumn.class);
    columns.position().ifPresent(values -> given.put(MotionColumn.POSITION, values));
    columns.velocity().ifPresent(values -> given.put(MotionColumn.VELOCITY, values));
    columns.acceleration().ifPresent(values -> given.put(MotionColumn.ACCELERATION, values));
    return RecordedMotion.of(columns.time(), given);
  }

  /** Tells whether it holds angles and torques rather than lengths and forces. */
  public boolean rotary() {
    return rotary;
  }

  /** Returns the widest window in seconds over which noise was averaged; 0 where it was not. */
  public double smoothingWindow() {
    return smoothingWindow;
  }

  /** Returns why its loads may be too low, whatever stands beside it in a duty. */
  public List<TraceFlaw> flaws() {
    return flaws;
  }

  RecordedBearingLoad bearingLoad() {
    return bearingLoad;
  }

  Extent extent() {
    return extent;
  }

  TraceEnds ends() {
    return ends;
  }

  Movement movement() {
    return movement;
  }

  Samples samples() {
    return samples;
  }

  Samples plotted() {
    return plotted;
  }
}
