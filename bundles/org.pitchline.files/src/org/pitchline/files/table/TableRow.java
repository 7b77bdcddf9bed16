package org.pitchline.files.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, counted from 1
 */
public record TableRow(long line, List<String> cells) {
  /** The cell in a column, counted from 0; empty if the row ends before it. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Whether a cell is empty. Old tools end a file with Ctrl-Z, and spreadsheets leave spaces. */
  public boolean isBlank(int column) {
    String cell = cell(column);
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) > ' ' && !Character.isSpaceChar(cell.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** Whether every cell from a column on is empty. */
  public boolean isBlankFrom(int column) {
    for (int at = column; at < cells.size(); at++) {
      if (!isBlank(at)) {
        return false;
      }
    }
    return true;
  }

  /** A spreadsheet's error such as {@code #DIV/0!} in the first cell does not make a comment. */
  public boolean isComment() {
    String first = cell(0);
    return first.startsWith("# ")
        || "#".equals(first)
        || cells.size() == 1 && first.startsWith("#")
        || first.startsWith("//");
  }
}
