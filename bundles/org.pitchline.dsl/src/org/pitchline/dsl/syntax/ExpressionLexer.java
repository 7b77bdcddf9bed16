package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Finds where an expression ends, and tells its units from its names. */
final class ExpressionLexer {
  private final Cursor cursor;
  private final Spelling spelling;
  private final boolean inBlock;

  ExpressionLexer(Cursor cursor, Spelling spelling, boolean inBlock) {
    this.cursor = cursor;
    this.spelling = spelling;
    this.inBlock = inBlock;
  }

  void expression() throws Rejection {
    expression(0);
  }

  /** Returns whether the value is left out: what is ahead can only be the next statement. */
  boolean atNextStatement() {
    if (!inBlock) {
      return cursor.atEnd() || cursor.atDeclaration();
    }
    if (cursor.atEnd() || cursor.at("{") || cursor.at("}") || cursor.atCertainDeclaration()) {
      return true;
    }
    if (!cursor.atKey()) {
      return false;
    }
    String key = cursor.peek().text();
    Token next = cursor.peek(1);
    boolean looksLikeOne = cursor.atLineStart() || next.is("{") && Vocabulary.isBlockKey(key);
    return next.kind() == Kind.NUMBER
        || next.kind() == Kind.STRING
        || looksLikeOne && !cursor.mayBeDeclared(key);
  }

  private void expression(int depth) throws Rejection {
    measure(depth);
    while (atSign() || cursor.at("*") || cursor.at("/")) {
      cursor.take();
      measure(depth);
    }
  }

  private void measure(int outerDepth) throws Rejection {
    int depth = signs(outerDepth);
    primary(depth);
    exponent(depth);
    if (!atUnit() && !atMisspeltUnit()) {
      return;
    }
    cursor.take(Kind.UNIT);
    exponent(depth);
    while (atUnitOperator()) {
      cursor.take(Kind.UNIT_OPERATOR);
      cursor.take(Kind.UNIT);
      exponent(depth);
    }
    if (atUnit()) {
      Token second = cursor.peek();
      throw Misfit.replace(
          Region.between(cursor.previous().end(), second.end()),
          "*" + second.text(),
          "Join the units with *",
          "Two units need '*' or '/' between them, as in N*m.");
    }
  }

  private int signs(int outerDepth) throws Rejection {
    int depth = outerDepth;
    while (atSign()) {
      depth = deeper(depth);
      cursor.take();
    }
    return depth;
  }

  private void exponent(int outerDepth) throws Rejection {
    if (cursor.at(Kind.SUPERSCRIPT)) {
      cursor.take();
    } else if (cursor.at("^")) {
      int depth = deeper(outerDepth);
      cursor.take();
      depth = signs(depth);
      primary(depth);
      exponent(depth);
    }
  }

  private void primary(int depth) throws Rejection {
    if (cursor.at(Kind.NUMBER)) {
      number();
    } else if (cursor.at("(")) {
      group(depth);
    } else if (cursor.at("sqrt")) {
      Token word = cursor.take(Kind.KEYWORD);
      if (!cursor.at("(")) {
        throw Misfit.at(word.region(), "'sqrt' takes its value in parentheses, as in sqrt(2).");
      }
      group(depth);
    } else if (atNextStatement()) {
      Token before = cursor.previous();
      throw Misfit.at(before.region(), "A value is missing after " + quote(before.text()) + ".");
    } else if (cursor.at(Kind.NAME)) {
      name();
    } else {
      throw Misfit.unexpected(cursor.peek(), "A number or a name was expected.");
    }
  }

  private void name() throws Rejection {
    Token name = cursor.take();
    if (cursor.at("(")) {
      throw Misfit.at(
          name.region(),
          quote(name.text()) + " is not a function; sqrt is the only one. A product needs '*'.");
    }
  }

  private void number() throws Rejection {
    Token number = cursor.take();
    if (number.text().indexOf(',') >= 0) {
      throw Misfit.comma(number);
    }
    if (number.text().indexOf('.') != number.text().lastIndexOf('.')) {
      throw Misfit.at(number.region(), quote(number.text()) + " has more than one decimal point.");
    }
    DataSheetUnits.refuseAt(cursor);
    if (cursor.at(Kind.NUMBER) && !cursor.atLineStart()) {
      throw Misfit.at(
          Region.between(number.offset(), cursor.peek().end()),
          "Two numbers follow each other. Group digits with '_', as in 20_000, not with a space.");
    }
  }

  private void group(int outerDepth) throws Rejection {
    int depth = deeper(outerDepth);
    Token open = cursor.take();
    expression(depth);
    if (cursor.at(Kind.SKIPPED)) {
      throw Misfit.unexpected(cursor.peek(), "");
    }
    if (!cursor.at(")")) {
      throw Misfit.at(open.region(), "This '(' is never closed.");
    }
    cursor.take();
  }

  private int deeper(int depth) throws Rejection {
    if (depth >= Limits.DEPTH) {
      throw Misfit.tooDeep(cursor.peek());
    }
    return depth + 1;
  }

  private boolean atSign() {
    return cursor.at("+") || cursor.at("-");
  }

  private boolean atUnit() {
    return cursor.at(Kind.NAME) && Units.isSymbol(cursor.peek().text());
  }

  /** In {@code 10 m / 2 m/s} the divisor is a speed. Gravity is a quantity, and joins no unit. */
  private boolean atUnitOperator() {
    return (cursor.at("*") || cursor.at("/"))
        && cursor.isJoined(0)
        && cursor.isJoined(1)
        && Units.isSymbol(cursor.peek(1).text())
        && !cursor.peek(1).is(Units.GRAVITY);
  }

  /** An unknown word after a number is wrong either way; this guesses which word it should be. */
  private boolean atMisspeltUnit() {
    if (cursor.previous().kind() != Kind.NUMBER || !cursor.at(Kind.NAME) || cursor.atLineStart()) {
      return false;
    }
    String word = cursor.peek().text();
    if (Vocabulary.DECLARATIONS.contains(word)) {
      return false;
    }
    if (!inBlock) {
      return !cursor.peek(2).is("=");
    }
    if (cursor.atKey() || cursor.at("of") || cursor.peek(1).kind() == Kind.NUMBER) {
      return false;
    }
    return cursor.isJoined(0)
        || Units.otherSpelling(word).isPresent()
        || spelling.nearest(word, Vocabulary.keys()).isEmpty();
  }
}
