package org.pitchline.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitchline.files.table.NumberReader.Mark;
import org.pitchline.files.text.DecodedText;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/** A table with a heading that is small enough to hold whole, such as a list of parts. */
public final class Table {
  private final long headingLine;
  private final List<ColumnHeading> headings;
  private final List<TableRow> rows;
  private final NumberReader numbers;

  private Table(long line, List<ColumnHeading> headings, List<TableRow> rows, Separator separator) {
    this.headingLine = line;
    this.headings = headings;
    this.rows = List.copyOf(rows);
    this.numbers = new NumberReader(separator);
    // Every number in the file helps to settle what the mark in a number such as 1,234 means.
    rows.forEach(row -> row.cells().forEach(numbers::parse));
  }

  /**
   * Reads the table below the first line that a caller takes for its heading. The units may stand
   * in the row below it.
   *
   * @return empty if no line is the heading
   */
  public static Optional<Table> read(Path path, Predicate<List<ColumnHeading>> isHeading)
      throws TableException {
    try {
      // Cells hold names, which a guess at the encoding could garble.
      DecodedText decoded = TextFiles.read(path);
      var file = new TableFile(path, decoded.encoding());
      List<String> lines = file.firstLines();
      for (int at = 0; at < lines.size(); at++) {
        for (Separator separator : Separator.values()) {
          if (separator != Separator.SPACES && separator.occursIn(lines.get(at))) {
            List<ColumnHeading> headings = ColumnHeading.parseAll(separator.split(lines.get(at)));
            if (isHeading.test(headings)) {
              return Optional.of(below(file, at + 1, headings, separator));
            }
          }
        }
      }
      return Optional.empty();
    } catch (TextException fault) {
      boolean placed = fault.reason() == TextException.Reason.ENCODING;
      throw new TableException(placed ? fault.line() : 0, fault.getMessage());
    } catch (IOException refusal) {
      throw new TableException(TextException.of(path, refusal).getMessage());
    }
  }

  private static Table below(
      TableFile file, int line, List<ColumnHeading> headings, Separator separator)
      throws IOException, TableException {
    List<TableRow> rows = new ArrayList<>();
    file.visitRows(separator, line, rows::add);
    for (TableRow row : rows) {
      requireNoExtraCells(row, headings.size(), separator);
    }
    if (rows.isEmpty() || !holdsUnits(rows.get(0), headings) || holdsNames(rows.get(0))) {
      return new Table(line, headings, rows, separator);
    }
    TableRow units = rows.remove(0);
    return new Table(
        line,
        headings.stream().map(each -> each.withUnit(units.cell(each.index()))).toList(),
        rows,
        separator);
  }

  /** A model such as M1 reads as a unit, so the other cells must show that this is no such row. */
  private static boolean holdsNames(TableRow row) {
    return row.cells().stream()
        .map(ColumnHeading::unitIn)
        .filter(cell -> HeadingUnits.parse(cell).isEmpty())
        .anyMatch(cell -> cell.matches(".*\\p{Ll}.*|.*\\p{L}.*\\d.*"));
  }

  /** Refuses a row that decimal commas have split into more cells than there are columns. */
  public static void requireNoExtraCells(TableRow row, int columns, Separator separator)
      throws TableException {
    if (separator == Separator.COMMA && !row.isBlankFrom(columns)) {
      throw new TableException(
          row.line(),
          "This row has more cells than the heading. With decimal commas, put ';' or tabs between the columns.");
    }
  }

  /** Whether a row gives the units of these columns, or repeats them, and holds no number. */
  public static boolean holdsUnits(TableRow row, List<ColumnHeading> headings) {
    boolean units = false;
    for (ColumnHeading heading : headings) {
      String cell = row.cell(heading.index());
      var unit = HeadingUnits.parse(ColumnHeading.unitIn(cell));
      boolean contradicts =
          unit.isPresent() && !heading.unit().isEmpty() && !unit.equals(heading.unitValue());
      if (contradicts || NumberReader.isNumber(cell) && !"1".equals(cell)) {
        return false;
      }
      units |= unit.isPresent() && !Character.isDigit(cell.charAt(0));
    }
    return units;
  }

  /** The line of the heading, counted from 1. */
  public long headingLine() {
    return headingLine;
  }

  public List<ColumnHeading> headings() {
    return headings;
  }

  public List<TableRow> rows() {
    return rows;
  }

  /** The number in a cell as it is written, without the heading's unit; empty if it is blank. */
  public Optional<Double> number(TableRow row, ColumnHeading column) throws TableException {
    if (row.isBlank(column.index())) {
      return Optional.empty();
    }
    String cell = row.cell(column.index());
    double value = numbers.parse(cell);
    if (!Double.isFinite(value)) {
      throw NumberReader.unreadable(cell, value, column, row.line());
    }
    Mark mark = numbers.ambiguousMark();
    return Optional.of(
        mark != null && numbers.separatesThousands(mark, cell, column, row.line())
            ? Math.rint(value * 1000)
            : value);
  }
}
