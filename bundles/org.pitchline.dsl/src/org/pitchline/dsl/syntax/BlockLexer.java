package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Set;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Cuts a block into statements. After a fault it carries on with the next statement. */
final class BlockLexer {
  private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^", "(");

  private final Cursor cursor;
  private final Faults faults;
  private final Spelling spelling;
  private final ValueLexer values;
  private boolean unclosed;

  BlockLexer(Cursor cursor, Faults faults, Spelling spelling) {
    this.cursor = cursor;
    this.faults = faults;
    this.spelling = spelling;
    this.values = new ValueLexer(cursor, spelling);
  }

  /**
   * Takes a declaration's block, whose opening brace has been passed on.
   *
   * @return whether the block has its closing brace
   */
  boolean rest(Token opening) {
    unclosed = cursor.isUnclosed(opening);
    return statements(1);
  }

  private boolean statements(int depth) {
    while (!cursor.at("}")) {
      if (cursor.atEnd() || atNextDeclaration()) {
        cursor.supply(Kind.SYMBOL, "}");
        return false;
      }
      if (cursor.at("let") || cursor.atDeclaration() && !cursor.at("duty")) {
        misplacedDeclaration();
      } else if (cursor.at(Kind.NAME)) {
        statement(depth);
      } else {
        stray();
      }
    }
    cursor.take();
    return true;
  }

  private boolean atNextDeclaration() {
    return cursor.atDeclaration() && (unclosed || cursor.peek(1).is("axis"));
  }

  private void statement(int depth) {
    Token key = cursor.take(Kind.KEY);
    if (cursor.at("=") || cursor.at(":")) {
      Token sign = cursor.take(Kind.SKIPPED);
      faults.inDeclaration(
          Misfit.needless(
              sign, "A value follows its property with no " + quote(sign.text()) + "."));
    }
    values(key);
    if (cursor.at("{") && depth >= Limits.DEPTH) {
      faults.inDeclaration(Misfit.tooDeep(cursor.peek()));
      cursor.skip();
    } else if (cursor.at("{")) {
      cursor.take();
      statements(depth + 1);
    }
  }

  private void values(Token key) {
    List<String> meant =
        Vocabulary.isKey(key.text())
            ? List.of(key.text())
            : spelling.nearest(key.text(), Vocabulary.keys());
    int mark = cursor.mark();
    try {
      values.values(meant.isEmpty() ? key.text() : meant.get(0));
    } catch (Rejection fault) {
      faults.inDeclaration(meant.isEmpty() ? unknown(key) : fault);
      faults.explain(key.offset(), key.end());
      cursor.skipSince(mark);
      while (!atRestart() && !cursor.at("{")) {
        cursor.skip();
      }
    }
  }

  private static Rejection unknown(Token key) {
    return new Rejection(
        key.region(), Code.UNKNOWN_PROPERTY, quote(key.text()) + " is not a property.");
  }

  private void misplacedDeclaration() {
    Token word = cursor.take(Kind.SKIPPED);
    faults.inDeclaration(
        Misfit.at(
            word.region(), quote(word.text()) + " belongs at the top level, outside all braces."));
    for (int names = word.is("part") ? 2 : 1; names > 0 && cursor.at(Kind.NAME); names--) {
      cursor.skip();
    }
    skipToStatement();
  }

  private void stray() {
    Token token = cursor.peek();
    if (token.is(",") || token.is(";")) {
      faults.inDeclaration(
          Misfit.needless(token, "Statements need no " + quote(token.text()) + " between them."));
      cursor.skip();
    } else {
      faults.inDeclaration(Misfit.unexpected(token, "A statement starts with a property's name."));
      cursor.skip();
      skipToStatement();
    }
  }

  private void skipToStatement() {
    while (!atRestart()) {
      cursor.skip();
    }
  }

  /** A key that follows an operator is a name in the broken value, and starts no statement. */
  private boolean atRestart() {
    if (cursor.atEnd() || cursor.at("}") || cursor.atDeclaration()) {
      return true;
    }
    boolean afterOperator = OPERATORS.contains(cursor.previous().text());
    return cursor.atKey() && (!afterOperator || cursor.peek(1).kind() == Kind.NUMBER);
  }
}
