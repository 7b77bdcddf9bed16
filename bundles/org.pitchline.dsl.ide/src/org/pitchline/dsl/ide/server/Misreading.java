package org.pitchline.dsl.ide.server;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.files.text.DecodedText;
import org.pitchline.files.text.TextEncoding;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/**
 * A fault in how the editor has decoded a file. The protocol carries only text, so this shows by
 * comparing that text with the bytes on the disk.
 *
 * @param evidence the first wrong characters; empty if the text may be right
 */
record Misreading(String message, String evidence) {
  private static final Pattern FOREIGN = Pattern.compile("[^\\x01-\\x7F\\uFEFF]{1,20}");
  private static final Pattern LOST = Pattern.compile("[\\x00\\uFFFD]");
  private static final List<String> EDITOR_GUESSES =
      List.of("UTF-8", "windows-1252", "ISO-8859-1", "GBK", "x-windows-950", "windows-31j");

  static Optional<Misreading> of(SourceText source) {
    String foreign = first(FOREIGN, source.text());
    if (foreign.isEmpty()) {
      return Optional.empty();
    }
    String lost = first(LOST, source.text());
    try {
      DecodedText saved = TextFiles.read(source.file());
      if (saved.text().contains(foreign)) {
        return Optional.empty();
      }
      return wrongGuess(source, saved)
          .map(message -> new Misreading(message, foreign))
          .or(() -> unexplained(lost));
    } catch (TextException fault) {
      return switch (fault.reason()) {
        case ENCODING, BINARY ->
            Optional.of(new Misreading(fault.getMessage(), isLatin(foreign) ? foreign : lost));
        default -> unexplained(lost);
      };
    }
  }

  private static Optional<String> wrongGuess(SourceText source, DecodedText saved)
      throws TextException {
    byte[] bytes = saved.encoding().encode(saved.text());
    String shown = comparable(source.text());
    String encoding = saved.encoding().label();
    String message =
        "The file's encoding is %1$s, but the editor has read it as %2$s."
            + " Do not save it: reopen it with the encoding %1$s.";
    return EDITOR_GUESSES.stream()
        .map(Charset::forName)
        .filter(guess -> comparable(new String(bytes, guess)).equals(shown))
        .findFirst()
        .map(guess -> message.formatted(encoding, new TextEncoding(guess, false).label()));
  }

  private static Optional<Misreading> unexplained(String lost) {
    String message =
        "The editor has read this file in the wrong encoding, and has lost characters. Do not save it: reopen it with the encoding that it was saved in, such as Big5, GBK, Shift-JIS, Windows-1252 or UTF-16.";
    return lost.isEmpty() ? Optional.empty() : Optional.of(new Misreading(message, lost));
  }

  /** Editors differ in line ends, and in how many signs they put for the bytes that they lose. */
  private static String comparable(String text) {
    return text.replaceAll("[\\r\\n\\uFEFF\\uFFFD]", "");
  }

  /** An editor that falls back on Latin-1 shows each Chinese character as two Western ones. */
  private static boolean isLatin(String foreign) {
    return foreign.length() > 1 && foreign.chars().allMatch(c -> c < 0x2200);
  }

  private static String first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(MatchResult::group).orElse("");
  }

  /** Whether the wrong characters are still in the text. */
  boolean garbles(SourceText source) {
    return !evidence.isEmpty() && source.text().contains(evidence);
  }

  /** An error where the text is garbled; a warning where only the command line would stumble. */
  Optional<Diagnostic> diagnostic(SourceText source) {
    String shown = evidence.isEmpty() ? first(FOREIGN, source.text()) : evidence;
    int at = shown.isEmpty() ? -1 : source.text().indexOf(shown);
    if (at < 0) {
      return Optional.empty();
    }
    Severity severity = evidence.isEmpty() ? Severity.WARNING : Severity.ERROR;
    return Optional.of(
        new Diagnostic(
            source,
            new Region(at, shown.length()),
            severity,
            Code.ENCODING.id(),
            message,
            true,
            List.of(),
            Optional.empty()));
  }
}
