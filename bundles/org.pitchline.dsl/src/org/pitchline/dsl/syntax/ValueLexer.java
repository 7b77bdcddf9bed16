package org.pitchline.dsl.syntax;

import java.util.Set;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Gives the tokens after a statement's key their roles, which depend on that key. */
final class ValueLexer {
  private static final String REQUIREMENT = "A requirement reads like 'require life >= 20000 h'.";

  private static final Set<String> COMPARISONS = Set.of(">=", "<=", ">", "<", "=");

  private final Cursor cursor;
  private final ExpressionLexer expressions;

  ValueLexer(Cursor cursor, Spelling spelling) {
    this.cursor = cursor;
    this.expressions = new ExpressionLexer(cursor, spelling, true);
  }

  /** Takes all between a key and its block or the next statement, which may be nothing. */
  void values(String key) throws Rejection {
    if ("require".equals(key)) {
      comparison();
    } else if (expressions.atNextStatement() || Vocabulary.isFlag(key) && cursor.at(Kind.NAME)) {
      return;
    } else if (Vocabulary.isPartKey(key) && (cursor.at(Kind.NAME) || cursor.at(Kind.NUMBER))) {
      part();
    } else {
      value(key);
      while (atListComma(key)) {
        cursor.take();
        value(key);
      }
    }
    if (!atValueEnd() || Vocabulary.isListKey(key) && cursor.at("x")) {
      throw Misfit.unexpected(cursor.peek(), advice(key));
    }
  }

  private static String advice(String key) {
    return switch (key) {
      case "pieces" -> "Pieces read like 'pieces 5 of 992 mm, 224 mm'.";
      case "lengths" -> "Lengths read like 'lengths 500 mm, 1000 mm'.";
      case "pinion" ->
          "The rack or ring brings its own pinion; 'pinion' takes only a block of options.";
      case "ratio" -> "A ratio is one number: 'ratio 10' for a reduction of 10 to 1.";
      default ->
          Vocabulary.isTextKey(key)
              ? "A text stands in double quotes."
              : "The value seems to end before it.";
    };
  }

  private boolean atValueEnd() {
    return cursor.at(Kind.NAME)
        || cursor.at(",")
        || cursor.at(";")
        || cursor.peek().text().startsWith("#")
        || expressions.atNextStatement();
  }

  /** A comma before the next key or the closing brace is a stray one, and starts no item. */
  private boolean atListComma(String key) {
    if (!cursor.at(",") || cursor.peek(1).is("}")) {
      return false;
    }
    String next = cursor.peek(1).text();
    return !Vocabulary.isKey(next) || Vocabulary.isListKey(key) && cursor.mayBeDeclared(next);
  }

  private void value(String key) throws Rejection {
    if (cursor.at(Kind.STRING)) {
      cursor.take();
      return;
    }
    expressions.expression();
    if (cursor.at("of")) {
      if (!Vocabulary.isListKey(key)) {
        throw Misfit.unexpected(cursor.peek(), "Only pieces are counted with it.");
      }
      cursor.take(Kind.KEYWORD);
      expressions.expression();
    }
  }

  private void comparison() throws Rejection {
    boolean compared = COMPARISONS.contains(cursor.peek(1).text());
    if (!cursor.at(Kind.NAME) || !compared) {
      throw Misfit.at(cursor.previous().region(), REQUIREMENT);
    }
    cursor.take(Kind.RESULT);
    Token sign = cursor.take();
    if (sign.is("=")) {
      throw Misfit.at(sign.region(), "A requirement compares with '>=' or '<='.");
    }
    if (sign.is(">") || sign.is("<")) {
      String meant = sign.text() + "=";
      throw Misfit.replace(
          sign.region(), meant, "Change to " + meant, "A requirement compares with '>=' or '<='.");
    }
    expressions.expression();
  }

  private void part() {
    if (cursor.at("auto") && partLength(0) == 1) {
      cursor.take(Kind.KEYWORD);
      if (atVendor()) {
        cursor.takeAsOne(partLength(0), Kind.PART);
      }
      return;
    }
    int length = partLength(0);
    cursor.takeAsOne(isModel(length) ? length + partLength(length) : length, Kind.PART);
  }

  private boolean atVendor() {
    return cursor.at(Kind.NAME)
        && !cursor.atKey()
        && !cursor.atDeclaration()
        && cursor.peek(1).kind() != Kind.NUMBER;
  }

  /** Recognises the second half of {@code Kamo CRA1610A}, so that the whole can be corrected. */
  private boolean isModel(int ahead) {
    Token word = cursor.peek(ahead);
    boolean afterVendor = ahead == 1 || ahead == 2 && cursor.peek(1).is(".");
    return afterVendor
        && word.offset() == cursor.peek(ahead - 1).end() + 1
        && (word.kind() == Kind.NUMBER
            || word.kind() == Kind.NAME && Character.isUpperCase(word.text().charAt(0)));
  }

  /** Counts the tokens that make up a part's name, which holds no white space. */
  private int partLength(int start) {
    int end = start + 1;
    while (cursor.isJoined(end) && continuesPart(cursor.peek(end))) {
      end++;
    }
    return end - start;
  }

  private static boolean continuesPart(Token token) {
    return token.kind() == Kind.NAME
        || token.kind() == Kind.NUMBER
        || token.is(".")
        || token.is("-")
        || token.is("/");
  }
}
