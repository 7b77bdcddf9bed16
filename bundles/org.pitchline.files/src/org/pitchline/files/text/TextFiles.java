package org.pitchline.files.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pitchline.files.text.TextException.Reason;

/** Reads a spec whole, in whatever encoding it was saved. It never guesses between two readings. */
public final class TextFiles {
  /** The largest spec that is read: 20 MB. */
  public static final int MAX_BYTES = 20 * 1024 * 1024;

  private TextFiles() {}

  /** Reads and decodes a file of at most {@link #MAX_BYTES}. */
  public static DecodedText read(Path file) throws TextException {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(in.readNBytes(MAX_BYTES + 1));
    } catch (IOException refusal) {
      throw TextException.of(file, refusal);
    }
  }

  /** Decodes the whole content of a file of at most {@link #MAX_BYTES}. */
  public static DecodedText decode(byte[] bytes) throws TextException {
    if (bytes.length > MAX_BYTES) {
      throw new TextException(
          Reason.TOO_LARGE, "The file is larger than 20 MB, the limit for a spec.");
    }
    Optional<TextEncoding> evident = Signatures.evidentEncoding(bytes);
    if (evident.isPresent()) {
      return strictly(bytes, evident.get());
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    if (LegacyText.isUtf8(utf8, bytes)) {
      return utf8.indexOf(LegacyText.UNDECODABLE) < 0
          ? new DecodedText(utf8, TextEncoding.UTF_8)
          : strictly(bytes, TextEncoding.UTF_8);
    }
    return LegacyText.decode(bytes);
  }

  private static DecodedText strictly(byte[] bytes, TextEncoding encoding) throws TextException {
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean damaged =
        encoding.charset().newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = out.flip().toString();
    int start = 0;
    while (text.startsWith(TextEncoding.MARK, start)) {
      start++;
    }
    text = text.substring(start);
    if (damaged) {
      throw TextException.at(
          Reason.ENCODING,
          "The file's encoding is "
              + encoding.label()
              + ", but the bytes here are not: the file is cut off, or mixes two encodings. Retype this place and save the file as UTF-8.",
          text,
          text.length());
    }
    return new DecodedText(text, encoding);
  }
}
