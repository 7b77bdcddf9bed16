package org.pitchline.dsl.ide.structure;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.folding.FoldingRangeService;
import org.eclipse.xtext.resource.XtextResource;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;

/** Finds the blocks and the runs of comments that span several lines. */
public final class Folding extends DefaultFoldingRangeProvider {
  /** Editors fold whole lines, so a block's fold ends above its brace to keep that in view. */
  public static final class ByLines extends FoldingRangeService {
    @Override
    protected org.eclipse.lsp4j.FoldingRange toFoldingRange(Document text, FoldingRange fold) {
      var lines = super.toFoldingRange(text, fold);
      lines.setEndLine(lines.getEndLine() - (fold.getKind() == null ? 1 : 0));
      return lines;
    }
  }

  @Override
  protected void acceptObjectFolding(EObject element, IFoldingRangeAcceptor folds) {
    Clause.of(element)
        .filter(clause -> clause.close().isPresent())
        .map(Clause::region)
        .filter(SpecTree.of(element).source()::spansLines)
        .ifPresent(block -> folds.accept(block.offset(), block.length()));
  }

  @Override
  protected void computeCommentFolding(XtextResource file, IFoldingRangeAcceptor folds) {
    SpecTree tree = ((AxisResource) file).tree();
    commentRuns(tree).stream()
        .filter(tree.source()::spansLines)
        .forEach(run -> folds.accept(run.offset(), run.length(), FoldingRangeKind.COMMENT));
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
