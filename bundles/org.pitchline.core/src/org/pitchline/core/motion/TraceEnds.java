package org.pitchline.core.motion;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.recording.RecordedMotion;
import org.pitchline.core.recording.TraceFlaw;

/**
 * The speeds at the ends of a trace. Where one differs from that of the step beside it, there is a
 * ramp between them that nobody has recorded.
 *
 * @param tolerance the gap that noise, or the time of one sample, accounts for
 * @param swing the largest change of speed that the trace shows both as a gain and as a loss
 * @param steady whether it never slows to half of its top speed
 */
record TraceEnds(double first, double last, double tolerance, double swing, boolean steady) {
  private static final double NEGLIGIBLE_SHARE = 0.02;

  static TraceEnds of(double[] time, RecordedMotion motion) {
    double[] speed = motion.speed();
    double slowest = Double.POSITIVE_INFINITY;
    double fastest = 0;
    double gain = 0;
    double loss = 0;
    for (double signed : speed) {
      slowest = Math.min(slowest, Math.abs(signed));
      fastest = Math.max(fastest, Math.abs(signed));
      gain = Math.max(gain, Math.abs(signed) - slowest);
      loss = Math.max(loss, fastest - Math.abs(signed));
    }
    int end = time.length - 1;
    double inOneStep =
        Math.max(
            Math.abs(motion.acceleration()[0]) * Math.max(time[1] - time[0], motion.window()),
            Math.abs(motion.acceleration()[end])
                * Math.max(time[end] - time[end - 1], motion.window()));
    double tolerance =
        NEGLIGIBLE_SHARE * fastest + motion.speedError() + Math.min(inOneStep, fastest / 4);
    return new TraceEnds(
        speed[0], speed[end], tolerance, Math.min(gain, loss), slowest > fastest / 2 + tolerance);
  }

  /** Compares the ends of the trace at an index of a duty, which repeats, with its neighbours. */
  static Optional<TraceFlaw> check(List<Stretch> duty, int index, Trace trace) {
    TraceEnds ends = trace.ends();
    if (duty.size() == 1) {
      return ends.checkAlone(trace);
    }
    TraceEnds before = of(duty.get((index + duty.size() - 1) % duty.size()));
    TraceEnds after = of(duty.get((index + 1) % duty.size()));
    if (Math.abs(ends.first - before.last) > ends.tolerance + before.tolerance) {
      return flaw(trace, "starts at", ends.first, "the step before it ends at", before.last);
    }
    if (Math.abs(ends.last - after.first) > ends.tolerance + after.tolerance) {
      return flaw(trace, "ends at", ends.last, "the step after it starts at", after.first);
    }
    return Optional.empty();
  }

  /** Every other kind of step that a trace can stand beside begins and ends at rest. */
  private static TraceEnds of(Stretch stretch) {
    return stretch.step() instanceof Step.Recorded recorded
        ? recorded.trace().ends()
        : new TraceEnds(0, 0, 0, 0, false);
  }

  /** An excerpt of longer running may be cut anywhere, if it shows ramps like the missing ones. */
  private Optional<TraceFlaw> checkAlone(Trace trace) {
    if (steady && !trace.rotary()) {
      return flaw(trace, "never falls far below", first, "a linear axis must also stand at", 0);
    }
    double missing = first * last < 0 ? Math.max(Math.abs(first), Math.abs(last)) : last - first;
    return Math.abs(missing) > swing + tolerance
        ? flaw(trace, "ends at", last, "the next cycle starts at", first)
        : Optional.empty();
  }

  private static Optional<TraceFlaw> flaw(
      Trace trace, String itsWords, double itsSpeed, String otherWords, double otherSpeed) {
    DisplayUnit unit = trace.rotary() ? DisplayUnit.RPM : DisplayUnit.M_PER_S;
    double least = trace.ends().tolerance;
    return Optional.of(
        new TraceFlaw(
            TraceFlaw.Kind.OPEN_ENDED,
            itsWords
                + " "
                + unit.show(Math.abs(itsSpeed) > least ? itsSpeed : 0)
                + ", and "
                + otherWords
                + " "
                + unit.show(Math.abs(otherSpeed) > least ? otherSpeed : 0)
                + ", so the ramp between them is missing. Record the whole cycle, or cut it at standstills with 'from' and 'to'."));
  }
}
