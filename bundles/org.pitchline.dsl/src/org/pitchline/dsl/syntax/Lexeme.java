package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** A token that knows its neighbours, so that the recovery can look around it. */
final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1L;
  private static final List<String> TYPES = List.of(InternalAxisParser.tokenNames);

  private transient Lexeme previous = this;
  private transient Lexeme next = this;
  private String plain;
  private boolean startsLine;

  Lexeme(CharStream text, int type, int start, int end) {
    super(text, type, DEFAULT_CHANNEL, start, end - 1);
    setChannel(isHidden() ? HIDDEN_CHANNEL : DEFAULT_CHANNEL);
  }

  void follow(Lexeme before, boolean onNewLine) {
    previous = before;
    before.next = this;
    startsLine = onNewLine;
  }

  /** The token before, comments aside. An empty token stands at either end of the text. */
  Lexeme previous() {
    return previous;
  }

  Lexeme next() {
    return next;
  }

  Lexeme ahead(int count) {
    return count == 0 ? this : next.ahead(count - 1);
  }

  String plain() {
    plain = plain == null ? PlainText.of(input.substring(start, stop)) : plain;
    return plain;
  }

  String quoted() {
    return quote(plain());
  }

  int offset() {
    return start;
  }

  int end() {
    return stop + 1;
  }

  Region region() {
    return through(this);
  }

  Region through(Lexeme last) {
    return Region.between(start, last.end());
  }

  boolean is(String wordOrSign) {
    return plain().equals(wordOrSign);
  }

  boolean isAny(String... wordsOrSigns) {
    return List.of(wordsOrSigns).contains(plain());
  }

  /** Returns a syntax error at this token. A {@code %s} in the message stands for the token. */
  Rejection error(String message) {
    return Code.SYNTAX.at(region(), message.replace("%s", quoted()));
  }

  boolean isEnd() {
    return type == EOF;
  }

  boolean isHidden() {
    return type == InternalAxisParser.RULE_WS || type == InternalAxisParser.RULE_COMMENT;
  }

  boolean isNumber() {
    return type == InternalAxisParser.RULE_NUMBER || type == InternalAxisParser.RULE_SEXAGESIMAL;
  }

  boolean isString() {
    return type == InternalAxisParser.RULE_STRING;
  }

  boolean isCatalogueName() {
    return type == InternalAxisParser.RULE_CATALOGUE_NAME;
  }

  boolean isUnreadable() {
    return type == InternalAxisParser.RULE_ANY_OTHER && !isAny("<", ">", ".", ":", ";");
  }

  /** Whether it is a name or a keyword. */
  boolean isWord() {
    return type == InternalAxisParser.RULE_ID
        || PlainText.isName(plain())
        || Units.isSymbol(plain());
  }

  boolean isKey() {
    return Vocabulary.isKey(plain());
  }

  boolean isJoined() {
    return previous.end() == start;
  }

  boolean followsOperator() {
    return previous.isAny("+", "-", "*", "/", "^", "(");
  }

  /** Line breaks mean nothing in a valid text, but help to guess what a wrong one meant. */
  boolean startsLine() {
    return startsLine;
  }

  /** Whether a declaration starts here, and nothing else could. */
  boolean surelyStartsDeclaration() {
    return switch (plain()) {
      case "let" -> ahead(2).is("=");
      case "linear", "rotary" -> next.is("axis");
      case "import", "machine" -> next.isString();
      case "catalog" -> Vocabulary.PART_KEYS.contains(next.plain()) && ahead(2).isString();
      default -> false;
    };
  }

  /** Whether a declaration starts here, given that this is not a value. */
  boolean startsDeclaration() {
    return switch (plain()) {
      case "duty", "indexer", "mesh" -> next.isWord() && ahead(2).is("{");
      case "part" -> Vocabulary.PART_KEYS.contains(next.plain()) && ahead(3).is("{");
      default -> surelyStartsDeclaration();
    };
  }

  /** Makes the parser read this token as the keyword that was meant. */
  void readAs(String keyword) {
    setType(TYPES.indexOf("'" + keyword + "'"));
  }

  /** Takes in the tokens up to another, so that the parser reads them all as one. */
  void absorb(Lexeme last, int newType) {
    stop = last.stop;
    plain = null;
    setText(null);
    setType(newType);
    last.next.follow(this, last.next.startsLine);
  }

  /** Leaves nothing of a token that another has taken in. */
  void vanish(int offset) {
    start = offset;
    stop = offset - 1;
    setType(InternalAxisParser.RULE_WS);
    setChannel(HIDDEN_CHANNEL);
  }
}
