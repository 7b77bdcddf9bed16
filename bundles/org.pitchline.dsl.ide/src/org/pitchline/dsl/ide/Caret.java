package org.pitchline.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Characters;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * Where a caret stands in half-typed text: the word that is being typed, and what comes before it.
 *
 * @param word the whole word, also what is after the caret
 * @param before the last token before that word
 */
record Caret(Tree tree, int offset, Region word, Optional<Tree.Word> before) {
  static Caret at(Tree tree, int offset) {
    return at(tree, offset, "");
  }

  /** Takes the word to hold these signs too, as the name of a part or a compound unit does. */
  static Caret at(Tree tree, int offset, String signs) {
    String text = tree.source().text();
    int start = offset;
    while (start > 0 && isInWord(text.codePointBefore(start), signs)) {
      start = text.offsetByCodePoints(start, -1);
    }
    int end = offset;
    while (start < offset && end < text.length() && isInWord(text.codePointAt(end), signs)) {
      end = text.offsetByCodePoints(end, 1);
    }
    return new Caret(tree, offset, Region.between(start, end), tree.wordBefore(start));
  }

  private static boolean isInWord(int character, String signs) {
    return Character.isLetterOrDigit(character)
        || character == '_'
        || signs.indexOf(character) >= 0;
  }

  /** The same caret, with its word starting elsewhere. */
  Caret from(int start) {
    return new Caret(tree, offset, Region.between(start, word.end()), tree.wordBefore(start));
  }

  /** The tree of the text with another word at the caret. */
  Tree filledWith(String other) {
    SourceText source = tree.source();
    String text = TextEdit.apply(source.text(), List.of(new TextEdit(word, " " + other + " ")));
    return Tree.of(new SourceText(source.file(), text));
  }

  /** The part of the word before the caret. */
  String prefix() {
    return Characters.plain(tree.source().text(Region.between(word.offset(), offset)));
  }

  boolean isInComment() {
    return tree.comments().stream()
        .anyMatch(
            comment ->
                comment.offset() < offset
                    && (offset < comment.end()
                        || offset == comment.end() && !comment.text().startsWith("/*")));
  }

  /** The statement whose value the word may continue. */
  Optional<Node> statement() {
    return before
        .filter(last -> last.token().offset() < last.node().wordsEnd())
        .map(Tree.Word::node);
  }

  /** What that statement has between its key and the word. */
  List<Token> valueSoFar() {
    return statement().stream()
        .flatMap(node -> node.words().stream())
        .filter(token -> token.offset() < word.offset() && token.length() > 0)
        .toList();
  }

  /** The statement whose block holds the caret; empty at the top level. */
  Optional<Node> block() {
    Optional<Node> node = before.map(Tree.Word::node);
    while (node.isPresent() && !holds(node.get())) {
      node = node.get().parent();
    }
    return node;
  }

  private boolean holds(Node node) {
    boolean opened =
        node.open().filter(brace -> brace.length() > 0 && brace.end() <= word.offset()).isPresent();
    return opened
        && node.close()
            .filter(brace -> brace.length() > 0 && brace.end() <= word.offset())
            .isEmpty();
  }

  boolean startsLine() {
    SourceText source = tree.source();
    return before
        .filter(last -> source.line(last.token().end()) == source.line(word.offset()))
        .isEmpty();
  }

  /** Whether a value already follows the word, so that only the word itself is to be replaced. */
  boolean isFollowed() {
    SourceText source = tree.source();
    String rest =
        source
            .text(
                Region.between(
                    word.end(), Math.max(word.end(), source.lineRegion(source.line(offset)).end())))
            .strip();
    return !rest.isEmpty()
        && !rest.startsWith("}")
        && !rest.startsWith("/")
        && !Vocabulary.isKey(rest.split("\\s", 2)[0]);
  }
}
