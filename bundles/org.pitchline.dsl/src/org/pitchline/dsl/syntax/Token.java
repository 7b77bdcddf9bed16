package org.pitchline.dsl.syntax;

import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * A word, number, sign or comment. Its text is the plain form of what was typed, so a full-width
 * brace reads as an ordinary one. A token of no length stands in for one that is missing.
 */
public record Token(Kind kind, String text, int offset, int length) {
  /** The role of a token where it stands. */
  public enum Kind {
    /** A word that starts a declaration, or {@code auto}, {@code of} or {@code sqrt}. */
    KEYWORD,
    /** The first word of a statement, or the kind in {@code part motor}. */
    KEY,
    /** A declared name, a use of one, a choice such as {@code premium}, or a unit on its own. */
    NAME,
    /** A unit after a number. */
    UNIT,
    /** The sign that joins two units, as in {@code m/s}. */
    UNIT_OPERATOR,
    /** A catalogue part, one of the user's parts, or the vendor after {@code auto}. */
    PART,
    /** The result after {@code require}. */
    RESULT,
    /** A number without its sign. */
    NUMBER,
    /** A raised exponent. */
    SUPERSCRIPT,
    /** A text with its quotes. */
    STRING,
    /** A brace, a parenthesis, a comma or an operator. */
    SYMBOL,
    /** A comment of either form. */
    COMMENT,
    /** Text that fits nowhere. It has been reported, and the parser does not see it. */
    SKIPPED
  }

  /** Returns the offset just after the token. */
  public int end() {
    return offset + length;
  }

  /** Returns where the token stands. */
  public Region region() {
    return new Region(offset, length);
  }

  /** Returns whether this is the given word or sign. */
  public boolean is(String wordOrSign) {
    return text.equals(wordOrSign);
  }

  /** Returns whether this is the first word of a declaration. */
  public boolean startsDeclaration() {
    return kind == Kind.KEYWORD && Vocabulary.DECLARATIONS.contains(text);
  }

  boolean isHidden() {
    return kind == Kind.COMMENT || kind == Kind.SKIPPED;
  }

  Token as(Kind role) {
    return role == kind ? this : new Token(role, text, offset, length);
  }
}
