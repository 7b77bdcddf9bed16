package org.pitchline.dsl.ide.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.LexedText;
import org.pitchline.dsl.syntax.Lexer;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** The declarations and statements of a text, from its tokens alone. Any text has one. */
public final class Tree {
  /** A token with the statement that it belongs to. */
  public record Word(Node node, Token token) {}

  private final LexedText lexed;
  private final List<Node> declarations = new ArrayList<>();
  private final List<Word> words = new ArrayList<>();
  private final List<Token> comments = new ArrayList<>();

  private Tree(LexedText lexed) {
    this.lexed = lexed;
    Node block = null;
    Node current = null;
    for (Token token : lexed.tokens()) {
      if (token.kind() == Token.Kind.COMMENT) {
        comments.add(token);
        continue;
      }
      if (startsNode(token, block)) {
        current = start(block, token);
      } else if (isSymbol(token, "}") && block != null) {
        current = block;
        current.closesWith(token);
        block = current.parent().orElse(null);
      } else if (isSymbol(token, "{") && current != null) {
        block = current;
        current.opensWith(token);
      } else if (current != null && current.open().isEmpty()) {
        current.add(token);
      } else {
        continue;
      }
      words.add(new Word(current, token));
    }
  }

  public static Tree of(SourceText source) {
    return new Tree(Lexer.lex(source));
  }

  /** The tree of a text that belongs to no file. */
  public static Tree of(String text) {
    return of(new SourceText(Path.of(""), text));
  }

  public SourceText source() {
    return lexed.source();
  }

  /** The tokens that fit nowhere. */
  public Stream<Token> skipped() {
    return lexed.tokens().stream().filter(token -> token.kind() == Token.Kind.SKIPPED);
  }

  public List<Node> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  /** Every token that belongs to a statement, in order. */
  public List<Word> words() {
    return Collections.unmodifiableList(words);
  }

  public List<Token> comments() {
    return Collections.unmodifiableList(comments);
  }

  /** The last typed token that starts before an offset. */
  public Optional<Word> wordBefore(int offset) {
    int low = 0;
    for (int high = words.size(); low < high; ) {
      int middle = low + high >>> 1;
      if (words.get(middle).token().offset() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    while (low > 0 && words.get(low - 1).token().length() == 0) {
      low--;
    }
    return low == 0 ? Optional.empty() : Optional.of(words.get(low - 1));
  }

  /** The word, number or text that a caret touches. */
  public Optional<Word> wordAt(int offset) {
    Predicate<Word> touched =
        word -> word.token().kind() != Token.Kind.SYMBOL && word.token().region().touches(offset);
    return wordBefore(offset + 1).filter(touched).or(() -> wordBefore(offset).filter(touched));
  }

  /** The innermost statement or declaration that a caret touches. */
  public Optional<Node> nodeAt(int offset) {
    Optional<Node> node = wordBefore(offset + 1).map(Word::node);
    while (node.isPresent() && !node.get().region().touches(offset)) {
      node = node.get().parent();
    }
    return node;
  }

  /** Some tokens as they are written, on one line, for a label. */
  public String oneLine(List<Token> tokens) {
    StringBuilder line = new StringBuilder();
    int end = -1;
    for (Token token : tokens) {
      line.append(end >= 0 && token.offset() > end ? " " : "")
          .append(source().text(token.region()));
      end = token.end();
    }
    return line.toString();
  }

  private Node start(Node block, Token head) {
    Node node = new Node(block, head);
    if (block == null) {
      declarations.add(node);
    } else {
      block.add(node);
    }
    return node;
  }

  /** A declaration that is too short to parse still counts, if it starts a line. */
  private boolean startsNode(Token token, Node block) {
    if (block != null) {
      return token.kind() == Token.Kind.KEY;
    }
    return Vocabulary.DECLARATIONS.contains(token.text())
        && (token.kind() == Token.Kind.KEYWORD
            || token.kind() == Token.Kind.SKIPPED
                && source().lineRegion(source().line(token.offset())).offset() == token.offset());
  }

  private static boolean isSymbol(Token token, String symbol) {
    return token.kind() == Token.Kind.SYMBOL && token.is(symbol);
  }
}
