package org.pitchline.dsl.syntax;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Token.Kind;

/** Hands the lexer's tokens, and the white space between them, to the generated parser. */
final class TokenFeed extends org.eclipse.xtext.parser.antlr.Lexer {
  private static final Map<String, Integer> KEYWORDS = new HashMap<>();
  private static final Map<Kind, Integer> TERMINALS = new EnumMap<>(Kind.class);

  static {
    for (int type = 0; type < InternalAxisParser.tokenNames.length; type++) {
      String name = InternalAxisParser.tokenNames[type];
      if (name.startsWith("'")) {
        KEYWORDS.put(name.substring(1, name.length() - 1), type);
      }
    }
    TERMINALS.put(Kind.KEY, InternalAxisParser.RULE_KEY);
    TERMINALS.put(Kind.NAME, InternalAxisParser.RULE_ID);
    TERMINALS.put(Kind.UNIT, InternalAxisParser.RULE_UNIT);
    TERMINALS.put(Kind.UNIT_OPERATOR, InternalAxisParser.RULE_UNIT_OPERATOR);
    TERMINALS.put(Kind.PART, InternalAxisParser.RULE_PART_ID);
    TERMINALS.put(Kind.RESULT, InternalAxisParser.RULE_RESULT);
    TERMINALS.put(Kind.NUMBER, InternalAxisParser.RULE_NUMBER);
    TERMINALS.put(Kind.SUPERSCRIPT, InternalAxisParser.RULE_SUPERSCRIPT);
    TERMINALS.put(Kind.STRING, InternalAxisParser.RULE_STRING);
    TERMINALS.put(Kind.COMMENT, InternalAxisParser.RULE_COMMENT);
    TERMINALS.put(Kind.SKIPPED, InternalAxisParser.RULE_SKIPPED);
  }

  private final List<Token> tokens;
  private final int end;
  private int next;
  private int position;

  TokenFeed(CharStream text, List<Token> tokens, Region region) {
    super(text);
    this.tokens = tokens;
    this.position = region.offset();
    this.end = region.end();
  }

  /** Returns the parser's name for each type of token. */
  static Map<Integer, String> typeNames() {
    Map<Integer, String> names = new HashMap<>();
    for (String name : InternalAxisParser.tokenNames) {
      names.put(names.size(), name);
    }
    return names;
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    int start = next < tokens.size() ? tokens.get(next).offset() : end;
    if (position < start) {
      return advance(InternalAxisParser.RULE_WS, start);
    }
    if (next == tokens.size()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = tokens.get(next++);
    Integer terminal = TERMINALS.get(token.kind());
    CommonToken passed =
        advance(terminal != null ? terminal : KEYWORDS.get(token.text()), token.end());
    if (token.text().length() >= token.length()) {
      // Xtext takes the length of a node from this text, so a one-character '>=' arrives as '>'.
      passed.setText(token.text().substring(0, token.length()));
    }
    return passed;
  }

  private CommonToken advance(int type, int stop) {
    CommonToken token = new CommonToken(input, type, DEFAULT_TOKEN_CHANNEL, position, stop - 1);
    position = stop;
    return token;
  }

  @Override
  public void mTokens() {
    throw new UnsupportedOperationException("The tokens are ready; there is nothing to match.");
  }
}
