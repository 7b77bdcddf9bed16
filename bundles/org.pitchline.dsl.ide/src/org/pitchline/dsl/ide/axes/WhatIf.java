package org.pitchline.dsl.ide.axes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;

/** Asks what an axis would come to if its text were different. */
public final class WhatIf {
  private final Analyzer analyzer;
  private final Sources sources;

  public WhatIf(Analyzer analyzer, Sources sources) {
    this.analyzer = analyzer;
    this.sources = sources;
  }

  public Catalog catalog(SpecTree tree) {
    return analyzer.catalog(tree);
  }

  /** A declaration after some edits within it, and with its closing brace if that is missing. */
  public Optional<SizedClause> after(Clause axis, List<TextEdit> edits) {
    List<TextEdit> all = new ArrayList<>(edits);
    if (axis.open().isPresent() && axis.close().isEmpty()) {
      int edited = edits.stream().mapToInt(edit -> edit.region().end()).max().orElse(0);
      all.add(TextEdit.insert(Math.max(edited, axis.region().end()), " }"));
    }
    SourceText changed = axis.tree().source().with(all);
    SpecTree tree = analyzer.analyze(changed.file(), changed.text(), sources).tree();
    return tree.clauseAt(axis.head().offset() + 1).flatMap(SizedClause::around);
  }

  /**
   * Tries every catalogue part in the place of a statement's own, which may be half typed. Those
   * that would do come first; there are none if the rest of the axis cannot be sized.
   */
  public List<Candidate> candidates(Clause statement, PartKind kind) {
    ClauseEdits editor = new ClauseEdits(statement.tree());
    List<TextEdit> asAuto = new ArrayList<>(editor.setValue(statement, "auto"));
    statement.child(Pieces.class).ifPresent(list -> asAuto.addAll(editor.remove(list.region())));
    List<Candidate> found = candidates(after(statement.declaration(), asAuto), kind);
    return found.isEmpty() ? candidates(without(statement), kind) : found;
  }

  /** Tries every catalogue part of a kind on an axis. */
  public List<Candidate> candidates(Optional<SizedClause> axis, PartKind kind) {
    return axis.flatMap(SizedClause::spec).stream()
        .flatMap(spec -> new Sizer(catalog(axis.get().tree())).candidates(spec, kind).stream())
        .sorted(
            Comparator.comparing((Candidate candidate) -> candidate.rejection().isPresent())
                .thenComparing(candidate -> candidate.status().worst(Status.UNKNOWN)))
        .toList();
  }

  /** An axis without one of its statements, which may be half typed. */
  public Optional<SizedClause> without(Clause statement) {
    List<TextEdit> removal = new ClauseEdits(statement.tree()).remove(statement.region());
    return after(statement.declaration(), removal);
  }
}
