package org.pitchline.files.trace;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitchline.files.text.TextStreams;

/** Walks the rows of samples below a heading, past empty rows, comments and a closing remark. */
final class Rows {
  /** Takes one row, which starts on the given line of the file. */
  @FunctionalInterface
  interface Visitor {
    void visit(List<String> row, long line) throws TraceException;
  }

  private final Heading heading;
  private final Visitor visitor;
  private TraceException interruption;

  private Rows(Heading heading, Visitor visitor) {
    this.heading = heading;
    this.visitor = visitor;
  }

  static void visit(Path file, Heading heading, Visitor visitor)
      throws IOException, TraceException {
    try (BufferedReader text = new BufferedReader(TextStreams.open(file, heading.encoding()))) {
      new Rows(heading, visitor).readPlain(text);
    }
  }

  /** The cell under a label; empty if the row ends before it. */
  static String cell(List<String> row, Label label) {
    return label.index() < row.size() ? row.get(label.index()) : "";
  }

  /** Most traces hold no quotation mark, and splitting their lines is twice as fast as parsing. */
  private void readPlain(BufferedReader text) throws IOException, TraceException {
    for (long line = 1; ; line++) {
      text.mark(2 * LineCount.MAX_LINE_LENGTH);
      String row = text.readLine();
      if (row == null) {
        return;
      }
      if (line > heading.lines()) {
        if (row.indexOf('"') >= 0) {
          text.reset();
          readQuoted(text, line);
          return;
        }
        take(split(row), line);
      }
    }
  }

  private List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= row.length(); ) {
      int found = row.indexOf(heading.delimiter(), start);
      int end = found < 0 ? row.length() : found;
      cells.add(row.substring(start, end).strip());
      start = end + 1;
    }
    return cells;
  }

  private void readQuoted(BufferedReader text, long firstLine) throws IOException, TraceException {
    long line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, Heading.format(heading.delimiter()))) {
      for (CSVRecord row : parser) {
        take(Arrays.asList(row.values()), line);
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException wrapped) {
      if (wrapped.getCause() instanceof CSVException) {
        throw new TraceException(line, "A quotation mark in this row is never closed.");
      }
      throw wrapped.getCause();
    }
  }

  private void take(List<String> row, long line) throws TraceException {
    String first = row.get(0);
    if (first.startsWith("# ")
        || row.size() == 1 && first.startsWith("#")
        || first.startsWith("//")
        || isEmpty(row)) {
      return;
    }
    if (isRemark(row)) {
      if (interruption == null) {
        interruption =
            new TraceException(
                line, TraceException.quote(first) + " stands among the samples. Remove this row.");
      }
      return;
    }
    if (interruption != null) {
      throw interruption;
    }
    if (heading.delimiter() == ',' && !isBlankFrom(row, heading.width())) {
      throw new TraceException(
          line,
          "This row has more cells than the heading. With decimal commas, put ';' or tabs between the columns.");
    }
    visitor.visit(row, line);
  }

  private boolean isEmpty(List<String> row) {
    for (Columns.Column column : heading.columns().read()) {
      if (!isBlank(cell(row, column.label()))) {
        return false;
      }
    }
    return true;
  }

  /** Words in the first cell and nothing else, such as "End of recording". */
  private static boolean isRemark(List<String> row) {
    return !row.get(0).isEmpty() && Character.isLetter(row.get(0).charAt(0)) && isBlankFrom(row, 1);
  }

  private static boolean isBlankFrom(List<String> row, int start) {
    for (int at = start; at < row.size(); at++) {
      if (!isBlank(row.get(at))) {
        return false;
      }
    }
    return true;
  }

  /** Old tools end a file with Ctrl-Z, and spreadsheets leave no-break spaces. */
  private static boolean isBlank(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) > ' ' && !Character.isSpaceChar(cell.charAt(at))) {
        return false;
      }
    }
    return true;
  }
}
