package org.pitchline.ui.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;

/**
 * All that follows from one state of a file's text.
 *
 * @param preparedFixes by line, for the worst problems: a fix may have to size its axis again
 */
public record SpecSnapshot(
    Analysis analysis,
    Machine machine,
    EditorMarkup markup,
    Map<Integer, List<QuickFix>> preparedFixes) {
  /** How many of the worst problems have their fixes prepared. */
  public static final int MOST_WITH_FIXES = 20;

  /** Garbage can have a fault in each word; the worst few hundred say as much as all. */
  private static final int MOST_PROBLEMS = 300;

  /** Throws {@link CancellationException} once the text is outdated. */
  static SpecSnapshot of(Analysis analysis, BooleanSupplier outdated) {
    Map<Integer, List<QuickFix>> fixes = new HashMap<>();
    for (Diagnostic problem : worst(analysis, MOST_WITH_FIXES)) {
      stopIf(outdated);
      fixes.computeIfAbsent(problem.line(), line -> findFixes(analysis, line));
    }
    stopIf(outdated);
    Machine machine = LayoutBuilder.build(analysis.title(), analysis.sizings());
    return new SpecSnapshot(analysis, machine, EditorMarkup.of(analysis), Map.copyOf(fixes));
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
    return worst(analysis, MOST_PROBLEMS);
  }

  /** The ways to mend one of its problems. */
  public List<Fix> fixes(Diagnostic problem) {
    return fixesOnLine(problem.line()).stream()
        .filter(fix -> fix.mends().equals(Optional.of(problem)))
        .map(QuickFix::fix)
        .toList();
  }

  /** The fixes for a line, counted from 1, whether or not it has a problem. */
  public List<QuickFix> fixesOnLine(int line) {
    return preparedFixes.containsKey(line) ? preparedFixes.get(line) : findFixes(analysis, line);
  }

  private static List<QuickFix> findFixes(Analysis analysis, int line) {
    return WorkbenchLanguage.services().fixes(analysis, analysis.source().lineRegion(line));
  }

  private static List<Diagnostic> worst(Analysis analysis, int most) {
    return analysis.ownDiagnostics().stream()
        .sorted(Comparator.comparing(Diagnostic::severity).reversed())
        .limit(most)
        .toList();
  }

  private static void stopIf(BooleanSupplier outdated) {
    if (outdated.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
