package org.pitchline.files.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Reads files that are too large to hold as text, and whose words are known in advance, so that the
 * caller can tell which of several readings is the right one.
 */
public final class TextStreams {
  private static final int SAMPLE = 64 * 1024;

  private TextStreams() {}

  /** The encodings that the start of a file may be in, the likeliest first; never empty. */
  public static List<TextEncoding> encodings(Path file) throws TextException {
    byte[] sample;
    try (InputStream in = Files.newInputStream(file)) {
      sample = in.readNBytes(SAMPLE);
    } catch (IOException refusal) {
      throw TextException.of(file, refusal);
    }
    Optional<TextEncoding> evident = Signatures.evidentEncoding(sample);
    if (evident.isPresent()) {
      return List.of(evident.get());
    }
    byte[] lines = sample.length < SAMPLE ? sample : wholeLines(sample);
    List<TextEncoding> encodings = new ArrayList<>();
    if (!LegacyText.isUtf8(new String(lines, StandardCharsets.UTF_8), lines)) {
      LegacyText.candidates(lines).forEach(page -> encodings.add(new TextEncoding(page, false)));
    }
    encodings.add(TextEncoding.UTF_8);
    return encodings;
  }

  /** Opens a file after its byte-order mark. Bytes that cannot be read become U+FFFD. */
  public static Reader open(Path file, TextEncoding encoding) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      if (encoding.byteOrderMark()) {
        in.skipNBytes(TextEncoding.MARK.getBytes(encoding.charset()).length);
      }
      return new InputStreamReader(in, encoding.charset());
    } catch (IOException refusal) {
      in.close();
      throw refusal;
    }
  }

  private static byte[] wholeLines(byte[] sample) {
    int end = sample.length;
    while (end > 0 && sample[end - 1] != '\n' && sample[end - 1] != '\r') {
      end--;
    }
    return Arrays.copyOf(sample, end);
  }
}
