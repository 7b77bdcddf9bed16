package org.pitchline.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.ValueType.Plain;

/** After an error in a block, skips to the next statement. */
final class StatementRecovery {
  private final TokenCursor tokens;
  private final SyntaxErrors errors;

  private final ValueErrors explanations;

  /** The innermost first. The last is the declaration. */
  private final Deque<OpenClause> open = new ArrayDeque<>();

  private boolean lacksBrace;
  private boolean abandoned;

  StatementRecovery(TokenCursor tokens, SyntaxErrors errors) {
    this.tokens = tokens;
    this.errors = errors;

    this.explanations = new ValueErrors(tokens);
  }

  void startDeclaration(OpenClause declaration) {
    open.clear();
    open.push(declaration);
    abandoned = false;
    lacksBrace = false;
  }

  void start() {
    Lexeme key = tokens.peek();
    Optional<Property> property = open.element().block.flatMap(type -> type.property(key.plain()));
    open.push(new OpenClause(key, property, property.flatMap(Property::block)));
  }

  /** Looks at a token that the parser has taken, and at what follows it. */
  void after(Lexeme taken) {
    OpenClause clause = open.element();
    if (taken.isNumber()) {
      TokenErrors.inNumber(taken).ifPresent(this::fail);
    } else if (taken == clause.first && clause.property.isPresent()) {
      afterKey(clause);
    } else if (taken.is("auto") && taken == clause.valueStart) {
      Lexeme vendor = tokens.peek();
      if (vendor.isWord() && !vendor.isKey() && !vendor.startsDeclaration()) {
        Lexeme last = endOfPartName(vendor);
        tokens.merge(last, InternalAxisParser.RULE_ID);
        tokens.setStalled(last == vendor && vendor.next().isNumber()); // a misspelt key
      }
    }
  }

  private void afterKey(OpenClause statement) {
    Lexeme sign = tokens.peek();
    if (sign.isAny("=", ":")) {
      errors.inDeclaration(TokenErrors.needless(sign, "A value follows its property with no %s."));
      errors.explain(statement.first.through(sign));
      tokens.skip();
      statement.valueStart = tokens.peek();
    }
    if (statement.takes(Plain.PART)) {
      joinPartName(tokens.peek());
    }
  }

  /** A mistyped name such as HG-KR43 or Kamo CRA1610A goes whole to the check that corrects it. */
  private void joinPartName(Lexeme name) {
    boolean word = (name.isWord() || name.isNumber()) && !tokens.endsValue(name);
    Lexeme last = word ? endOfPartName(name) : name;
    boolean mayBeVendor = word ? last == name && !name.is("auto") : name.plain().endsWith(".");
    last = mayBeVendor && isModel(name.next()) ? endOfPartName(name.next()) : last;
    if (last != name || word && name.isNumber()) {
      tokens.merge(last, InternalAxisParser.RULE_CATALOGUE_NAME);
    }
  }

  private static Lexeme endOfPartName(Lexeme first) {
    Lexeme last = first;
    while (last.next().isJoined()
        && last.next().plain().matches("[-./\\p{L}\\d_][-./+\\p{L}\\w]*+")) {
      last = last.next();
    }
    return last;
  }

  private static boolean isModel(Lexeme word) {
    return word.offset() == word.previous().end() + 1
        && !word.isEnd()
        && (word.isNumber() || Character.isUpperCase(word.plain().charAt(0)));
  }

  /** Any keyword is a name, so the parser would take the next key for a value that is left out. */
  void beforeName() {
    if (explanations.lacksValue(open.element(), tokens.peek())) {
      fail("");
    }
  }

  /** Stalls the parser, which could not go on. It may say which sign it expected. */
  void fail(String expected) {
    if (!tokens.isStalled()) {
      fail(explanations.atFailure(open.element(), expected));
    }
  }

  void fail(Rejection error) {
    if (!tokens.isStalled()) {
      open.element().error = error;
      tokens.setStalled(true);
    }
  }

  /** Resumes before the block of a statement whose amount is wrong, so that it is still read. */
  void afterValue() {
    OpenClause statement = open.element();
    if (statement.hasExpression()
        && statement.property.isPresent()
        && statement.block.isPresent()) {
      endValue(statement);
    }
  }

  /** Returns whether the parser may go on to a block without the text in quotes before it. */
  boolean skipsText() {
    OpenClause statement = open.element();
    if (statement.property.isEmpty() || statement.block.isEmpty()) {
      return false;
    }
    fail("");
    endValue(statement);
    return true;
  }

  void end() {
    OpenClause statement = open.pop();
    if (abandoned) {
      return;
    }
    if (!statement.hasBlock) {
      endValue(statement);
      if (tokens.peek().is("{")) {
        if (statement.error == null) {
          report(statement, explanations.atNeedlessBlock(statement, open.element()));
        }
        skip();
      }
    }
    tokens.setStalled(false);
  }

  private void endValue(OpenClause statement) {
    if (!statement.valueEnded) {
      statement.valueEnded = true;
      tokens.setStalled(false);
      Optional<Rejection> error = explanations.inValue(statement);
      if (error.isPresent()) {
        skipTo(explanations.endOfBrokenValue(statement));
        report(statement, error.get());
      }
    }
  }

  private void report(OpenClause statement, Rejection error) {
    statement.error = error;
    errors.inDeclaration(error);
    errors.explain(statement.first.through(tokens.peek().previous()));
  }

  void openBlock() {
    if (open.size() == 1) {
      Lexeme brace = tokens.peek().previous();
      lacksBrace = brace.is("{") && tokens.isUnclosed(brace);
    }
    open.element().hasBlock = true;
    findStatement();
  }

  /** Skips whatever starts no statement of the open block. */
  void findStatement() {
    OpenClause owner = open.element();
    BlockType type = owner.block.orElseThrow();
    for (Lexeme token = tokens.peek(); !abandoned && !token.is("}"); token = tokens.peek()) {
      boolean declares = token.startsDeclaration();
      if (token.isEnd() || declares && (lacksBrace || token.next().is("axis"))) {
        abandoned = true;
        tokens.setStalled(true);
      } else if (token.is("let") || declares && !token.isAny("duty", "mesh")) {
        skipMisplacedDeclaration(owner);
      } else if (type.property(token.plain()).isPresent()) {
        return;
      } else if (token.isAny(",", ";")) {
        errors.inDeclaration(TokenErrors.needless(token, "Statements need no %s between them."));
        tokens.skip();
      } else if (declares && token.is("mesh")) {
        skipMisplacedDeclaration(owner);
      } else {
        errors.inDeclaration(
            token.isWord() || token.isCatalogueName()
                ? UnknownProperty.explain(token, type, tokens.spelling)
                : TokenErrors.unexpected(token, "A statement starts with a property's name."));
        skip();
        if (tokens.mayBeDeclared(tokens.peek()) && !tokens.endsValue(tokens.peek())) {
          skip();
        }
        skipRestOfStatement(owner);
      }
    }
  }

  private void skipMisplacedDeclaration(OpenClause owner) {
    Lexeme word = tokens.peek();
    errors.inDeclaration(word.error("%s belongs at the top level, outside all braces."));
    for (int words = word.is("part") ? 3 : 2; words > 0 && tokens.peek().isWord(); words--) {
      tokens.skip();
    }
    skipRestOfStatement(owner);
  }

  private void skipRestOfStatement(OpenClause owner) {
    errors.incomplete.set(owner.first.offset());
    skipTo(explanations.endOfBrokenValue(tokens.peek()));
    if (tokens.peek().is("{")) {
      skip();
    }
  }

  private void skipTo(Lexeme end) {
    while (tokens.peek() != end) {
      tokens.skip();
    }
  }

  private void skip() {
    Lexeme first = tokens.peek();
    if (tokens.skip() + open.size() > Limits.DEPTH) {
      errors.inDeclaration(TokenErrors.tooDeep(first));
    }
  }
}
