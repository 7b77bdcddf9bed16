package org.pitchline.export.step;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.model.drawing.paper.Decimals;

/** Writes the numbered entities of a STEP file, and the values in them. */
final class StepEntities {
  /** A value that is already in STEP's syntax, such as the number of an entity. */
  record Token(String text) {}

  static final Token UNSET = new Token("$");
  static final Token DERIVED = new Token("*");

  private static final int PLACES = 7;

  /** Some readers have a buffer for a line, so a list goes on in the next after this many. */
  private static final int ITEMS_IN_LINE = 12;

  /** A run of letters that take four hexadecimal digits each, or of those that take eight. */
  private static final Pattern ESCAPED =
      Pattern.compile("['\\\\\\x{7F}-\\x{FFFF}]+|[\\x{10000}-\\x{10FFFF}]+");

  private final Appendable out;
  private int count;

  StepEntities(Appendable out) {
    this.out = out;
  }

  /**
   * Writes an entity, and returns the reference to it. An attribute is a token, a text, a truth
   * value, a whole or real number, or a list of these.
   */
  Token add(String type, Object... attributes) {
    return numbered(typed(type, attributes).text());
  }

  /** Writes one entity of several types, which must be in alphabetical order. */
  Token addComplex(Token... types) {
    var all = new StringJoiner("", "(", ")");
    for (Token type : types) {
      all.add(type.text());
    }
    return numbered(all.toString());
  }

  /** Writes a keyword or an entity of the header. */
  void statement(String text) {
    try {
      out.append(text).append(";\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Token typed(String type, Object... attributes) {
    return new Token(type + encode(List.of(attributes)));
  }

  static Token enumerated(String name) {
    return new Token("." + name + ".");
  }

  /** Returns a real number, which in STEP always has a point. */
  static Token real(double value, int places) {
    String digits = Decimals.format(value, places);
    return new Token(digits.indexOf('.') < 0 ? digits + "." : digits);
  }

  private Token numbered(String entity) {
    var reference = new Token("#" + ++count);
    statement(reference.text() + "=" + entity);
    return reference;
  }

  private static String encode(Object value) {
    if (value instanceof Token token) {
      return token.text();
    } else if (value instanceof String text) {
      return quoted(text);
    } else if (value instanceof Boolean truth) {
      return truth ? ".T." : ".F.";
    } else if (value instanceof Double number) {
      return real(number, PLACES).text();
    } else if (value instanceof Integer number) {
      return number.toString();
    }
    List<?> items = (List<?>) value;
    var list = new StringBuilder("(");
    for (int i = 0; i < items.size(); i++) {
      list.append(i == 0 ? "" : i % ITEMS_IN_LINE == 0 ? ",\n" : ",").append(encode(items.get(i)));
    }
    return list.append(')').toString();
  }

  /**
   * The file is ASCII, and other letters go by their Unicode numbers. So do the apostrophe and the
   * backslash: the standard doubles them, but some readers then end a text early, at {@code '',}.
   */
  private static String quoted(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return "'"
        + ESCAPED.matcher(line).replaceAll(run -> Matcher.quoteReplacement(escaped(run.group())))
        + "'";
  }

  private static String escaped(String letters) {
    boolean wide = Character.isSupplementaryCodePoint(letters.codePointAt(0));
    byte[] numbers =
        letters.getBytes(wide ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE);
    return (wide ? "\\X4\\" : "\\X2\\")
        + HexFormat.of().withUpperCase().formatHex(numbers)
        + "\\X0\\";
  }
}
