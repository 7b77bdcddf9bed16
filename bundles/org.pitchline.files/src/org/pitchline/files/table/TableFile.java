package org.pitchline.files.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitchline.files.text.TextEncoding;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextStreams;

/** A file of rows, read in one encoding. It is never held in memory whole. */
public record TableFile(Path path, TextEncoding encoding) {
  /** How far down a heading may stand. */
  public static final int MAX_TITLE_LINES = 1000;

  private static final int MAX_LINE_LENGTH = 1_000_000;
  private static final int MAX_HEADING_LENGTH = 100_000;

  /** Takes the rows of a file one by one. */
  @FunctionalInterface
  public interface RowVisitor {
    /** Takes the row that starts on a line of the file, and returns whether to go on. */
    boolean visit(TableRow row) throws TableException;
  }

  /** The file in each encoding that it may have, the likeliest first; never empty. */
  public static List<TableFile> readingsOf(Path path) throws TableException {
    try {
      return TextStreams.encodings(path).stream().map(each -> new TableFile(path, each)).toList();
    } catch (TextException fault) {
      throw new TableException(fault.getMessage());
    }
  }

  /**
   * Counts the lines that hold a digit, in a quick pass. It lets a caller refuse an oversized file
   * before any memory is spent on it.
   *
   * @param limit the count beyond which to stop counting
   */
  public int countLinesWithDigits(int limit) throws IOException, TableException {
    char[] buffer = new char[1 << 16];
    int lines = 0;
    int length = 0;
    boolean digit = false;
    try (Reader text = TextStreams.open(path, encoding)) {
      for (int n = text.read(buffer); n >= 0 && lines <= limit; n = text.read(buffer)) {
        for (int at = 0; at < n; at++) {
          char c = buffer[at];
          if (c == '\n' || c == '\r') {
            length = 0;
            digit = false;
          } else if (++length > MAX_LINE_LENGTH) {
            throw new TableException(
                "A line is longer than a million characters. A table has one row a line.");
          } else if (!digit && Character.isDigit(c)) {
            digit = true;
            lines++;
          }
        }
      }
    }
    return lines;
  }

  /** The lines among which to look for a heading, with a few rows to spare below the last. */
  public List<String> firstLines() throws IOException {
    List<String> lines = new ArrayList<>();
    try (BufferedReader text = new BufferedReader(TextStreams.open(path, encoding))) {
      for (String line = text.readLine();
          line != null && lines.size() < MAX_TITLE_LINES + 20;
          line = text.readLine()) {
        lines.add(line.length() > MAX_HEADING_LENGTH ? "" : line);
      }
    }
    return lines;
  }

  /** Visits the rows below so many lines, except the empty ones and the comments. */
  public void visitRows(Separator separator, int skippedLines, RowVisitor visitor)
      throws IOException, TableException {
    try (BufferedReader text = new BufferedReader(TextStreams.open(path, encoding))) {
      for (long line = 1; ; line++) {
        text.mark(2 * MAX_LINE_LENGTH);
        String row = text.readLine();
        if (row == null) {
          return;
        }
        if (line <= skippedLines) {
          continue;
        }
        if (separator != Separator.SPACES && row.indexOf('"') >= 0) {
          // A quoted cell may hold line breaks, so the parser takes over from here.
          text.reset();
          visitQuotedRows(text, separator, line, visitor);
          return;
        }
        if (!offer(new TableRow(line, separator.split(row)), visitor)) {
          return;
        }
      }
    }
  }

  private static void visitQuotedRows(
      Reader text, Separator separator, long firstLine, RowVisitor visitor)
      throws IOException, TableException {
    long line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, separator.format())) {
      for (CSVRecord row : parser) {
        if (!offer(new TableRow(line, Arrays.asList(row.values())), visitor)) {
          return;
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException wrapped) {
      if (wrapped.getCause() instanceof CSVException) {
        throw new TableException(line, "A quotation mark in this row is never closed.");
      }
      throw wrapped.getCause();
    }
  }

  private static boolean offer(TableRow row, RowVisitor visitor) throws TableException {
    return row.isBlankFrom(0) || row.isComment() || visitor.visit(row);
  }
}
