package org.pitchline.files.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.pitchline.files.text.TextException.Reason;

/** What a file's first bytes give away: a byte-order mark, UTF-16, or that it is not text. */
final class Signatures {
  private static final int SAMPLE = 8192;

  private Signatures() {}

  /**
   * The encoding if it is evident; empty for UTF-8 with no mark and for the code pages.
   *
   * @throws TextException if the bytes are not text
   */
  static Optional<TextEncoding> evidentEncoding(byte[] bytes) throws TextException {
    Optional<TextEncoding> marked =
        markedCharset(bytes).map(charset -> new TextEncoding(charset, true));
    if (marked.isPresent()) {
      return marked;
    }
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new TextException(
          Reason.BINARY,
          "This is a workbook, a document or an archive, not a text file. Save it as plain text or CSV.");
    }
    byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
    Optional<Charset> wide = unmarkedUtf16(sample);
    if (isBinary(new String(sample, wide.orElse(StandardCharsets.ISO_8859_1)))) {
      throw new TextException(
          Reason.BINARY,
          "This is a binary file, not text in UTF-8, UTF-16 or another known encoding.");
    }
    return wide.map(charset -> new TextEncoding(charset, false));
  }

  private static Optional<Charset> markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      boolean wider = startsWith(bytes, 0xFF, 0xFE, 0, 0);
      return Optional.of(wider ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    return startsWith(bytes, 0xFE, 0xFF)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** In UTF-16 every digit, space and keyword has a zero byte, always on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] sample) {
    int[] zeros = new int[2];
    for (int at = 0; at < sample.length; at++) {
      if (sample[at] == 0) {
        zeros[at % 2]++;
      }
    }
    if (Math.max(zeros[0], zeros[1]) * 50 <= sample.length) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static boolean isBinary(String sample) {
    int controls = 0;
    for (int at = 0; at < sample.length(); at++) {
      char c = sample.charAt(at);
      if (c == 0) {
        return true;
      }
      if (c < ' ' && !Character.isWhitespace(c)) {
        controls++;
      }
    }
    return controls > 1 && controls * 20 > sample.length();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int at = 0; at < prefix.length; at++) {
      if (at == bytes.length || (bytes[at] & 0xFF) != prefix[at]) {
        return false;
      }
    }
    return true;
  }
}
