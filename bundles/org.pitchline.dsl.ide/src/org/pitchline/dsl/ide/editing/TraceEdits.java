package org.pitchline.dsl.ide.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.Duty;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.LinearAxis;
import org.pitchline.dsl.axis.RotaryAxis;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.files.trace.MappingText;
import org.pitchline.files.trace.TraceMapping;

/** Writes a {@code trace} step into the duty at the caret, or into a new one. */
public final class TraceEdits {
  private final SpecTree tree;
  private final ClauseEdits editor;
  private final Optional<Clause> declaration;

  public TraceEdits(Analysis analysis, int caret) {
    tree = analysis.tree();
    editor = new ClauseEdits(tree);
    List<Clause> owners = tree.declarations().stream().filter(TraceEdits::hasSteps).toList();
    declaration =
        owners.stream()
            .filter(owner -> owner.region().touches(caret))
            .findFirst()
            .or(() -> owners.size() == 1 ? Optional.of(owners.get(0)) : Optional.empty());
  }

  private static boolean hasSteps(Clause declaration) {
    return declaration.is(Duty.class)
        || declaration.is(LinearAxis.class)
        || declaration.is(RotaryAxis.class);
  }

  /** Returns the step for a file, whose path is written relative to the spec where it can be. */
  public String statement(Path trace, TraceMapping mapping) {
    Path folder = tree.source().file().toAbsolutePath().getParent();
    Path path = trace.getRoot().equals(folder.getRoot()) ? folder.relativize(trace) : trace;
    String block = MappingText.of(mapping);
    return "trace \""
        + path.toString().replace('\\', '/').replace("\"", "\\\"")
        + (block.isEmpty() ? "\"" : "\" { " + block + " }");
  }

  /** Returns the name of the axis or duty whose steps the trace would join, if it has any. */
  public Optional<String> stepsOf() {
    return duty()
        .filter(duty -> !duty.children().isEmpty())
        .flatMap(duty -> duty.declaration().name())
        .map(Word::text);
  }

  /**
   * Returns the edits that write a step.
   *
   * @param replace whether it takes the place of the duty's steps, rather than following them
   */
  public List<TextEdit> write(String statement, boolean replace) {
    Optional<Clause> duty = duty();
    if (duty.isPresent()) {
      List<Clause> steps = duty.get().children();
      return replace && !steps.isEmpty()
          ? editor.replace(
              Region.between(
                  steps.get(0).region().offset(), steps.get(steps.size() - 1).region().end()),
              statement)
          : List.of(editor.add(duty.get(), statement));
    }
    if (declaration.isPresent() && declaration.get().child(DutyUse.class).isEmpty()) {
      return List.of(editor.add(declaration.get(), "duty { " + statement + " }"));
    }
    String name = FileScopes.of(tree.root()).freeName(NameKind.DUTY, "recorded");
    return List.of(editor.declare(List.of("duty " + name + " {", "  " + statement, "}")));
  }

  /** The block that holds the steps. An imported duty is not this file's to change. */
  private Optional<Clause> duty() {
    if (declaration.filter(clause -> clause.is(Duty.class)).isPresent()) {
      return declaration;
    }
    return declaration
        .flatMap(axis -> axis.child(DutyUse.class))
        .map(SizedClause::stepsOf)
        .filter(steps -> steps.element().eResource() == tree.resource());
  }
}
