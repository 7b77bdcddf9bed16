package org.pitchline.files.trace;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Reads the numbers of one file, with a decimal point or comma and with or without separators
 * between the thousands.
 *
 * <p>{@code 1,234} can be either. It is read as a fraction for the time being, and the file's other
 * numbers settle what its mark means.
 */
final class Numerals {
  /** The two signs that are a decimal mark in some countries and a separator in the others. */
  enum Mark {
    POINT('.'),
    COMMA(',');

    private final char sign;

    Mark(char sign) {
      this.sign = sign;
    }

    Mark other() {
      return this == POINT ? COMMA : POINT;
    }
  }

  /** What a doubtful mark turns out to be. */
  enum Meaning {
    DECIMAL,
    THOUSANDS,
    UNKNOWN
  }

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS).toArray();
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d+)?");

  private final boolean[] seenAsDecimal = new boolean[Mark.values().length];
  private final char delimiter;
  private Mark doubt;
  private boolean seenWholeNumber;
  private boolean seenPaddedDoubt;

  Numerals(char delimiter) {
    this.delimiter = delimiter;
  }

  /** The value of a cell, or NaN if it is not a number. */
  double parse(String cell) {
    doubt = null;
    double value = plain(cell);
    if (!Double.isNaN(value)) {
      return value;
    }
    String folded =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('−', '-')
            .replace('–', '-')
            .strip();
    value = plain(folded);
    return Double.isNaN(value) ? grouped(folded) : value;
  }

  /** The mark of the number just parsed if it may separate thousands; otherwise null. */
  Mark doubt() {
    return doubt;
  }

  /** What a doubtful mark means, going by all the numbers so far. */
  Meaning meaning(Mark mark) {
    if (seenAsDecimal[mark.ordinal()]) {
      return Meaning.DECIMAL;
    }
    if (seenAsDecimal[mark.other().ordinal()]) {
      return Meaning.THOUSANDS;
    }
    // Nothing that writes 500 for five hundred writes 1.000 for one.
    boolean suspect = seenWholeNumber && seenPaddedDoubt;
    return !suspect && (mark == Mark.POINT || delimiter == ';') ? Meaning.DECIMAL : Meaning.UNKNOWN;
  }

  /** Reads a sign, digits with at most one mark, and an exponent. */
  private double plain(String text) {
    int start = afterSign(text, 0);
    int wholeEnd = afterDigits(text, start);
    Mark mark = markAt(text, wholeEnd);
    int end = mark == null ? wholeEnd : afterDigits(text, wholeEnd + 1);
    int decimals = mark == null ? 0 : end - wholeEnd - 1;
    if (wholeEnd - start + decimals == 0 || end < text.length() && !isExponent(text, end)) {
      return Double.NaN;
    }
    double value =
        end == text.length() && end - start <= EXACT_DIGITS
            ? exact(text, start, decimals)
            : Double.parseDouble(text.replace(',', '.'));
    boolean likeThousands =
        decimals == 3
            && end == text.length()
            && Math.abs(value) >= 1
            && wholeEnd - start <= 3
            && text.charAt(start) != '0';
    if (mark == null) {
      seenWholeNumber |= value != 0;
    } else if (likeThousands) {
      doubt = mark;
      seenPaddedDoubt |= text.endsWith("0");
    } else {
      seenAsDecimal[mark.ordinal()] = true;
    }
    return value;
  }

  /** Digits and a power of ten that a double holds exactly give the right value in one division. */
  private static double exact(String text, int start, int decimals) {
    long digits = 0;
    for (int at = start; at < text.length(); at++) {
      if (text.charAt(at) >= '0') {
        digits = digits * 10 + text.charAt(at) - '0';
      }
    }
    return (text.charAt(0) == '-' ? -digits : digits) / POWERS_OF_TEN[decimals];
  }

  private double grouped(String text) {
    var number = GROUPED.matcher(text);
    if (!number.matches()) {
      return Double.NaN;
    }
    Mark separator = markAt(text, number.start(1));
    Mark decimal = number.group(2) == null ? null : markAt(text, number.start(2));
    if (decimal != null || separator != null) {
      seenAsDecimal[(decimal != null ? decimal : separator.other()).ordinal()] = true;
    }
    return Double.parseDouble(text.replace(number.group(1), "").replace(',', '.'));
  }

  private static Mark markAt(String text, int at) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    if (c == Mark.POINT.sign) {
      return Mark.POINT;
    }
    return c == Mark.COMMA.sign ? Mark.COMMA : null;
  }

  private static boolean isExponent(String text, int at) {
    int digits = afterSign(text, at + 1);
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
