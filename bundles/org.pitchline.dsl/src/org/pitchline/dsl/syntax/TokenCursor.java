package org.pitchline.dsl.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * The parser's tokens, with the moves that the recovery makes on them.
 *
 * <p>After an error the cursor <i>stalls</i>: it shows the parser the end of the text, so that each
 * open rule returns what it has without taking another token. The recovery then resumes it.
 */
final class TokenCursor extends XtextTokenStream {
  final Spelling spelling = new Spelling();

  private final SpecLexer lexer;
  private final Lexeme end;
  private final BitSet unclosed = new BitSet();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> lets = new HashSet<>();
  private Optional<Lexeme> tooDeep = Optional.empty();
  private boolean imports;
  private boolean wellFormed = true;
  private boolean stalled;

  TokenCursor(SpecLexer lexer, ITokenDefProvider types) {
    super(lexer, types);
    this.lexer = lexer;
    fillBuffer();
    Deque<Lexeme> open = new ArrayDeque<>();
    int brackets = 0;
    Lexeme token = lexer.first();
    for (; !token.isEnd(); token = token.next()) {
      wellFormed &= !token.isUnreadable();
      switch (token.plain()) {
        case "{" -> open.push(token);
        case "}" -> wellFormed &= open.poll() != null;
        case "(" -> brackets++;
        case ")" -> brackets = Math.max(0, brackets - 1);
        case "import" -> imports = true;
        case "let", "axis", "indexer", "mesh", "duty" -> noteName(token.next());
        case "part" -> noteName(token.ahead(2));
        default -> {}
      }
      if (tooDeep.isEmpty() && Math.max(brackets, open.size()) > Limits.DEPTH) {
        tooDeep = Optional.of(token);
      }
    }
    open.forEach(brace -> unclosed.set(brace.offset()));
    end = token;
    if (lexer.excess().isPresent()) {
      tokens.clear();
      p = 0;
    }
  }

  private void noteName(Lexeme name) {
    if (name.next().is("=") || name.next().is("{")) {
      (name.next().is("=") ? lets : declared).add(name.plain());
    }
  }

  /** Says why none of the text is parsed, if it is too long. More memory mends no deep nesting. */
  Optional<Rejection> refusal() {
    String message =
        "From here on, this file is too long for the memory that Java was given."
            + " Split the file, or raise the limit with -Xmx.";
    Optional<Rejection> excess =
        lexer.excess().map(at -> Code.OUT_OF_MEMORY.at(at.region(), message));
    return excess.map(tooDeep.map(TokenErrors::tooDeep)::orElse);
  }

  @Override
  public Token LT(int k) {
    return stalled && k > 0 ? Token.EOF_TOKEN : super.LT(k);
  }

  @Override
  public void consume() {
    if (!stalled) {
      super.consume();
    }
  }

  @Override
  public String toString() {
    return lexer.getCharStream().substring(0, lexer.getCharStream().size() - 1);
  }

  boolean isStalled() {
    return stalled;
  }

  void setStalled(boolean stalled) {
    this.stalled = stalled;
  }

  /** Returns the token ahead, even while the parser is shown none. */
  Lexeme peek() {
    return super.LT(1) instanceof Lexeme token ? token : end;
  }

  /** Returns whether all braces pair up, and every character has a meaning. */
  boolean isWellFormed() {
    return wellFormed && unclosed.isEmpty();
  }

  boolean isUnclosed(Lexeme brace) {
    return unclosed.get(brace.offset());
  }

  boolean isLet(Lexeme name) {
    return lets.contains(name.plain());
  }

  boolean mayBeDeclared(Lexeme name) {
    return imports || isLet(name) || declared.contains(name.plain());
  }

  /** Returns whether a token in a block can only start the next statement, and no value. */
  boolean endsValue(Lexeme token) {
    if (token.isEnd() || token.isAny("{", "}") || token.surelyStartsDeclaration()) {
      return true;
    }
    if (!token.isKey()) {
      return false;
    }
    Lexeme next = token.next();
    boolean looksLikeOne =
        token.startsLine() || next.is("{") && Vocabulary.isBlockKey(token.plain());
    return next.isNumber()
        || next.isString()
        || looksLikeOne && !mayBeDeclared(token) && !Vocabulary.isChoice(token.plain());
  }

  /** Skips a token, and its whole block if it opens one. Returns how deep that was. */
  int skip() {
    int depth = 0;
    int deepest = 0;
    do {
      depth += peek().is("{") ? 1 : peek().is("}") ? -1 : 0;
      deepest = Math.max(deepest, depth);
      super.consume();
    } while (depth > 0 && !peek().isEnd() && !peek().surelyStartsDeclaration());
    return deepest;
  }

  /** Makes one token of those from the one ahead to {@code last}. */
  void merge(Lexeme last, int type) {
    Lexeme first = peek();
    first.absorb(last, type);
    for (int i = first.getTokenIndex() + 1; i <= last.getTokenIndex(); i++) {
      ((Lexeme) get(i)).vanish(first.end());
    }
  }
}
