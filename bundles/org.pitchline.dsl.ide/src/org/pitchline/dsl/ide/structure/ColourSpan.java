package org.pitchline.dsl.ide.structure;

import org.eclipse.lsp4j.SemanticTokenTypes;
import org.pitchline.dsl.source.Region;

/** A stretch of text and the role that gives it its colour. */
public record ColourSpan(Region region, Style style) {
  /** The roles that have a colour, each with its type among the protocol's semantic tokens. */
  public enum Style {
    KEYWORD(SemanticTokenTypes.Keyword),
    PROPERTY(SemanticTokenTypes.Property),
    /** A name where it is declared. */
    NAME(SemanticTokenTypes.Function),
    /** One of a property's few words, such as {@code premium}, or a result. */
    CHOICE(SemanticTokenTypes.EnumMember),
    NUMBER(SemanticTokenTypes.Number),
    UNIT(SemanticTokenTypes.Type),
    PART(SemanticTokenTypes.Class),
    STRING(SemanticTokenTypes.String),
    COMMENT(SemanticTokenTypes.Comment);

    public final String tokenType;

    Style(String tokenType) {
      this.tokenType = tokenType;
    }
  }
}
