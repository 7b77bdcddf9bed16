package org.pitchline.cli.console;

/** How a terminal shows a user's text. */
public final class Terminal {
  private Terminal() {}

  /** The columns that a text takes: Chinese, Japanese and Korean characters take two. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at));
    }
    return width;
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        character >= 0x2E80 && character <= 0xD7A3 // From the CJK radicals to Hangul
            || character >= 0xFF01 && character <= 0xFF60 // Full-width forms
            || Character.isIdeographic(character);
    return wide ? 2 : 1;
  }

  /** The text with a space for each tab or other control character, which a terminal would obey. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      if (Character.isISOControl(characters[at])) {
        characters[at] = ' ';
      }
    }
    return new String(characters);
  }
}
