package org.pitchline.dsl.ide.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Token;

/** The items of a {@code pieces} statement, such as {@code 5 of 992 mm, 224 mm}. */
public final class PieceList {
  /**
   * One item between commas.
   *
   * @param count empty if it is not a plain whole number
   * @param size the size as it is written
   * @param comma the comma before it; null for the first
   */
  public record Item(List<Token> tokens, OptionalInt count, String size, Token comma) {
    public Region region() {
      return Region.between(tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
    }
  }

  private final Tree tree;
  private final List<Item> items = new ArrayList<>();

  /** Reads a statement that has no syntax error. */
  public PieceList(Tree tree, Node statement) {
    this.tree = tree;
    List<Token> words = statement.words();
    int start = 0;
    for (int at = 0; at <= words.size(); at++) {
      if (at == words.size() || words.get(at).is(",")) {
        if (at > start) {
          items.add(item(words.subList(start, at), start == 0 ? null : words.get(start - 1)));
        }
        start = at + 1;
      }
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

  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  /** The item that each piece comes from, in order, as far as the counts are plain numbers. */
  public List<Item> byPiece() {
    return items.stream()
        .takeWhile(item -> item.count().isPresent())
        .flatMap(item -> Collections.nCopies(item.count().getAsInt(), item).stream())
        .toList();
  }

  /** The edits that give the pieces these sizes. Items that stay the same are not touched. */
  public List<TextEdit> rewrite(List<String> sizes) {
    List<String> groups = grouped(sizes);
    Edits editor = new Edits(tree);
    List<TextEdit> edits = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      Item item = items.get(at);
      if (at >= groups.size()) {
        edits.addAll(editor.remove(Region.between(item.comma().offset(), item.region().end())));
      } else {
        int end = at == items.size() - 1 ? groups.size() : at + 1;
        edits.addAll(editor.replace(item.tokens(), String.join(", ", groups.subList(at, end))));
      }
    }
    return edits;
  }

  private Item item(List<Token> tokens, Token comma) {
    int of =
        IntStream.range(0, tokens.size())
            .filter(at -> tokens.get(at).kind() == Token.Kind.KEYWORD && tokens.get(at).is("of"))
            .findFirst()
            .orElse(-1);
    OptionalInt count = OptionalInt.of(1);
    if (of >= 0) {
      String digits = tokens.get(0).text().replace("_", "");
      count =
          of == 1 && digits.matches("[0-9]{1,5}")
              ? OptionalInt.of(Integer.parseInt(digits))
              : OptionalInt.empty();
    }
    return new Item(tokens, count, tree.oneLine(tokens.subList(of + 1, tokens.size())), comma);
  }
}
