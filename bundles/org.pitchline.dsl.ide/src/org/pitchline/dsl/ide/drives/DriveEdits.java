package org.pitchline.dsl.ide.drives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.dsl.axis.Flag;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Lengths;
import org.pitchline.dsl.axis.Option;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * Names the parts of a whole drive in an axis. The figures in a replaced part's block go with it,
 * since they would otherwise stand for the new part's own. Options such as a grade stay.
 */
record DriveEdits(SizedClause design) {
  List<TextEdit> use(WholeDrive drive) {
    var editor = new ClauseEdits(design.tree());
    var edits = new ArrayList<TextEdit>();
    var added = new ArrayList<String>();
    for (Remedy.UsePart part : drive.remedies()) {
      Optional<Clause> statement = design.clause().child(part.kind().keyword());
      if (statement.isEmpty()) {
        added.add(part.kind().keyword() + " " + part.name() + block(ratio(part)));
      } else if (isAuto(statement.get()) || !has(part)) {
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

  private List<TextEdit> replace(ClauseEdits editor, Clause statement, Remedy.UsePart part) {
    List<Clause> kept = statement.children().stream().filter(DriveEdits::outlastsPart).toList();
    if (kept.size() == statement.children().size() && part.ratio().isEmpty()) {
      return editor.setValue(statement, part.name().toString());
    }
    var words = new ArrayList<String>(ratio(part));
    kept.forEach(option -> words.add(oneLine(option)));
    return editor.replace(
        Region.between(statement.head().end(), statement.region().end()),
        " " + part.name() + block(words));
  }

  /** Under {@code auto}, stock lengths and a brake are wishes that the chosen part meets. */
  private static boolean outlastsPart(Clause word) {
    if (word.is(Lengths.class) || word.is(Key.BRAKE_TORQUE)) {
      return isAuto(word.parent().orElseThrow());
    }
    return word.is(Option.class)
        || word.is(Pieces.class)
        || word.is(Flag.class) && !word.is(Key.INTERNAL);
  }

  private static boolean isAuto(Clause statement) {
    return ((PartUse) statement.element()).isAuto();
  }

  private static String oneLine(Clause option) {
    return SpecTree.oneLine(
        Stream.concat(Stream.of(option.head()), option.words().stream()).toList());
  }

  private static List<String> ratio(Remedy.UsePart part) {
    return part.ratio().stream().mapToObj(ratio -> "ratio " + Numbers.plain(ratio)).toList();
  }

  private static String block(List<String> statements) {
    return statements.isEmpty() ? "" : " { " + String.join("  ", statements) + " }";
  }
}
