package org.pitchline.dsl.ide.drives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.editing.PartStatement;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;

/** Names the parts of a whole drive in an axis. */
record DriveEdits(SizedClause design) {
  List<TextEdit> use(WholeDrive drive) {
    var editor = new ClauseEdits(design.tree());
    var edits = new ArrayList<TextEdit>();
    var added = new ArrayList<String>();
    for (Remedy.UsePart part : drive.remedies()) {
      Optional<PartStatement> statement =
          design.clause().child(part.kind().keyword()).map(PartStatement::new);
      if (statement.isEmpty()) {
        added.add(
            part.kind().keyword() + " " + PartStatement.text(part.name(), part.ratio(), List.of()));
      } else if (statement.get().isAuto() || !has(part)) {
        edits.addAll(replace(editor, statement.get(), part));
      }
    }
    if (!added.isEmpty()) {
      edits.add(editor.add(design.clause(), added));
    }
    return edits;
  }

  private boolean has(Remedy.UsePart wanted) {
    return design
        .sizing()
        .part(wanted.kind())
        .filter(part -> part.name().equals(wanted.name()))
        .filter(
            part -> wanted.ratio().isEmpty() || wanted.ratio().equals(part.rating(Rating.RATIO)))
        .isPresent();
  }

  private static List<TextEdit> replace(
      ClauseEdits editor, PartStatement statement, Remedy.UsePart part) {
    List<Clause> options = statement.options();
    return options.equals(statement.clause().children()) && part.ratio().isEmpty()
        ? editor.setValue(statement.clause(), part.name().toString())
        : statement.rewrite(part.name(), part.ratio(), options);
  }
}
