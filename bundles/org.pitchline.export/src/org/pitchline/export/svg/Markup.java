package org.pitchline.export.svg;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Builds HTML or SVG. Whatever is not a tag's or an attribute's name is escaped. */
public final class Markup {
  private final Appendable out;

  public Markup(Appendable out) {
    this.out = out;
  }

  /** Opens an element. The attributes are names and values in turn. */
  public Markup open(String tag, String... attributes) {
    return startTag(tag, attributes).raw(">");
  }

  public Markup close(String tag) {
    return raw("</").raw(tag).raw(">");
  }

  /** Writes an element that has nothing in it, on a line of its own. */
  public Markup empty(String tag, String... attributes) {
    return startTag(tag, attributes).raw("/>\n");
  }

  /** Writes an element with only text in it. */
  public Markup element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** Writes an element around what the body writes, and ends the line. */
  public Markup within(String tag, Runnable body, String... attributes) {
    open(tag, attributes);
    body.run();
    return close(tag).raw("\n");
  }

  public Markup text(String text) {
    var escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      switch (letter) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.append(letter < ' ' || letter >= 0xfffe ? ' ' : letter);
      }
    }
    return raw(escaped);
  }

  /** Writes markup of our own as it is. */
  public Markup raw(CharSequence markup) {
    try {
      out.append(markup);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Markup startTag(String tag, String[] attributes) {
    raw("<").raw(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      raw(" ").raw(attributes[i]).raw("=\"").text(attributes[i + 1]).raw("\"");
    }
    return this;
  }
}
