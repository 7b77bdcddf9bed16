package org.pitchline.core.quantity;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale. */
public final class Numbers {
  /** The significant digits that a reader is shown by default. */
  public static final int DIGITS = 4;

  private static final int PLAIN_DIGITS = 12;
  private static final int UNGROUPED_DIGITS = 4;

  private Numbers() {}

  /** Writes a number for a reader, with {@link #DIGITS} significant digits. */
  public static String format(double value) {
    return format(value, DIGITS);
  }

  /** Writes a number for a reader. Whole digits are kept, and grouped from 10 000 up. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : "unlimited";
    }
    double size = Math.abs(value);
    if (size >= 1e12 || size != 0 && size < 1e-7) {
      return round(value, digits).toString().replace("E+", "e").replace('E', 'e');
    }
    int whole = size < 1 ? 0 : (int) Math.log10(size) + 1;
    return grouped(round(value, Math.max(digits, whole)).toPlainString());
  }

  /** Writes a number as the language and order codes take it: no grouping and no exponent. */
  public static String plain(double value) {
    return round(value, PLAIN_DIGITS).toPlainString();
  }

  /** Writes a fraction as whole per cent, such as "78 %". Above 1 it never reads "100 %". */
  public static String percent(double fraction) {
    double percent = Math.rint(fraction * 100);
    return format(percent == 100 && fraction > 1 + 1e-9 ? percent + 1 : percent) + " %";
  }

  private static BigDecimal round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }

  private static String grouped(String number) {
    int start = number.startsWith("-") ? 1 : 0;
    int end = number.contains(".") ? number.indexOf('.') : number.length();
    if (end - start <= UNGROUPED_DIGITS) {
      return number;
    }
    var text = new StringBuilder(number);
    for (int at = end - 3; at > start; at -= 3) {
      text.insert(at, ' ');
    }
    return text.toString();
  }
}
