package org.pitchline.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * What stands between the cells of a row. They are tried in this order, because a comma may also be
 * a decimal mark, and a space may stand inside a cell.
 */
public enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  /** Any run of spaces and tabs. */
  SPACES(' ');

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  /** Whether a line holds this separator at all. */
  public boolean occursIn(String line) {
    return this == SPACES ? splitAtSpaces(line).size() > 1 : line.indexOf(sign) >= 0;
  }

  /** The cells of one line, without their quotes; none if a quotation mark is never closed. */
  public List<String> split(String line) {
    if (this == SPACES) {
      return splitAtSpaces(line);
    }
    if (line.indexOf('"') < 0) {
      return splitPlain(line);
    }
    try (CSVParser parser = CSVParser.parse(line, format())) {
      return parser.stream().findFirst().map(row -> List.of(row.values())).orElse(List.of());
    } catch (IOException | UncheckedIOException openQuote) {
      return List.of();
    }
  }

  CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(sign)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** Most rows hold no quotation mark, and splitting them is twice as fast as parsing. */
  private List<String> splitPlain(String line) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= line.length(); ) {
      int found = line.indexOf(sign, start);
      int end = found < 0 ? line.length() : found;
      cells.add(line.substring(start, end).strip());
      start = end + 1;
    }
    return cells;
  }

  private static List<String> splitAtSpaces(String line) {
    List<String> cells = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int closingQuote = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
      if (closingQuote > 0) {
        cells.add(line.substring(at + 1, closingQuote));
        at = closingQuote + 1;
      } else if (Character.isWhitespace(line.charAt(at))) {
        at++;
      } else {
        int start = at;
        while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
          at++;
        }
        cells.add(line.substring(start, at));
      }
    }
    return cells;
  }
}
