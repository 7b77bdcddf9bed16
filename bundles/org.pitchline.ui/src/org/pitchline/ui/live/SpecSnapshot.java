package org.pitchline.ui.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;

/** All that follows from one state of a file's text: its analysis and its layout. */
public record SpecSnapshot(Analysis analysis, Machine machine) {
  /** Garbage can have a fault in each word; the worst few hundred say as much as all. */
  private static final int MOST_PROBLEMS = 300;

  static SpecSnapshot of(Analysis analysis) {
    return new SpecSnapshot(analysis, LayoutBuilder.build(analysis.title(), analysis.sizings()));
  }

  public String text() {
    return analysis.source().text();
  }

  /** The sizing of an axis, if its input was right. */
  public Optional<Sizing> sizing(String axis) {
    return analysis.axis(axis).flatMap(AnalyzedAxis::sizing);
  }

  /** The first fault in the input, as opposed to the design, with its line; best in that axis. */
  public Optional<String> wrongInput(Optional<String> axis) {
    var faults = analysis.ownDiagnostics().stream().filter(Diagnostic::wrongInput).toList();
    return axis.flatMap(analysis::axis)
        .flatMap(
            named ->
                faults.stream()
                    .filter(fault -> named.region().touches(fault.region().offset()))
                    .findFirst())
        .or(() -> faults.stream().findFirst())
        .map(fault -> "Line " + fault.line() + ": " + fault.message());
  }

  /** The file's own diagnostics, errors first. */
  public List<Diagnostic> worstProblems() {
    return analysis.ownDiagnostics().stream()
        .sorted(Comparator.comparing(Diagnostic::severity).reversed())
        .limit(MOST_PROBLEMS)
        .toList();
  }

  /** The ways to mend one of its problems. */
  public List<Fix> fixes(Diagnostic problem) {
    return WorkbenchLanguage.services().fixes(analysis, problem.region()).stream()
        .filter(fix -> fix.mends().equals(Optional.of(problem)))
        .map(QuickFix::fix)
        .toList();
  }
}
