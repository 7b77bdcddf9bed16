package org.pitchline.files.text;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** How a file's text is stored, so that a save can store it the same way. */
public record TextEncoding(Charset charset, boolean byteOrderMark) {
  /** UTF-8 with no byte-order mark: the encoding of new files. */
  public static final TextEncoding UTF_8 = new TextEncoding(StandardCharsets.UTF_8, false);

  static final String MARK = "\uFEFF";

  /** The name that users know, such as "Big5" or "UTF-16LE". */
  public String label() {
    return CodePage.of(charset).map(CodePage::label).orElse(charset.name());
  }

  /** The offset of the first character that this encoding lacks, or -1 if it has them all. */
  public int firstUnencodable(String text) {
    CharsetEncoder encoder = charset.newEncoder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      if (character >= 0x80 && !encoder.canEncode(Character.toString(character))) {
        return at;
      }
    }
    return -1;
  }

  /**
   * The bytes to save, with the byte-order mark if the file had one.
   *
   * @throws TextException if the encoding lacks a character of the text, which would be lost
   */
  public byte[] encode(String text) throws TextException {
    int lost = firstUnencodable(text);
    if (lost >= 0) {
      String character = Character.toString(text.codePointAt(lost));
      throw TextException.at(
          TextException.Reason.ENCODING,
          "The file's encoding, " + label() + ", has no '" + character + "'. Save it as UTF-8.",
          text,
          lost);
    }
    return (byteOrderMark ? MARK + text : text).getBytes(charset);
  }
}
