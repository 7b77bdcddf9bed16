package org.pitchline.dsl.reading;

import java.util.List;
import org.pitchline.core.motion.Step;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.diagnostic.Code;

/**
 * Adds the warnings on an axis's traces to its sizing. A report shows only what a sizing holds, and
 * its reader must learn that a load in the trace was left out.
 */
public final class TraceWarnings {
  private static final String CODE = Code.TRACE_COLUMN.id();

  private TraceWarnings() {}

  /** Whether a finding is one of these, which were reported where the trace is named. */
  public static boolean includes(Finding finding) {
    return CODE.equals(finding.code());
  }

  static Sizing addTo(Sizing sizing, Spec spec, Library library) {
    List<Step> steps = spec instanceof AxisSpec axis ? axis.service().duty() : List.of();
    List<Finding> warnings =
        steps.stream()
            .filter(Step.Recorded.class::isInstance)
            .flatMap(step -> library.warningsOn(((Step.Recorded) step).trace()).stream())
            .distinct()
            .map(text -> new Finding(Severity.WARNING, CODE, text, Topic.DUTY.place(), List.of()))
            .toList();
    return sizing.with(warnings);
  }
}
