package org.pitchline.dsl.syntax;

import java.util.Arrays;
import org.antlr.runtime.ANTLRStringStream;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.vocabulary.Units;

/**
 * The character filter. It shows the generated lexer a text of the same length in which typographic
 * and full-width characters have their plain forms. Tokens keep the text as it was typed.
 */
public final class PlainText extends ANTLRStringStream {
  private static final int FULL_WIDTH_SHIFT = '！' - '!';

  private final String typed;

  PlainText(String typed) {
    super(forLexer(typed), typed.length());
    this.typed = typed;
  }

  /** Returns the text with every character in its plain form. Offsets do not change. */
  public static String of(String typed) {
    char[] characters = null;
    for (int i = 0; i < typed.length(); i++) {
      if (typed.charAt(i) > '~') {
        characters = characters == null ? typed.toCharArray() : characters;
        characters[i] = plain(characters[i]);
      }
    }
    return characters == null ? typed : new String(characters);
  }

  /** Returns whether a word holds only letters, digits and '_', and starts with no digit. */
  public static boolean isName(String word) {
    return !word.isEmpty()
        && !Character.isDigit(word.codePointAt(0))
        && word.codePoints().allMatch(PlainText::isInName);
  }

  @Override
  public String substring(int start, int stop) {
    return typed.substring(start, stop + 1);
  }

  /** Makes the lexer see the end of the text at an offset. */
  void endAt(int offset) {
    n = offset;
  }

  private static char[] forLexer(String typed) {
    String plain = of(typed);
    char[] shown = plain.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      char c = shown[i];
      if (isSpace(c)) {
        shown[i] = SourceText.isLineEnd(c) ? c : ' ';
      } else if (c == '"' && typed.charAt(i) != '"') {
        shown[i] = '“'; // which ends no text that a plain quote has opened
      } else if (c == ',' && endsNumber(plain, i) && isDigit(plain, i + 1)) {
        shown[i] = '.'; // so that the number is refused as a whole
      } else if ((c == '*' || c == '/') && joinsUnit(plain, i)) {
        shown[i] = c == '*' ? '·' : '∕';
      } else if (c == '-' && DataSheetUnits.isHyphen(plain, i)) {
        shown[i] = '‒';
      } else if (c > '~' && c != 'μ' && isInName(plain.codePointAt(i))) {
        Arrays.fill(shown, i, plain.offsetByCodePoints(i, 1), 'ª');
      }
    }
    return shown;
  }

  /** In {@code 10 m / 2 m/s} the divisor is a speed. Gravity is a quantity, and joins no unit. */
  private static boolean joinsUnit(String text, int sign) {
    int end = sign + 1;
    while (end < text.length() && isInName(text.charAt(end))) {
      end++;
    }
    boolean isSign = text.startsWith("°", sign + 1) || text.startsWith("%", sign + 1);
    String word = text.substring(sign + 1, isSign ? sign + 2 : end);
    char before = sign == 0 ? ' ' : text.charAt(sign - 1);
    return !isSpace(before)
        && before != '*'
        && before != '/'
        && Units.isSymbol(word)
        && !Units.GRAVITY.equals(word);
  }

  private static char plain(char character) {
    if (character >= '！' && character <= '～') {
      return (char) (character - FULL_WIDTH_SHIFT);
    }
    return switch (character) {
      case '·', '⋅', '∙', '×', '・', '･' -> '*';
      case '−', '–', '‐', '‑' -> '-';
      case '÷', '∕' -> '/';
      case '。' -> '.';
      case '、' -> ',';
      case '“', '”', '„' -> '"';
      case '≧' -> '≥';
      case '≦' -> '≤';
      case 'µ' -> 'μ'; // the micro sign becomes the Greek letter
      default -> character;
    };
  }

  static boolean isInName(int character) {
    int type = Character.getType(character);
    return character == '_'
        || Character.isLetterOrDigit(character)
        || type == Character.LETTER_NUMBER
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** The digits before the comma in {@code a1,2 m} end a name, and so no number. */
  private static boolean endsNumber(String text, int end) {
    int start = end;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    return isDigit(text, end - 1) && isDigit(text, start);
  }

  private static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Spaces include the invisible ones that come with pasted text, and a byte-order mark. */
  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~')
        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
  }
}
