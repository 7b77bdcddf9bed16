package org.pitchline.dsl.ide.structure;

import org.pitchline.dsl.source.Region;

/** A stretch of text and the role that gives it its colour. */
public record ColourSpan(Region region, Style style) {
  /** The roles that have a colour. */
  public enum Style {
    KEYWORD,
    PROPERTY,
    /** A name where it is declared. */
    NAME,
    /** One of a property's few words, such as {@code premium}, or a result. */
    CHOICE,
    NUMBER,
    UNIT,
    PART,
    STRING,
    COMMENT
  }
}
