package org.pitchline.dsl.ide.editing;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.SpecKind;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;

/** Gathers the fixes on the lines of a selection: the language's own, and the core's remedies. */
public final class QuickFixes {
  private final Analysis analysis;
  private final WhatIf trials;
  private final Region selection;
  private final Region lines;

  public QuickFixes(Analysis analysis, WhatIf trials, Region selection) {
    SourceText source = analysis.source();
    this.analysis = analysis;
    this.trials = trials;
    this.selection = selection;
    this.lines =
        Region.between(
            source.lineAt(selection.offset()).offset(), source.lineAt(selection.end()).end());
  }

  /** The fixes for what is under the caret come first. Checks that share a remedy offer it once. */
  public List<QuickFix> all() {
    List<Diagnostic> near =
        analysis.ownDiagnostics().stream()
            .filter(diagnostic -> diagnostic.region().meets(lines))
            .sorted(Comparator.comparing(diagnostic -> !diagnostic.region().meets(selection)))
            .toList();
    Map<List<TextEdit>, QuickFix> fixes = new LinkedHashMap<>();
    for (Diagnostic diagnostic : near) {
      for (Fix fix : Iterables.concat(diagnostic.fixes(), remedies(diagnostic))) {
        fixes.putIfAbsent(fix.edits(), new QuickFix(fix, Optional.of(diagnostic)));
      }
    }
    for (SizedClause design : SizedClause.allIn(analysis)) {
      var layout = new LayoutEdits(design);
      boolean selected = design.track().filter(track -> track.region().meets(lines)).isPresent();
      if (selected && layout.hasPieces() && layout.listed().isEmpty()) {
        var fix = new Fix(Fix.Kind.WRITE_PIECES, "Write out the pieces", layout.writePieces());
        fixes.putIfAbsent(fix.edits(), new QuickFix(fix, Optional.empty()));
      }
    }
    fixes.remove(List.of());
    return List.copyOf(fixes.values());
  }

  private List<Fix> remedies(Diagnostic diagnostic) {
    Finding finding = diagnostic.finding().orElse(null);
    SizedClause design = SizedClause.at(analysis, diagnostic.region().offset()).orElse(null);
    return finding == null || design == null
        ? List.of()
        : finding.remedies().stream().map(remedy -> fix(design, finding, remedy)).toList();
  }

  private Fix fix(SizedClause design, Finding finding, Remedy remedy) {
    if (remedy instanceof Remedy.UsePart part) {
      String name = Verdicts.withRatio(part.name(), part.ratio());
      List<TextEdit> edits =
          new PartEdits(design, trials).use(part.kind(), part.name(), part.ratio());
      return finding.code().equals(FindingCode.AUTO_CHOICE.id())
          ? new Fix(Fix.Kind.PIN_AUTO, "Pin the choice: " + name, edits)
          : new Fix(Fix.Kind.USE_PASSING_PART, "Use " + name, edits);
    }
    if (remedy instanceof Remedy.SetRatio inverse) {
      // Six digits tell 1 / 0.0333 from 30, and hide the rounding in 1 / 0.2.
      String ratio =
          new BigDecimal(inverse.ratio(), new MathContext(6)).stripTrailingZeros().toPlainString();
      Clause part = design.clause().child(inverse.kind().keyword()).orElseThrow();
      List<TextEdit> edits = new ClauseEdits(design.tree()).setProperty(part, Key.RATIO, ratio);
      return new Fix(Fix.Kind.INVERT_RATIO, "Invert the ratio to " + ratio, edits);
    }
    List<TextEdit> edits =
        new LayoutEdits(design).listPieces(((Remedy.ListPieces) remedy).pieces());
    String piece = design.sizing().kind() == SpecKind.LINEAR ? "cut piece" : "short segment";
    return new Fix(Fix.Kind.MOVE_CUT_PIECE_LAST, "Move the " + piece + " last", edits);
  }
}
