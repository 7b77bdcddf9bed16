package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Wording.didYouMean;
import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.Phrases;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Cuts a file into declarations, so that a fault in one never reaches the next. */
final class DeclarationLexer {
  private static final int LONGEST_NAME = 6;
  private static final String EXPECTED =
      "A file holds machine, import, let, duty, part, linear axis, rotary axis, indexer and mesh.";

  private final Cursor cursor;
  private final Faults faults;
  private final Spelling spelling = new Spelling();
  private final BlockLexer blocks;
  private final ExpressionLexer expressions;

  /** Where the last declaration starts, if it ends with a block and nothing has come since. */
  private Optional<Token> lastBlock = Optional.empty();

  DeclarationLexer(Cursor cursor, Faults faults) {
    this.cursor = cursor;
    this.faults = faults;
    this.blocks = new BlockLexer(cursor, faults, spelling);
    this.expressions = new ExpressionLexer(cursor, spelling, false);
  }

  void declarations() {
    while (!cursor.atEnd() && !faults.isHopeless()) {
      Optional<String> keyword = keyword();
      if (keyword.isPresent()) {
        declaration(keyword.get());
      } else {
        stray();
      }
    }
  }

  /** Returns the keyword ahead, or the one that a misspelt word ahead was meant to be. */
  private Optional<String> keyword() {
    String word = cursor.peek().text();
    if (Vocabulary.DECLARATIONS.contains(word)) {
      return atLeftOverStatement() ? Optional.empty() : Optional.of(word);
    }
    return cursor.at(Kind.NAME) && !cursor.atKey()
        ? spelling.nearest(word, Vocabulary.DECLARATIONS).stream().findFirst()
        : Optional.empty();
  }

  /** {@code duty} and {@code mesh} also start statements, which a brace too many leaves outside. */
  private boolean atLeftOverStatement() {
    return lastBlock.isPresent()
        && cursor.atKey()
        && (cursor.peek(1).is("{")
            || cursor.peek(2).is("}")
            || Vocabulary.isKey(cursor.peek(2).text()));
  }

  private void declaration(String keyword) {
    int mark = cursor.mark();
    Token first = cursor.peek();
    lastBlock = Optional.empty();
    cursor.takeAs(Kind.KEYWORD, keyword);
    try {
      switch (keyword) {
        case "machine", "import" -> text(first, keyword);
        case "let" -> let(first);
        default -> block(first, keyword);
      }
    } catch (Rejection fault) {
      faults.between(first.is(keyword) ? fault : Misfit.unexpected(first, EXPECTED));
      cursor.skipSince(mark);
      skipToDeclaration();
    }
  }

  /** From here on the declaration reaches the parser, whatever else is wrong with it. */
  private void accept(Token first, String keyword) {
    faults.startDeclaration();
    if (!first.is(keyword)) {
      faults.inDeclaration(misspelt(first, keyword));
    }
  }

  private void text(Token first, String keyword) throws Rejection {
    if (cursor.at(Kind.SKIPPED)) {
      throw Misfit.unexpected(cursor.peek(), "");
    }
    if (!cursor.at(Kind.STRING)) {
      String example = "import".equals(keyword) ? "motors.axis" : "Gantry loader";
      throw Misfit.at(
          first.region(),
          quote(keyword) + " takes a text in quotes, as in " + keyword + " \"" + example + "\".");
    }
    cursor.take();
    accept(first, keyword);
  }

  private void let(Token first) throws Rejection {
    int length = nameLength("=");
    if (length == 0 && (!cursor.at(Kind.NAME) || cursor.atDeclaration() || !first.is("let"))) {
      throw Misfit.at(first.region(), "A let reads like 'let payload = 45 kg'.");
    }
    accept(first, "let");
    name(Math.max(1, length));
    sign("=");
    int mark = cursor.mark();
    try {
      expressions.expression();
      if (!cursor.atEnd() && !mayFollowLet()) {
        throw Misfit.unexpected(cursor.peek(), "The value seems to end before it.");
      }
    } catch (Rejection fault) {
      faults.inDeclaration(fault);
      cursor.skipSince(mark);
      skipToDeclaration();
    }
  }

  private boolean mayFollowLet() {
    return cursor.at(Kind.NAME) && (cursor.atLineStart() || keyword().isPresent());
  }

  private void block(Token first, String keyword) throws Rejection {
    boolean axis = "linear".equals(keyword) || "rotary".equals(keyword);
    Optional<Rejection> secondWordFault = axis ? axisWord(first) : partKind(first, keyword);
    int length = nameLength("{");
    if (length == 0 && (!cursor.at(Kind.NAME) || cursor.atDeclaration() || !first.is(keyword))) {
      String form = axis ? keyword + " axis" : "part".equals(keyword) ? "part motor" : keyword;
      throw Misfit.at(first.region(), "A name is missing. Write '" + form + " name { ... }'.");
    }
    accept(first, keyword);
    secondWordFault.ifPresent(faults::inDeclaration);
    Token name = name(Math.max(1, length));
    Token opening = cursor.peek();
    boolean opened = sign("{");
    boolean closed = blocks.rest(opening);
    if (opened && !closed) {
      faults.inDeclaration(
          Misfit.at(
              opening.region(),
              "A '}' is missing in " + quote(name.text()) + ": this '{' is never closed."));
    }
    if (!opened || !closed) {
      faults.explain(first.offset(), cursor.previous().end());
    }
    lastBlock = Optional.of(first);
  }

  private Optional<Rejection> axisWord(Token first) {
    Token word = cursor.peek();
    if (word.is("axis")) {
      cursor.take(Kind.KEYWORD);
      return Optional.empty();
    }
    if (cursor.peek(2).is("{") && !spelling.nearest(word.text(), List.of("axis")).isEmpty()) {
      cursor.takeAs(Kind.KEYWORD, "axis");
      return Optional.of(misspelt(word, "axis"));
    }
    cursor.supply(Kind.KEYWORD, "axis");
    return Optional.of(
        Misfit.replace(
            first.region(),
            first.text() + " axis",
            "Add 'axis'",
            "The word 'axis' is missing after " + quote(first.text()) + "."));
  }

  private Optional<Rejection> partKind(Token first, String keyword) throws Rejection {
    if ("part".equals(keyword)) {
      if (!cursor.at(Kind.NAME) || cursor.peek(1).is("{")) {
        throw Misfit.at(
            first.region(),
            "A part has a kind and a name, as in 'part motor Spindle { ... }'. The kinds are "
                + Phrases.all(Vocabulary.PART_KEYS)
                + ".");
      }
      cursor.take(Kind.KEY);
    }
    return Optional.empty();
  }

  /** Counts the tokens up to the sign that follows a name; 0 if that sign is not near. */
  private int nameLength(String follower) {
    for (int ahead = 0; ahead <= LONGEST_NAME; ahead++) {
      Token token = cursor.peek(ahead);
      if (token.is(follower)) {
        return ahead;
      }
      boolean startsOther =
          Vocabulary.isKey(token.text()) || Vocabulary.DECLARATIONS.contains(token.text());
      if (token.is("{") || token.is("}") || ahead > 0 && startsOther && !cursor.isJoined(ahead)) {
        break;
      }
    }
    return 0;
  }

  private Token name(int length) {
    Token name = cursor.takeAsOne(length, Kind.NAME);
    if (!Characters.isName(name.text())) {
      faults.inDeclaration(
          Misfit.at(
              name.region(),
              quote(name.text())
                  + " is not a name. A name holds letters, digits and '_', and does not start with a digit."));
    }
    return name;
  }

  private boolean sign(String sign) {
    if (cursor.at(sign)) {
      cursor.take();
      return true;
    }
    Token name = cursor.previous();
    cursor.supply(Kind.SYMBOL, sign);
    Fix fix = Fix.of(Fix.Kind.PUNCTUATION, "Add " + sign, new Region(name.end(), 0), " " + sign);
    String message = quote(sign) + " is missing after " + quote(name.text()) + ".";
    faults.inDeclaration(new Rejection(name.region(), Code.SYNTAX, message, List.of(fix)));
    return false;
  }

  /** Statements after a closed block were meant for it, so it is not sized without them. */
  private void stray() {
    Token token = cursor.peek();
    boolean statement = cursor.atKey();
    while (cursor.at("}") || cursor.at(";") || cursor.at(",")) {
      cursor.skip();
    }
    boolean signsOnly = !token.equals(cursor.peek()) && (cursor.atEnd() || keyword().isPresent());
    if (signsOnly) {
      faults.between(Misfit.needless(token, quote(token.text()) + " is one too many."));
      return;
    }
    boolean leftOver = skipToDeclaration();
    if (lastBlock.isPresent() && (statement || leftOver)) {
      faults.inDeclaration(
          Misfit.at(
              token.region(),
              quote(token.text())
                  + " stands outside all blocks. Does a '}' before it come too early?"));
      faults.explain(lastBlock.get().offset(), token.offset());
    } else if (token.is("axis")) {
      List<Fix> fixes = Fix.spellings(token.region(), List.of("linear axis", "rotary axis"));
      String message = "Say which kind of axis this is: 'linear axis' or 'rotary axis'.";
      faults.between(new Rejection(token.region(), Code.SYNTAX, message, fixes));
    } else {
      faults.between(Misfit.unexpected(token, EXPECTED));
    }
    lastBlock = Optional.empty();
  }

  /**
   * Skips to the next declaration, and returns whether a closing brace was left over on the way.
   */
  private boolean skipToDeclaration() {
    boolean leftOver = false;
    while (!cursor.atEnd() && !cursor.atDeclaration()) {
      leftOver |= cursor.at("}");
      cursor.skip();
    }
    return leftOver;
  }

  private static Rejection misspelt(Token word, String keyword) {
    List<String> meant = List.of(keyword);
    return new Rejection(
        word.region(),
        Code.SYNTAX,
        quote(word.text()) + " is not a word of the language." + didYouMean(meant, ""),
        Fix.spellings(word.region(), meant));
  }
}
