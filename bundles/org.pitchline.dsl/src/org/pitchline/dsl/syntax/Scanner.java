package org.pitchline.dsl.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token.Kind;

/** Cuts a text into tokens by their shape alone: every word comes out as a name. */
final class Scanner {
  private static final String SYMBOLS = "{}()+-*/^,=<>.:;";

  private final String typed;
  private final String text;
  private final Map<String, String> sharedTexts = new HashMap<>();
  private int position;
  private int unclosedUntil;

  Scanner(String typed, String plain) {
    this.typed = typed;
    this.text = plain;
  }

  /** Returns the next token, or nothing at the end of the text. */
  Optional<Token> next() {
    skipWhile(Characters::isSpace);
    if (position == text.length()) {
      return Optional.empty();
    }
    int start = position;
    Kind kind = scan();
    String content =
        (kind == Kind.STRING || kind == Kind.COMMENT ? typed : text).substring(start, position);
    String shared =
        switch (content) {
          case "≥" -> ">=";
          case "≤" -> "<=";
          default -> sharedTexts.computeIfAbsent(content, same -> same);
        };
    return Optional.of(new Token(kind, shared, start, position - start));
  }

  private Kind scan() {
    int first = text.codePointAt(position);
    if (Characters.startsName(first)) {
      skipWhile(Characters::continuesName);
      return Kind.NAME;
    }
    if (digitAt(position) || first == '.' && digitAt(position + 1)) {
      return number();
    }
    if (first == '#' || text.startsWith("//", position)) {
      skipWhile(c -> c != '\n' && c != '\r');
      return first == '#' ? Kind.SKIPPED : Kind.COMMENT;
    }
    if (text.startsWith("/*", position)) {
      int close = text.indexOf("*/", position + 2);
      position = close < 0 ? text.length() : close + 2;
      return close < 0 ? Kind.SKIPPED : Kind.COMMENT;
    }
    return first == '"' ? string() : sign(first);
  }

  private Kind sign(int first) {
    position += Character.charCount(first);
    if (Characters.isRaisedDigit(first) || first == '⁻' && Characters.isRaisedDigit(at(position))) {
      skipWhile(Characters::isRaisedDigit);
      return Kind.SUPERSCRIPT;
    }
    if ((first == '<' || first == '>') && at(position) == '=') {
      position++;
    }
    if (first == '%' || first == '°') {
      return Kind.NAME;
    }
    return first == '≥' || first == '≤' || SYMBOLS.indexOf(first) >= 0 ? Kind.SYMBOL : Kind.SKIPPED;
  }

  /** Takes in points and commas between digits, so that a wrong number is reported as a whole. */
  private Kind number() {
    do {
      position++;
    } while (digitAt(position) || ".,_".indexOf(at(position)) >= 0 && digitAt(position + 1));
    if (at(position) == 'e' || at(position) == 'E') {
      int digits = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
      if (digitAt(digits)) {
        position = digits;
        skipWhile(Characters::isDigit);
      }
    }
    return Kind.NUMBER;
  }

  /** A text ends on its line. One opened by a plain quote may hold typographic ones. */
  private Kind string() {
    String quotes = typed.charAt(position) == '"' ? typed : text;
    int end = Math.max(position + 1, unclosedUntil);
    while (end < text.length() && !SourceText.isLineEnd(text.charAt(end))) {
      if (quotes.charAt(end) == '"') {
        position = end + 1;
        return Kind.STRING;
      }
      end += typed.startsWith("\\\"", end) || typed.startsWith("\\\\", end) ? 2 : 1;
    }
    unclosedUntil = end;
    skipWhile(c -> !Characters.isSpace(c) && c != '}');
    return Kind.SKIPPED;
  }

  private void skipWhile(IntPredicate test) {
    while (position < text.length()) {
      int character = text.codePointAt(position);
      if (!test.test(character)) {
        return;
      }
      position += Character.charCount(character);
    }
  }

  private boolean digitAt(int offset) {
    return Characters.isDigit(at(offset));
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : ' ';
  }
}
