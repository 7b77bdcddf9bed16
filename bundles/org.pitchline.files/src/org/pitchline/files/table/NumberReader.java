package org.pitchline.files.table;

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
public final class NumberReader {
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

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS).toArray();
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d+)?");

  private final boolean[] seenAsDecimal = new boolean[Mark.values().length];
  private final Separator separator;
  private Mark ambiguousMark;
  private boolean seenWholeNumber;
  private boolean seenAmbiguousEndingInZero;

  /** Starts on a file whose columns have this separator, which hints at its decimal mark. */
  public NumberReader(Separator separator) {
    this.separator = separator;
  }

  /** Whether a cell holds a number in any of the forms that are read. */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(new NumberReader(Separator.SEMICOLON).parse(cell));
  }

  /** The value of a cell, or NaN if it is not a number. */
  public double parse(String cell) {
    ambiguousMark = null;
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
  Mark ambiguousMark() {
    return ambiguousMark;
  }

  /**
   * Settles what an ambiguous mark means, going by all the numbers so far.
   *
   * @throws TableException naming the given cell, if they do not settle it
   */
  boolean separatesThousands(Mark mark, String cell, ColumnHeading column, long line)
      throws TableException {
    if (seenAsDecimal[mark.ordinal()] || seenAsDecimal[mark.other().ordinal()]) {
      return !seenAsDecimal[mark.ordinal()];
    }
    // A program that writes 500 without decimals would not pad 1 to 1.000, so that may be 1000.
    boolean suspect = seenWholeNumber && seenAmbiguousEndingInZero;
    if (!suspect && (mark == Mark.POINT || separator == Separator.SEMICOLON)) {
      return false;
    }
    throw new TableException(
        line,
        TableException.quote(cell)
            + " in the column "
            + column.quoted()
            + " is ambiguous: its mark may be a decimal one or separate the thousands. Save the numbers with no thousands separator, and with a decimal point.");
  }

  static TableException unreadable(String cell, double value, ColumnHeading column, long line) {
    String where = " in the column " + column.quoted();
    String fault = Double.isNaN(value) ? " is not a number." : " is too large.";
    return new TableException(
        line,
        cell.isBlank()
            ? "A value is missing" + where + "."
            : TableException.quote(cell) + where + fault);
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
      ambiguousMark = mark;
      seenAmbiguousEndingInZero |= text.endsWith("0");
    } else {
      seenAsDecimal[mark.ordinal()] = true;
    }
    return value;
  }

  /** A double holds both the digits and the power of ten exactly, so one division rounds right. */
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
    Mark grouping = markAt(text, number.start(1));
    Mark decimal = number.group(2) == null ? null : markAt(text, number.start(2));
    if (decimal != null || grouping != null) {
      seenAsDecimal[(decimal != null ? decimal : grouping.other()).ordinal()] = true;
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
