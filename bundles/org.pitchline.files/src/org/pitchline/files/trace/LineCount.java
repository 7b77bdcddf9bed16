package org.pitchline.files.trace;

import java.io.IOException;
import java.io.Reader;

/** A quick first pass, which refuses an oversized file before any memory is spent on it. */
final class LineCount {
  static final int MAX_ROWS = 10_000_000;

  static final int MAX_LINE_LENGTH = 1_000_000;

  private LineCount() {}

  /**
   * Counts the lines that hold a digit. Every row of samples is one of them.
   *
   * @param limit the count beyond which to give up
   */
  static int of(Reader text, int limit) throws IOException, TraceException {
    char[] buffer = new char[1 << 16];
    int lines = 0;
    int length = 0;
    boolean digit = false;
    for (int filled = text.read(buffer); filled >= 0; filled = text.read(buffer)) {
      for (int at = 0; at < filled; at++) {
        char c = buffer[at];
        if (c == '\n' || c == '\r') {
          length = 0;
          digit = false;
        } else {
          length++;
          if (!digit && Character.isDigit(c)) {
            digit = true;
            lines++;
          }
        }
      }
      if (lines > limit) {
        throw tooManyRows();
      }
      if (length > MAX_LINE_LENGTH) {
        throw new TraceException(
            "A line is longer than a million characters. A trace has one sample a line.");
      }
    }
    return lines;
  }

  static TraceException tooManyRows() {
    return new TraceException(
        "The trace has more than 10 million rows, which is the limit. Keep one cycle, or sample it less often.");
  }
}
