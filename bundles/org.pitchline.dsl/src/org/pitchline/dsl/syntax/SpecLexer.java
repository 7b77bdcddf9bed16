package org.pitchline.dsl.syntax;

import java.util.Optional;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisLexer;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * The generated lexer, made to take the longest token that is whole. ANTLR 3 commits itself to the
 * exponent in {@code 6efficiency}, and would hide from the parser what it then refuses.
 */
final class SpecLexer extends InternalAxisLexer {
  /** What a token costs in the tree, with its nodes and its share of the sizing. */
  private static final int BYTES_PER_TOKEN = 600;

  /** No terminal reads on by more than this before it can fail, as in {@code 6e-}. */
  private static final int LONGEST_OVERRUN = 2;

  private final PlainText text;
  private final Lexeme start;
  private long tokensLeft = Runtime.getRuntime().maxMemory() / BYTES_PER_TOKEN;
  private Lexeme last;
  private boolean onNewLine;
  private int unclosedUntil;

  SpecLexer(PlainText text) {
    super(text);
    this.text = text;
    this.start = new Lexeme(text, Token.EOF, 0, 0);
    this.last = start;
  }

  /** Returns the first token that is not hidden, once all have been read. */
  Lexeme first() {
    return start.next();
  }

  /** Returns the token at which reading stopped for lack of memory. */
  Optional<Lexeme> excess() {
    return tokensLeft < 0 ? Optional.of(last) : Optional.empty();
  }

  @Override
  public Token nextToken() {
    int from = text.index();
    if (from == text.size() || tokensLeft < 0) {
      new Lexeme(text, Token.EOF, text.size(), text.size()).follow(last, true);
      return Token.EOF_TOKEN;
    }
    int type = longestMatch(from);
    Lexeme token = new Lexeme(text, type, from, text.index());
    if (token.isHidden()) {
      onNewLine |= text.getLine() > state.tokenStartLine || token.plain().contains("\r");
    } else {
      token.follow(last, onNewLine);
      last = token;
      onNewLine = false;
      tokensLeft--;
    }
    return token;
  }

  private int longestMatch(int from) {
    int first = text.LA(1);
    boolean quote = first == '"' || first == '“';
    boolean comment = first == '/' && text.LA(2) == '*';
    state.tokenStartLine = text.getLine();
    if (first != '#' && !(quote && from < unclosedUntil) && matches(from, text.size())) {
      if (state.type == RULE_CATALOGUE_NAME) {
        splitKeyFromNumber(from);
      } else if (state.type == RULE_ANY_OTHER && Character.isLowSurrogate((char) text.LA(1))) {
        text.consume();
      }
      if (state.type != RULE_ANY_OTHER || !quote) {
        return state.type;
      }
    }
    int failure = text.index();
    if (quote || comment || first == '#') {
      unclosedUntil = Math.max(unclosedUntil, quote ? failure : 0);
      text.seek(from + 1);
      skipUntil(quote ? " \r\n}" : comment ? "" : "\r\n");
      return RULE_ANY_OTHER;
    }
    return shorterMatch(from, failure);
  }

  private int shorterMatch(int from, int failure) {
    for (int end = failure - 1; end > from && end >= failure - LONGEST_OVERRUN; end--) {
      if (matches(from, end)) {
        return state.type;
      }
    }
    text.seek(from + 1);
    return RULE_ANY_OTHER;
  }

  /** In {@code mass.5 kg} the point starts a number, and names no vendor's part. */
  private void splitKeyFromNumber(int from) {
    String name = PlainText.of(text.substring(from, text.index() - 1));
    int point = name.indexOf('.');
    String head = name.substring(0, Math.max(0, point)); // in 2a1,5 the point is a comma
    boolean beforeNumber = point + 1 < name.length() && Character.isDigit(name.charAt(point + 1));
    if (beforeNumber && (Vocabulary.isKey(head) || "of".equals(head))) {
      matches(from, from + point);
    }
  }

  private void skipUntil(String stops) {
    while (text.LA(1) != CharStream.EOF && stops.indexOf(text.LA(1)) < 0) {
      text.consume();
    }
  }

  private boolean matches(int from, int end) {
    int size = text.size();
    text.seek(from);
    text.endAt(end);
    try {
      mTokens();
      return true;
    } catch (RecognitionException refused) {
      return false;
    } finally {
      text.endAt(size);
    }
  }

  @Override
  public void recover(RecognitionException refused) {
    // The caller of the failed rule decides where the token ends.
  }
}
