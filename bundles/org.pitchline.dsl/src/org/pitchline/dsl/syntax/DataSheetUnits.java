package org.pitchline.dsl.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.dsl.vocabulary.Units;

/** Reads two notations of data sheets: units joined by hyphens, and degrees with minutes. */
final class DataSheetUnits {
  private static final Pattern FIGURE = Pattern.compile("\\d+(\\.\\d+)?");
  private static final int SIXTY = 60;

  private DataSheetUnits() {}

  /**
   * Tells whether a hyphen joins two units, as in {@code oz-in} and {@code lb-in-s^2}. It does only
   * between units that could never be subtracted, so that no sum changes its meaning.
   */
  static boolean isHyphen(String text, int at) {
    int start = at;
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    int end = at + 1;
    while (end < text.length() && PlainText.isInName(text.charAt(end))) {
      end++;
    }
    String left = text.substring(start, at);
    String right = text.substring(at + 1, end);
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if ("s".equals(right)) {
      return before == '-' && (isLength(left) || isLoad(left)) && isHyphen(text, start - 1);
    }
    return "*/._".indexOf(before) < 0
        && (isLoad(left) && isLength(right) || isLength(left) && isLoad(right))
        && (Units.isReserved(right) || !declaresLet(text, right));
  }

  private static boolean declaresLet(String text, String name) {
    return Pattern.compile("\\blet\\s+" + name + "\\s*=").matcher(text).find();
  }

  /** Returns the degrees in an angle such as 19°31'42", or NaN if a part is 60 or more. */
  static double degrees(String typed) {
    double degrees = 0;
    double unit = 1;
    for (Matcher figure = FIGURE.matcher(typed); figure.find(); unit /= SIXTY) {
      double value = Double.parseDouble(figure.group());
      degrees += unit < 1 && value >= SIXTY ? Double.NaN : value * unit;
    }
    return degrees;
  }

  private static boolean isLength(String word) {
    return dimension(word).filter(Dimension.LENGTH::equals).isPresent();
  }

  private static boolean isLoad(String word) {
    return dimension(word)
        .filter(found -> found.equals(Dimension.FORCE) || found.equals(Dimension.MASS))
        .isPresent();
  }

  private static Optional<Dimension> dimension(String word) {
    return Units.find(word).map(unit -> unit.quantity().dimension());
  }
}
