package org.pitchline.dsl.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Units;

/** Decides the white space before each token of a text that parses, from first to last. */
final class Spacing {
  private static final String INDENT = "  ";
  private static final String BETWEEN_STATEMENTS = "  ";

  private final SourceText source;
  private final List<Token> tokens;
  private final String lineEnd;

  /** The braces of blocks that span lines, each of which ends or starts its line. */
  private final BitSet tall = new BitSet();

  private int depth;

  Spacing(SourceText source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
    this.lineEnd = source.lineEnd();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is("{")) {
        open.push(i);
      } else if (tokens.get(i).is("}")) {
        int opening = open.pop();
        boolean spansLines = linesBetween(opening, i) > 0;
        tall.set(opening, spansLines);
        tall.set(i, spansLines);
      }
    }
  }

  String before(int index) {
    if (index == 0) {
      return "";
    }
    Token token = tokens.get(index);
    Token previous = tokens.get(index - 1);
    depth += (previous.is("{") ? 1 : 0) - (token.is("}") ? 1 : 0);
    int breaks = breaksBefore(index);
    if (breaks == 0) {
      return onOneLine(index);
    }
    boolean continues =
        !startsStatement(index) && !token.is("{") && !token.is("}") && !isComment(token);
    return lineEnd.repeat(breaks) + INDENT.repeat(continues ? depth + 2 : depth);
  }

  String atEnd() {
    return tokens.isEmpty() ? "" : lineEnd;
  }

  private int breaksBefore(int index) {
    Token token = tokens.get(index);
    Token previous = tokens.get(index - 1);
    int typed = linesBetween(index - 1, index);
    boolean opens = previous.is("{") && tall.get(index - 1);
    if (token.is("}") && tall.get(index) || opens && (typed > 0 || !isComment(token))) {
      return 1;
    }
    if (token.is("{") && !isComment(previous)) {
      return 0;
    }
    return Math.min(2, Math.max(typed, token.startsDeclaration() ? 1 : 0));
  }

  private String onOneLine(int index) {
    Token token = tokens.get(index);
    Token previous = tokens.get(index - 1);
    if (isComment(token) || isComment(previous)) {
      // Comments at the ends of lines are often aligned, so their distance is the author's.
      return " ".repeat(Math.max(1, isComment(token) ? token.offset() - previous.end() : 1));
    }
    if (startsStatement(index) && !previous.is("{")) {
      return BETWEEN_STATEMENTS;
    }
    return joins(previous, token) || isSign(index - 1) ? "" : " ";
  }

  private static boolean joins(Token previous, Token token) {
    return previous.kind() == Kind.UNIT_OPERATOR
        || token.kind() == Kind.UNIT_OPERATOR
        || token.kind() == Kind.SUPERSCRIPT
        || token.kind() == Kind.UNIT && (token.is("°") || isJoinedMistake(previous, token))
        || previous.is("^")
        || token.is("^")
        || previous.is("(")
        || token.is(")")
        || token.is(",")
        || previous.is("sqrt") && token.is("(");
  }

  /** A misspelt unit that is set apart from its number might be taken for a misspelt key. */
  private static boolean isJoinedMistake(Token number, Token unit) {
    return number.end() == unit.offset() && !Units.isSymbol(unit.text());
  }

  /** A plus or minus is a sign, and not an operator, where no value ends before it. */
  private boolean isSign(int index) {
    if (!tokens.get(index).is("-") && !tokens.get(index).is("+")) {
      return false;
    }
    Token before = codeBefore(index);
    return before.kind() == Kind.KEY
        || before.kind() == Kind.KEYWORD
        || before.kind() == Kind.SYMBOL && !before.is(")");
  }

  private boolean startsStatement(int index) {
    Token token = tokens.get(index);
    return token.startsDeclaration() || token.kind() == Kind.KEY && depth > 0;
  }

  private Token codeBefore(int index) {
    int before = index - 1;
    while (isComment(tokens.get(before))) {
      before--;
    }
    return tokens.get(before);
  }

  private int linesBetween(int first, int second) {
    return source.line(tokens.get(second).offset()) - source.line(tokens.get(first).end());
  }

  private static boolean isComment(Token token) {
    return token.kind() == Kind.COMMENT;
  }
}
