package org.pitchline.dsl.ide.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;

/** Finds the blocks and the runs of comments that span several lines. */
public final class Folding {
  private Folding() {}

  public static List<Fold> of(SpecTree tree) {
    SourceText source = tree.source();
    Stream<Fold> blocks =
        tree.declarations().stream()
            .flatMap(Clause::descendants)
            .filter(clause -> clause.close().isPresent())
            .map(clause -> new Fold(clause.region(), false));
    return Stream.concat(blocks, commentRuns(tree).stream().map(run -> new Fold(run, true)))
        .filter(fold -> source.line(fold.region().offset()) < source.line(fold.region().end()))
        .sorted(Comparator.comparingInt(fold -> fold.region().offset()))
        .toList();
  }

  /** Comments that start their lines, joined where no empty line is between them. */
  public static List<Region> commentRuns(SpecTree tree) {
    SourceText source = tree.source();
    List<Region> runs = new ArrayList<>();
    for (Word comment : tree.comments().toList()) {
      int line = source.line(comment.offset());
      if (tree.wordBefore(comment.offset())
          .filter(word -> source.line(word.end()) == line)
          .isPresent()) {
        continue;
      }
      int last = runs.size() - 1;
      if (last >= 0 && continues(source, runs.get(last), comment)) {
        runs.set(last, Region.between(runs.get(last).offset(), comment.end()));
      } else {
        runs.add(comment.region());
      }
    }
    return runs;
  }

  private static boolean continues(SourceText source, Region run, Word comment) {
    return source.line(comment.offset()) <= source.line(run.end()) + 1
        && source.text(Region.between(run.end(), comment.offset())).isBlank();
  }
}
