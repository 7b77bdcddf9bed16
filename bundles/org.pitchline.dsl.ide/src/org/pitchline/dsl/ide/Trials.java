package org.pitchline.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Candidate;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.ide.tree.Edits;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.source.TextEdit;

/** Asks what an axis would come to if its text were different. */
final class Trials {
  private final Analyzer analyzer;
  private final Sources sources;
  private final Sizer sizer;

  Trials(Analyzer analyzer, Sources sources) {
    this.analyzer = analyzer;
    this.sources = sources;
    this.sizer = new Sizer(analyzer.catalog());
  }

  Catalog catalog() {
    return sizer.catalog();
  }

  Analysis analyze(Tree tree, List<TextEdit> edits) {
    SourceText source = tree.source();
    return analyzer.analyze(source.file(), TextEdit.apply(source.text(), edits), sources);
  }

  Snapshot snapshot(Analysis analysis) {
    return new Snapshot(analysis, sizer);
  }

  /** A declaration after some edits within it. */
  Optional<Design> after(Tree tree, Node declaration, List<TextEdit> edits) {
    Snapshot trial = snapshot(analyze(tree, closed(declaration, edits)));
    return trial.tree().nodeAt(declaration.head().offset() + 1).flatMap(trial::design);
  }

  /**
   * Tries every catalogue part in the place of a statement's own, which may be half typed. Those
   * that would do come first; there are none if the rest of the axis cannot be sized.
   */
  List<Candidate> candidates(Tree tree, Node statement, PartKind kind) {
    Edits editor = new Edits(tree);
    List<TextEdit> asAuto = new ArrayList<>(editor.setValue(statement, "auto"));
    statement.child("pieces").ifPresent(pieces -> asAuto.addAll(editor.remove(pieces.region())));
    List<Candidate> found = candidates(tree, statement.declaration(), asAuto, kind);
    return found.isEmpty()
        ? candidates(tree, statement.declaration(), editor.remove(statement.region()), kind)
        : found;
  }

  /** Tries every catalogue part of a kind on an axis after some edits. */
  List<Candidate> candidates(Tree tree, Node axis, List<TextEdit> edits, PartKind kind) {
    return after(tree, axis, edits).flatMap(Design::spec).stream()
        .flatMap(spec -> sizer.candidates(spec, kind).stream())
        .sorted(
            Comparator.comparing((Candidate candidate) -> candidate.rejection().isPresent())
                .thenComparing(candidate -> candidate.status().worst(Status.UNKNOWN)))
        .toList();
  }

  /** An axis without one of its statements, which may be half typed. */
  Optional<Design> without(Tree tree, Node statement) {
    return after(tree, statement.declaration(), new Edits(tree).remove(statement.region()));
  }

  /** Adds the closing brace that has not been typed yet. */
  private static List<TextEdit> closed(Node axis, List<TextEdit> edits) {
    List<TextEdit> all = new ArrayList<>(edits);
    int edited = edits.stream().mapToInt(edit -> edit.region().end()).max().orElse(0);
    axis.close()
        .filter(brace -> brace.length() == 0)
        .ifPresent(brace -> all.add(TextEdit.insert(Math.max(edited, brace.offset()), " }")));
    return all;
  }
}
