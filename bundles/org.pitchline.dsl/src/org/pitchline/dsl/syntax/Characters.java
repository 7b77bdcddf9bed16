package org.pitchline.dsl.syntax;

/** Which characters make names and spaces, and the plain forms of typographic ones. */
public final class Characters {
  private static final int FULL_WIDTH_SHIFT = '！' - '!';
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String LOWERED = "0123456789-";

  private Characters() {}

  /** Returns the text with every character in its plain form. Offsets do not change. */
  public static String plain(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] > '~') {
        characters[i] = plain(characters[i]);
      }
    }
    return new String(characters);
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

  /** Returns whether a word has the form of a name. */
  public static boolean isName(String word) {
    return !word.isEmpty()
        && startsName(word.codePointAt(0))
        && word.codePoints().allMatch(Characters::continuesName);
  }

  /** Returns raised digits, such as the exponent of a square metre, as ordinary ones. */
  public static String lowered(String raised) {
    StringBuilder digits = new StringBuilder();
    raised.chars().forEach(c -> digits.append(LOWERED.charAt(RAISED.indexOf(c))));
    return digits.toString();
  }

  static boolean startsName(int character) {
    return character == '_'
        || Character.isLetter(character)
        || Character.getType(character) == Character.LETTER_NUMBER;
  }

  static boolean continuesName(int character) {
    if (startsName(character) || Character.isDigit(character)) {
      return true;
    }
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  static boolean isRaisedDigit(int character) {
    return character != '⁻' && RAISED.indexOf(character) >= 0;
  }

  /** Spaces include the invisible ones that come with pasted text, and a byte-order mark. */
  static boolean isSpace(int character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == 0x200B
        || character == 0xFEFF;
  }
}
