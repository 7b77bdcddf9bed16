package org.pitchline.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Walks the scanned tokens, comments aside, and passes each one on with its role. */
final class Cursor {
  private final String text;
  private final List<Token> scanned;
  private final Token end;
  private final List<Token> passed;
  private final BitSet unclosed = new BitSet();
  private final Set<String> declared = new HashSet<>();
  private boolean imports;
  private int index;

  Cursor(String text, List<Token> scanned) {
    this.text = text;
    this.scanned = scanned;
    this.end = new Token(Kind.SYMBOL, "", text.length(), 0);
    this.passed = new ArrayList<>(scanned.size());
    survey();
  }

  /** Notes which braces are never closed, and which words may be the user's own names. */
  private void survey() {
    Deque<Token> open = new ArrayDeque<>();
    for (int i = 0; i < scanned.size(); i++) {
      switch (peek(i).text()) {
        case "{" -> open.push(peek(i));
        case "}" -> open.poll();
        case "import" -> imports = true;
        case "let", "axis", "indexer", "mesh", "duty" -> noteName(peek(i + 1), peek(i + 2));
        case "part" -> noteName(peek(i + 2), peek(i + 3));
        default -> {}
      }
    }
    open.forEach(brace -> unclosed.set(brace.offset()));
  }

  private void noteName(Token name, Token next) {
    if (next.is("=") || next.is("{")) {
      declared.add(name.text());
    }
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return index + ahead < scanned.size() ? scanned.get(index + ahead) : end;
  }

  Token previous() {
    return index == 0 ? new Token(Kind.SYMBOL, "", 0, 0) : scanned.get(index - 1);
  }

  boolean at(String wordOrSign) {
    return peek().is(wordOrSign);
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean atEnd() {
    return index >= scanned.size();
  }

  boolean atKey() {
    return Vocabulary.isKey(peek().text());
  }

  /** Returns whether the token ahead follows the one before it with no space between. */
  boolean isJoined(int ahead) {
    return (ahead == 0 ? previous() : peek(ahead - 1)).end() == peek(ahead).offset();
  }

  /** Line breaks mean nothing in a valid text, but help to guess what a wrong one meant. */
  boolean atLineStart() {
    for (int i = previous().end(); i < peek().offset(); i++) {
      if (SourceText.isLineEnd(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  boolean mayBeDeclared(String name) {
    return imports || declared.contains(name);
  }

  boolean isUnclosed(Token brace) {
    return unclosed.get(brace.offset());
  }

  /** Returns whether the words ahead start a declaration, and could not be anything else. */
  boolean atCertainDeclaration() {
    return switch (peek().text()) {
      case "let" -> peek(2).is("=");
      case "linear", "rotary" -> peek(1).is("axis");
      case "import", "machine" -> peek(1).kind() == Kind.STRING;
      default -> false;
    };
  }

  /** Returns whether the words ahead start a declaration, given that they are not a value. */
  boolean atDeclaration() {
    return switch (peek().text()) {
      case "duty", "indexer", "mesh" -> peek(1).kind() == Kind.NAME && peek(2).is("{");
      case "part" -> Vocabulary.isPartKey(peek(1).text()) && peek(3).is("{");
      default -> atCertainDeclaration();
    };
  }

  /** Passes the next token on as it was scanned. */
  Token take() {
    return take(peek().kind());
  }

  Token take(Kind role) {
    return pass(peek().as(role), 1);
  }

  /** Passes the next token on as the keyword or sign that was meant. */
  void takeAs(Kind role, String meant) {
    pass(new Token(role, meant, peek().offset(), peek().length()), 1);
  }

  /** Passes several tokens on as one. */
  Token takeAsOne(int count, Kind role) {
    int start = peek().offset();
    int stop = peek(count - 1).end();
    return pass(new Token(role, text.substring(start, stop), start, stop - start), count);
  }

  /** Supplies a token that is missing. */
  void supply(Kind role, String missing) {
    pass(new Token(role, missing, previous().end(), 0), 0);
  }

  /** Sets the next token aside, and its whole block if it opens one. */
  void skip() {
    int depth = 0;
    do {
      depth += at("{") ? 1 : at("}") ? -1 : 0;
      take(Kind.SKIPPED);
    } while (depth > 0 && !atEnd() && !atCertainDeclaration());
  }

  int mark() {
    return passed.size();
  }

  /** Sets aside all that was passed on since a mark. */
  void skipSince(int mark) {
    passed.subList(mark, passed.size()).replaceAll(token -> token.as(Kind.SKIPPED));
  }

  List<Token> passed() {
    return passed;
  }

  private Token pass(Token token, int count) {
    passed.add(token);
    index += count;
    return token;
  }
}
