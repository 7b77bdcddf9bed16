package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.English;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.DeclarationForm;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Mends the head of a declaration where its meaning is plain, or else skips to the next one. */
final class DeclarationRecovery {
  private static final int LONGEST_HEAD = 6;
  private static final String EXPECTED =
      "A file holds "
          + English.all(
              Arrays.stream(DeclarationForm.values()).map(DeclarationForm::words).toList())
          + ".";

  private static final String KINDS = " The kinds are " + English.all(Vocabulary.PART_KEYS) + ".";

  private final TokenCursor tokens;
  private final SyntaxErrors errors;

  private final StatementRecovery statements;

  private OpenClause declaration;
  private DeclarationForm form;
  private String partKind;
  private Lexeme name;

  /** Whether it rests on a guess, so that any error that is found in it may be the guess's. */
  private boolean guessed;

  private boolean justClosed;

  DeclarationRecovery(TokenCursor tokens, SyntaxErrors errors, StatementRecovery statements) {
    this.tokens = tokens;
    this.errors = errors;

    this.statements = statements;

    tokens.refusal().ifPresent(errors.all::add);
  }

  /** Skips whatever starts no declaration. */
  void findDeclaration() {
    for (Lexeme token = tokens.peek(); !token.isEnd(); token = tokens.peek()) {
      Optional<DeclarationForm> found = formAt(token);
      if (errors.isHopeless()) {
        errors.between(token.error("There are too many errors to read on from here."));
        while (!tokens.peek().isEnd()) {
          tokens.skip();
        }
      } else if (found.isEmpty()) {
        skipStrays(token);
      } else if (found.get() == DeclarationForm.PART
          && (!token.next().isWord()
              || token.ahead(2).is("{")
              || token.next().startsDeclaration())) {
        errors.between(
            token.error(
                "A part has a kind and a name, as in 'part motor Spindle { ... }'." + KINDS));
        tokens.skip();
        skipToDeclaration();
      } else {
        accept(token, found.get());
        return;
      }
    }
  }

  /** Returns the form that a token starts, or that a misspelt word was meant to start. */
  private Optional<DeclarationForm> formAt(Lexeme token) {
    Optional<DeclarationForm> exact = DeclarationForm.startingWith(token.plain());
    if (exact.isPresent()) {
      // 'duty' and 'mesh' also start statements, which a brace too many leaves outside.
      boolean statement = token.next().is("{") || token.ahead(2).is("}") || token.ahead(2).isKey();
      return justClosed && token.isKey() && statement ? Optional.empty() : exact;
    }
    boolean hasHead =
        token.next().isString()
            || token.ahead(2).is("=")
            || token.ahead(2).is("{")
            || token.ahead(3).is("{");
    return token.isWord() && !token.isKey() && hasHead
        ? tokens.spelling.nearest(token.plain(), Vocabulary.DECLARATIONS).stream()
            .findFirst()
            .flatMap(DeclarationForm::startingWith)
        : Optional.empty();
  }

  /** Corrects the words from which the parser is about to choose a rule. */
  private void accept(Lexeme first, DeclarationForm found) {
    form = found;
    guessed = false;
    errors.startDeclaration(first);
    if (!first.is(form.keyword())) {
      correct(first, form.keyword());
    }
    partKind = first.next().plain();
    if (form == DeclarationForm.PART && !Vocabulary.PART_KEYS.contains(partKind)) {
      List<String> meant = tokens.spelling.nearest(partKind, Vocabulary.PART_KEYS);
      String fault = first.next().quoted() + " is not a kind of part.";
      errors.inDeclaration(
          Code.WRONG_PART.at(first.next().region(), fault).suggesting(meant, KINDS));
      errors.mute();
      guessed = true;
      partKind = (meant.isEmpty() ? Vocabulary.PART_KEYS : meant).get(0);
      first.next().readAs(partKind);
    } else if (form.isAxis()
        && !first.next().is("axis")
        && first.ahead(3).is("{")
        && !tokens.spelling.nearest(first.next().plain(), List.of("axis")).isEmpty()) {
      correct(first.next(), "axis");
    }
  }

  private void correct(Lexeme word, String keyword) {
    errors.inDeclaration(
        word.error("%s is not a word of the language.").suggesting(List.of(keyword), ""));
    word.readAs(keyword);
  }

  void start() {
    declaration = new OpenClause(tokens.peek(), Optional.empty(), form.block(partKind));
    name = null;
    justClosed = false;
    statements.startDeclaration(declaration);
  }

  /** Takes all up to the '=' or the '{' as the name, so that a wrong one is refused as a whole. */
  void beforeName() {
    if (tokens.isStalled()) {
      return;
    }
    Lexeme first = tokens.peek();
    Optional<Lexeme> last = endOfName(first, form == DeclarationForm.LET ? "=" : "{");
    if (last.isEmpty() && (!first.isWord() || first.startsDeclaration())) {
      tokens.setStalled(true);
      return;
    }
    name = first;
    if (last.orElse(first) != first
        || !PlainText.isName(first.plain())
        || Vocabulary.RESERVED.contains(first.plain())) {
      tokens.merge(last.orElse(first), InternalAxisParser.RULE_ID);
    }
    if (!PlainText.isName(name.plain())) {
      errors.inDeclaration(Code.SYNTAX.at(name.region(), Vocabulary.whyNoName(name.plain())));
    }
  }

  private static Optional<Lexeme> endOfName(Lexeme first, String follower) {
    Lexeme token = first;
    for (int count = 0; count < LONGEST_HEAD && !token.isEnd(); count++, token = token.next()) {
      boolean startsOther = token.isKey() || Vocabulary.DECLARATIONS.contains(token.plain());
      if (token.isAny("{", "}", follower) || count > 0 && startsOther && !token.isJoined()) {
        break;
      }
      if (token.next().is(follower)) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  /** Returns whether the parser may go on as if a sign or a word of the head had been typed. */
  boolean supplies(String missing) {
    Lexeme before = tokens.peek().previous();
    if ("axis".equals(missing) && tokens.peek().next().is("{")) {
      Rejection error = before.error("The word 'axis' is missing after %s.");
      errors.inDeclaration(error.replacing(before.plain() + " axis", "Add 'axis'"));
      return true;
    }
    if (before != name
        || !missing.equals(form == DeclarationForm.LET ? "=" : "{")
        || declaration.hasBlock) {
      return false;
    }
    Fix fix =
        Fix.of(Fix.Kind.PUNCTUATION, "Add " + missing, new Region(name.end(), 0), " " + missing);
    errors.inDeclaration(name.error(quote(missing) + " is missing after %s.").with(List.of(fix)));
    guessed |= form != DeclarationForm.LET;
    return true;
  }

  void end() {
    boolean stalled = tokens.isStalled();
    tokens.setStalled(false);
    if (name == null && stalled) {
      Lexeme next = tokens.peek();
      errors.inDeclaration(
          next.isUnreadable()
              ? TokenErrors.unexpected(next, "")
              : declaration.first.error(form.advice()));
      skipToDeclaration();
    } else if (form == DeclarationForm.LET) {
      Optional<Rejection> error = new ValueErrors(tokens).inValue(declaration);
      if (error.isPresent()) {
        errors.inDeclaration(error.get());
        skipToDeclaration();
        errors.explain(Region.between(name.end(), tokens.peek().previous().end()));
      }
    } else if (name != null) {
      if (stalled && !guessed) {
        String message = "A '}' is missing in " + name.quoted() + ": this '{' is never closed.";
        errors.inDeclaration(Code.SYNTAX.at(name.next().region(), message));
      }
      if (stalled || guessed) {
        errors.explainDeclaration(tokens.peek().previous().end());
      }
      justClosed = true;
    }
  }

  /** Statements after a closed block were meant for it, so it is not sized without them. */
  private void skipStrays(Lexeme token) {
    while (tokens.peek().isAny("}", ";", ",")) {
      tokens.skip();
    }
    Lexeme next = tokens.peek();
    if (next != token && (next.isEnd() || formAt(next).isPresent())) {
      errors.between(TokenErrors.needless(token, "%s is one too many."));
      return;
    }
    if (next == token && token.startsDeclaration()) {
      tokens.skip();
    }
    boolean leftOver = skipToDeclaration();
    if (justClosed && (token.isKey() || leftOver)) {
      errors.inDeclaration(
          token.error("%s stands outside all blocks. Does a '}' before it come too early?"));
      errors.explainDeclaration(token.offset());
    } else if (token.is("axis")) {
      List<Fix> fixes = Fix.spellings(token.region(), List.of("linear axis", "rotary axis"));
      String message = "Say which kind of axis this is: 'linear axis' or 'rotary axis'.";
      errors.between(token.error(message).with(fixes));
    } else {
      errors.between(TokenErrors.unexpected(token, EXPECTED));
    }
    justClosed = false;
  }

  /** Returns whether a closing brace was left over on the way. */
  private boolean skipToDeclaration() {
    boolean leftOver = false;
    while (!tokens.peek().isEnd() && !tokens.peek().startsDeclaration()) {
      leftOver |= tokens.peek().is("}");
      tokens.skip();
    }
    return leftOver;
  }
}
