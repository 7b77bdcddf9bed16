package org.pitchline.files.text;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchline.files.text.TextException.Reason;

/**
 * Tells which code page a file is in, or that this cannot be told.
 *
 * <p>A statistical detector such as ICU's always names a winner, and needs sentences to name the
 * right one. A spec may hold a single name of two characters, and a wrong winner would put a
 * garbled name on an order. So a reading counts only when no other one is credible.
 */
final class LegacyText {
  /** What a decoder puts in place of bytes that it cannot read. */
  static final char UNDECODABLE = '\uFFFD';

  private static final int JUDGED_CHARACTERS = 2000;
  private static final int FEW_CHARACTERS = 6;
  private static final double CREDIBLE_SHARE = 0.9;
  private static final int QUOTED_CHARACTERS = 12;

  /** Each of these is also one East Asian character, but not one that follows a number. */
  private static final Pattern WESTERN_UNIT = Pattern.compile("\\d ?(µ[ms]|°[CF])(?![A-Za-z])");

  /** The bytes as one code page reads them, and how much of that is everyday text. */
  private record Reading(CodePage page, String text, int[] foreign, double everydayShare) {
    static Reading of(CodePage page, byte[] bytes) {
      String text = new String(bytes, page.charset());
      int[] foreign =
          IntStream.range(0, text.length())
              .filter(at -> text.charAt(at) >= 0x80)
              .limit(JUDGED_CHARACTERS)
              .toArray();
      double everyday = Arrays.stream(foreign).filter(at -> page.isEveryday(text, at)).count();
      return new Reading(page, text, foreign, everyday / Math.max(1, foreign.length));
    }

    boolean isCredible() {
      return everydayShare >= CREDIBLE_SHARE;
    }

    /** A few rare characters may well be a name, so they still speak against another reading. */
    boolean isRareName() {
      return page != CodePage.WESTERN && foreign.length < FEW_CHARACTERS;
    }

    boolean hasWesternUnit() {
      return page == CodePage.WESTERN && WESTERN_UNIT.matcher(text).find();
    }

    String quotation() {
      int end = foreign[0];
      while (end < text.length()
          && end < foreign[0] + QUOTED_CHARACTERS
          && text.charAt(end) > ' ') {
        end++;
      }
      return "'" + text.substring(foreign[0], end) + "' in " + page.label();
    }
  }

  private LegacyText() {}

  /** Whether the bytes were meant as UTF-8, going by their lenient reading as that. */
  static boolean isUtf8(String utf8, byte[] bytes) {
    int good = 0;
    int bad = 0;
    int odd = 0;
    for (int at = 0; at < utf8.length(); at++) {
      char c = utf8.charAt(at);
      if (c == UNDECODABLE) {
        bad++;
      } else if (c >= 0x80) {
        good++;
        odd += isOdd(utf8, at) ? 1 : 0;
      }
    }
    if (bad > 0) {
      return good - odd > 2 * bad
          || Arrays.equals(bytes, utf8.getBytes(TextEncoding.UTF_8.charset()));
    }
    return odd == 0 || Reading.of(CodePage.GBK, bytes).everydayShare() < 1;
  }

  /**
   * Some Chinese words in GBK are valid UTF-8 too, but then read as rare signs or letters, as a
   * lone accented letter, or as a mix of scripts.
   */
  private static boolean isOdd(String text, int at) {
    char c = text.charAt(at);
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    char after = at + 1 == text.length() ? ' ' : text.charAt(at + 1);
    if (c < 0x100 || c >= 0x800) {
      return "¤¦¨¬¯¶¸".indexOf(c) >= 0;
    }
    if (c < 0x180 || "ƠơƯưȘșȚț".indexOf(c) >= 0) {
      return !Character.isLetter(before) && !Character.isLetter(after);
    }
    boolean greekOrRussian = c >= 'Ά' && c <= 'ώ' || c >= 'Ё' && c <= 'ї';
    return !greekOrRussian || isOtherScript(c, before) || isOtherScript(c, after);
  }

  private static boolean isOtherScript(char c, char neighbour) {
    return neighbour >= 0x80
        && Character.isLetter(neighbour)
        && Character.UnicodeScript.of(neighbour) != Character.UnicodeScript.of(c);
  }

  /** The code pages that can read the bytes, the likeliest first. */
  static List<Charset> candidates(byte[] bytes) {
    return readings(bytes).stream().map(reading -> reading.page().charset()).toList();
  }

  /** Decodes bytes that are not UTF-8, if only one code page can have been meant. */
  static DecodedText decode(byte[] bytes) throws TextException {
    List<Reading> readings = readings(bytes);
    List<Reading> contenders = readings.stream().filter(Reading::isCredible).toList();
    if (contenders.stream().anyMatch(Reading::hasWesternUnit)) {
      contenders = contenders.stream().filter(Reading::hasWesternUnit).toList();
    } else if (contenders.isEmpty() || contenders.get(0).page() != CodePage.WESTERN) {
      contenders = readings.stream().filter(one -> one.isCredible() || one.isRareName()).toList();
    }
    if (contenders.size() == 1 && contenders.get(0).isCredible()) {
      Reading only = contenders.get(0);
      return new DecodedText(only.text(), new TextEncoding(only.page().charset(), false));
    }
    throw undecided(contenders.size() > 1 ? contenders : readings, bytes);
  }

  private static List<Reading> readings(byte[] bytes) {
    List<Reading> readings = new ArrayList<>();
    for (CodePage page : CodePage.values()) {
      Reading reading = Reading.of(page, bytes);
      if (reading.text().indexOf(UNDECODABLE) < 0) {
        readings.add(reading);
      }
    }
    readings.sort(Comparator.comparingDouble(Reading::everydayShare).reversed());
    return readings;
  }

  private static TextException undecided(List<Reading> readings, byte[] bytes) {
    String choices = readings.stream().map(Reading::quotation).collect(Collectors.joining(", "));
    String doubt =
        readings.isEmpty()
            ? "nor Big5, GBK, Shift-JIS or Windows-1252"
            : "and cannot be told for certain: this reads " + choices;
    Reading bytewise = Reading.of(CodePage.WESTERN, bytes);
    return TextException.at(
        Reason.ENCODING,
        "The file's encoding is not UTF-8, " + doubt + ". Save the file as UTF-8.",
        bytewise.text(),
        bytewise.foreign()[0]);
  }
}
