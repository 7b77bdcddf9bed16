package org.pitchline.dsl.ide.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.Repetition;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;

/** The items of a {@code pieces} statement with no error, such as {@code 5 of 992 mm, 224 mm}. */
public record PieceList(Pieces statement) {
  /** One item between commas. */
  public record Item(Expression piece) {
    public Region region() {
      return Region.of(piece);
    }

    /** Empty if the count is not a plain whole number. */
    OptionalInt count() {
      if (!(piece instanceof Repetition many)) {
        return OptionalInt.of(1);
      }
      return many.getCount() instanceof NumberLiteral count
              && count.getValue() % 1 == 0
              && count.getValue() <= PieceGroup.LIMIT
          ? OptionalInt.of((int) count.getValue())
          : OptionalInt.empty();
    }

    /** The size as it is written. */
    public String size() {
      EObject size = piece instanceof Repetition many ? many.getSize() : piece;
      return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(size));
    }
  }

  /** Writes sizes as items, with equal neighbours counted. */
  public static List<String> grouped(List<String> sizes) {
    List<String> groups = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= sizes.size(); at++) {
      if (at == sizes.size() || !sizes.get(at).equals(sizes.get(start))) {
        groups.add((at - start > 1 ? at - start + " of " : "") + sizes.get(start));
        start = at;
      }
    }
    return groups;
  }

  /** The item that each piece comes from, in order, as far as the counts are plain numbers. */
  public List<Item> byPiece() {
    return statement.getSizes().stream()
        .map(Item::new)
        .takeWhile(item -> item.count().isPresent())
        .flatMap(item -> Collections.nCopies(item.count().getAsInt(), item).stream())
        .toList();
  }

  /** The edits that give the pieces these sizes. Items that stay the same are not touched. */
  public List<TextEdit> rewrite(List<String> sizes) {
    List<String> groups = grouped(sizes);
    List<Expression> items = statement.getSizes();
    SpecTree tree = SpecTree.of(statement);
    ClauseEdits editor = new ClauseEdits(tree);
    List<TextEdit> edits = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      Region item = Region.of(items.get(at));
      if (at >= groups.size()) {
        Word comma = tree.wordBefore(item.offset()).orElseThrow();
        edits.addAll(editor.remove(Region.between(comma.offset(), item.end())));
      } else {
        int end = at == items.size() - 1 ? groups.size() : at + 1;
        edits.addAll(editor.replace(item, String.join(", ", groups.subList(at, end))));
      }
    }
    return edits;
  }
}
