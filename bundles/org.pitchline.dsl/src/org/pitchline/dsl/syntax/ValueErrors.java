package org.pitchline.dsl.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.UnitSpellings;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Says what is wrong with a value, from the place where the parser stopped in it. */
record ValueErrors(TokenCursor tokens) {
  private static final String ENDED = "The value seems to end before it.";

  /** Whether a token at which a value should start belongs to the next statement. */
  boolean lacksValue(OpenClause clause, Lexeme token) {
    return clause.property.isEmpty()
        ? token.isEnd() || token.startsDeclaration()
        : tokens.endsValue(token);
  }

  /** In {@code pinion lubricator}, a key of the statement's own block stands for that block. */
  Lexeme endOfBrokenValue(OpenClause statement) {
    Lexeme token = tokens.peek();
    boolean inner =
        token == statement.valueStart
            && statement.takes(Plain.NOTHING)
            && statement.block.flatMap(type -> type.property(token.plain())).isPresent();
    return endOfBrokenValue(inner ? token.next() : token);
  }

  /** Returns the first token after a broken value: its block, or the next statement. */
  Lexeme endOfBrokenValue(Lexeme from) {
    Lexeme token = from;
    while (!token.isEnd() && !token.isAny("{", "}") && !token.startsDeclaration()) {
      boolean beforeNumber = token.next().isNumber();
      boolean mayBeKey =
          token != from && token.isWord() && !token.is("of") && !token.followsOperator();
      if (token.isKey()
          ? !token.followsOperator() || tokens.endsValue(token)
          : mayBeKey && (token.startsLine() || beforeNumber && !Units.isSymbol(token.plain()))) {
        break;
      }
      token = token.next();
    }
    return token;
  }

  /** Explains why the parser could not go on. */
  Rejection atFailure(OpenClause clause, String expected) {
    Lexeme token = tokens.peek();
    Lexeme before = token.previous();
    if (clause.takes(Plain.REQUIREMENT)
        && (token == clause.valueStart || before == clause.valueStart)) {
      return inComparison(clause);
    }
    if (token.isUnreadable()) {
      return TokenErrors.unexpected(token, "");
    }
    if (token.isCatalogueName()) {
      return TokenErrors.unexpected(token, advice(clause));
    }
    boolean isValue =
        token.isWord() || token.isNumber() || token.isString() || token.isAny("(", "-");
    if (token == clause.valueStart
        && clause.property.isPresent()
        && (isValue || lacksValue(clause, token))) {
      return wrongForm(clause, "");
    }
    if (before.is("sqrt")) {
      return before.error("'sqrt' takes its value in parentheses, as in sqrt(2).");
    }
    if (")".equals(expected)) {
      return afterOperand(clause)
          .orElseGet(() -> opening(token).error("This '(' is never closed."));
    }
    return lacksValue(clause, token)
        ? before.error("A value is missing after %s.")
        : TokenErrors.unexpected(token, "A number or a name was expected.");
  }

  /** Returns a value's error, or explains the token after it unless that may start a statement. */
  Optional<Rejection> inValue(OpenClause clause) {
    if (clause.error != null) {
      return Optional.of(clause.error);
    }
    Optional<Rejection> inValue = clause.hasExpression() ? afterOperand(clause) : Optional.empty();
    boolean let = clause.property.isEmpty();
    return inValue.or(() -> Optional.ofNullable(let ? afterLet() : afterStatement(clause)));
  }

  private Rejection afterLet() {
    Lexeme token = tokens.peek();
    boolean next =
        token.isWord() && (token.startsLine() || resembles(token, Vocabulary.DECLARATIONS));
    return next || token.isEnd() ? null : TokenErrors.unexpected(token, ENDED);
  }

  private boolean resembles(Lexeme token, Collection<String> words) {
    return !tokens.spelling.nearest(token.plain(), words).isEmpty();
  }

  private Rejection afterStatement(OpenClause statement) {
    Lexeme token = tokens.peek();
    boolean list = statement.takes(ValueType.Amounts.class);
    Property property = statement.property.orElseThrow();
    if (token.is(",") && !token.next().is("}") && !token.next().isKey()) {
      return wrongForm(
          statement,
          property.repeats() ? ". Write it again for each further one" : ", and only one");
    }
    if (token.is("of") && token != statement.valueStart) {
      return TokenErrors.unexpected(token, "Only pieces are counted with it.");
    }
    boolean ends =
        token.isWord() && !(list && token.is("x"))
            || token.isAny(",", ";")
            || token.plain().startsWith("#")
            || token.isCatalogueName() && token.startsLine()
            || tokens.endsValue(token);
    if (ends) {
      return null;
    }
    return token == statement.valueStart && !token.isUnreadable()
        ? wrongForm(statement, "")
        : TokenErrors.unexpected(token, advice(statement));
  }

  Rejection atNeedlessBlock(OpenClause statement, OpenClause owner) {
    String key = statement.first.quoted();
    return Code.WRONG_VALUE.at(
        statement.first.through(tokens.peek().previous()),
        statement.block.isPresent()
            ? "In an axis, " + key + " takes a name or a block, not both."
            : key + " takes no block in " + owner.block.orElseThrow().noun() + ".");
  }

  /** The statement has no value, or one of another form than it takes. */
  private Rejection wrongForm(OpenClause statement, String remark) {
    Property property = statement.property.orElseThrow();
    Lexeme first = statement.valueStart;
    Lexeme end = endOfBrokenValue(statement);
    boolean given = end != first;
    Region region = given ? first.through(end.previous()) : statement.first.region();
    if (property.value() instanceof ValueType.Choice choice) {
      String typed = first.isString() ? AxisValueConverter.unquote(first.plain()) : "";
      String message = statement.first.quoted() + " takes " + property.takes() + ".";
      return Code.WRONG_VALUE
          .at(region, message)
          .suggesting(tokens.spelling.nearest(typed, choice.words()), "");
    }
    boolean amount = statement.takes(ValueType.Amount.class) || statement.takes(Plain.COLUMN);
    String lead = given ? " takes " : amount ? " needs a value: " : " needs ";
    return Code.WRONG_VALUE.at(
        region, statement.first.quoted() + lead + property.takes() + remark + ".");
  }

  private Rejection inComparison(OpenClause statement) {
    Lexeme sign = statement.valueStart.next();
    if (tokens.peek() != sign || !sign.isAny(">=", "<=", "≥", "≤", ">", "<", "=")) {
      return statement.first.error("A requirement reads like 'require life >= 20000 h'.");
    }
    Rejection error = sign.error("A requirement compares with '>=' or '<='.");
    String meant = sign.plain() + "=";
    return sign.is("=") ? error : error.replacing(meant, "Change to " + meant);
  }

  private Optional<Rejection> afterOperand(OpenClause clause) {
    Lexeme token = tokens.peek();
    Lexeme before = token.previous();
    if (token.is("(") && before.isWord() && !Units.isSymbol(before.plain())) {
      return Optional.of(
          before.error("%s is not a function; sqrt is the only one. A product needs '*'."));
    } else if (Units.isSymbol(token.plain())) {
      String message = "Two units need '*' or '/' between them, as in N*m.";
      Rejection error = Code.SYNTAX.at(Region.between(before.end(), token.end()), message);
      return Optional.of(error.replacing("*" + token.plain(), "Join the units with *"));
    } else if (!isMisspeltUnit(clause, token)) {
      return Optional.empty();
    }
    // Only where a torque is wanted is nm surely a newton metre, and not a nanometre.
    boolean doubtful = token.is("nm") && !clause.takes(QuantityKind.TORQUE);
    List<String> units = doubtful ? List.of() : Units.meantBy(token.plain());
    List<String> meant =
        token.is("pi") || tokens.isLet(token) ? List.of("* " + token.plain()) : units;
    Rejection error = Code.UNKNOWN_UNIT.at(token.region(), token.quoted() + " is not a unit.");
    return Optional.of(
        error.suggesting(meant, " The units are " + String.join(" ", Units.symbols()) + "."));
  }

  /** An unknown word after a number is wrong either way; this guesses which word it should be. */
  private boolean isMisspeltUnit(OpenClause clause, Lexeme word) {
    if (!word.previous().isNumber()
        || !word.isWord()
        || word.startsLine()
        || Vocabulary.DECLARATIONS.contains(word.plain())) {
      return false;
    }
    if (clause.property.isEmpty()) {
      return !word.next().is("=") && !word.ahead(2).is("=");
    }
    return !word.isKey()
        && !word.is("of")
        && !word.next().isNumber()
        && (word.isJoined()
            || UnitSpellings.symbolFor(word.plain()).isPresent()
            || !resembles(word, Vocabulary.keys()));
  }

  private static Lexeme opening(Lexeme from) {
    Lexeme token = from;
    for (int open = 0; open < 1; open += token.is("(") ? 1 : token.is(")") ? -1 : 0) {
      token = token.previous();
    }
    return token;
  }

  private static String advice(OpenClause statement) {
    return switch (statement.first.plain()) {
      case "pieces" -> "Pieces read like 'pieces 5 of 992 mm, 224 mm'.";
      case "lengths" -> "Lengths read like 'lengths 500 mm, 1000 mm'.";
      case "pinion" ->
          "The rack or ring brings its own pinion; 'pinion' takes only a block of options.";
      case "ratio" -> "A ratio is one number: 'ratio 10' for a reduction of 10 to 1.";
      default -> statement.takes(Plain.TEXT) ? "A text stands in double quotes." : ENDED;
    };
  }
}
