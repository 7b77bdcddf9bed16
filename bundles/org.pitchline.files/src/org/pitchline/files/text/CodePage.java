package org.pitchline.files.text;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/**
 * The code pages that Windows editors and spreadsheets still save in.
 *
 * <p>Each East Asian standard keeps its symbols and its everyday characters in blocks of their own,
 * so text that is read in the wrong code page soon strays outside them.
 */
enum CodePage {
  BIG5("Big5", "x-windows-950", 0xA140, 0xA3BF, 0xA440, 0xC67E),
  GBK("GBK", "GBK", 0xA1A1, 0xA3FE, 0xB0A1, 0xD7F9),
  SHIFT_JIS("Shift-JIS", "windows-31j", 0x8140, 0x83D6, 0x889F, 0x9872),
  EUC_KR("EUC-KR", "x-windows-949", 0xA1A1, 0xA3FE, 0xB0A1, 0xC8FE),
  WESTERN("Windows-1252", "windows-1252");

  private static final String WESTERN_SIGNS = "°µ²³·×±Øø€§–—‘’‚“”„«»…©®\u00A0";

  private final String label;
  private final String charsetName;
  private final int[] everydayBlocks;

  CodePage(String label, String charsetName, int... everydayBlocks) {
    this.label = label;
    this.charsetName = charsetName;
    this.everydayBlocks = everydayBlocks.clone();
  }

  static Optional<CodePage> of(Charset charset) {
    return Arrays.stream(values())
        .filter(page -> page.charsetName.equals(charset.name()))
        .findAny();
  }

  String label() {
    return label;
  }

  Charset charset() {
    return Charset.forName(charsetName);
  }

  /** Whether the character at an offset, which is not ASCII, is usual there in this code page. */
  boolean isEveryday(String text, int at) {
    if (this == WESTERN) {
      return isWesternSign(text, at) || isAccentInWord(text, at);
    }
    int code = standardCode(text.charAt(at));
    for (int block = 0; block < everydayBlocks.length; block += 2) {
      if (code >= everydayBlocks[block] && code <= everydayBlocks[block + 1]) {
        return true;
      }
    }
    return false;
  }

  private int standardCode(char character) {
    byte[] bytes = String.valueOf(character).getBytes(charset());
    if (bytes.length != 2 || Character.getType(character) == Character.PRIVATE_USE) {
      return 0;
    }
    int lead = bytes[0] & 0xFF;
    int trail = bytes[1] & 0xFF;
    boolean extension = (this == GBK || this == EUC_KR) && (lead < 0xA1 || trail < 0xA1);
    return extension ? 0 : lead << 8 | trail;
  }

  private static boolean isWesternSign(String text, int at) {
    return WESTERN_SIGNS.indexOf(text.charAt(at)) >= 0
        && (charAt(text, at - 1) < 0x80 || charAt(text, at + 1) < 0x80);
  }

  /** Western words are mostly plain letters: an accent follows one, or comes before two. */
  private static boolean isAccentInWord(String text, int at) {
    char letter = text.charAt(at);
    if (letter < 'À' || letter > 'ü' || "ÐðÞ÷".indexOf(letter) >= 0) {
      return false;
    }
    int before = charAt(text, at - 1) < 0x80 ? at - 1 : at - 2;
    char plain = charAt(text, before);
    boolean follows = isPlainLower(plain) || plain >= 'A' && plain <= 'Z';
    return follows && Character.isLowerCase(letter)
        || isPlainLower(charAt(text, at + 1)) && isPlainLower(charAt(text, at + 2));
  }

  private static boolean isPlainLower(char c) {
    return c >= 'a' && c <= 'z';
  }

  private static char charAt(String text, int at) {
    return at < 0 || at >= text.length() ? ' ' : text.charAt(at);
  }
}
