package org.pitchline.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token;

/** Finds the blocks and the runs of comments that span several lines. */
final class Folding {
  private Folding() {}

  static List<Fold> of(Tree tree) {
    SourceText source = tree.source();
    Stream<Fold> blocks =
        tree.declarations().stream()
            .flatMap(Node::descendants)
            .filter(node -> node.close().isPresent())
            .map(node -> new Fold(node.region(), false));
    return Stream.concat(blocks, commentRuns(tree).stream().map(run -> new Fold(run, true)))
        .filter(fold -> source.line(fold.region().offset()) < source.line(fold.region().end()))
        .sorted(Comparator.comparingInt(fold -> fold.region().offset()))
        .toList();
  }

  /** Comments that start their lines, joined where no empty line is between them. */
  static List<Region> commentRuns(Tree tree) {
    SourceText source = tree.source();
    List<Region> runs = new ArrayList<>();
    for (Token comment : tree.comments()) {
      int line = source.line(comment.offset());
      if (tree.wordBefore(comment.offset())
          .filter(word -> source.line(word.token().end()) == line)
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

  private static boolean continues(SourceText source, Region run, Token comment) {
    return source.line(comment.offset()) <= source.line(run.end()) + 1
        && source.text(Region.between(run.end(), comment.offset())).isBlank();
  }
}
