package org.pitchline.files.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableFile;
import org.pitchline.files.table.TableRow;

/**
 * Notices a file that ends in the middle of a position. What is left of the number still reads as
 * one, and would be sized as a leap of the axis.
 */
final class TruncationCheck {
  private static final int FEWEST_ROWS = 10;
  private static final double LEAP = 10;

  private final int column;
  private String before = "";
  private TableRow lastRow = new TableRow(0, List.of());

  /** Watches the position, which is in a column counted from 0. */
  TruncationCheck(int column) {
    this.column = column;
  }

  void see(TableRow row) {
    before = lastRow.cell(column);
    lastRow = row;
  }

  /** Refuses a last position that is short, far off the motion before it, and ends the file. */
  void check(double[] positions, TableFile file) throws IOException, TableException {
    String last = lastRow.cell(column);
    if (column == lastRow.cells().size() - 1
        && last.length() < before.length()
        && endsInALeap(positions)
        && !endsInALineBreak(file.path(), file.encoding().charset())) {
      throw new TableException(
          lastRow.line(),
          "The file seems to be cut off: it ends in the position "
              + TableException.quote(last)
              + ", after "
              + TableException.quote(before)
              + ". Remove this row.");
    }
  }

  private static boolean endsInALeap(double[] positions) {
    int last = positions.length - 1;
    double largest = 0;
    for (int row = 2; row < last; row++) {
      largest = Math.max(largest, bend(positions, row));
    }
    double rounding = 1e-9 * Math.abs(positions[Math.max(0, last - 1)]);
    return positions.length >= FEWEST_ROWS && bend(positions, last) > LEAP * largest + rounding;
  }

  private static double bend(double[] positions, int row) {
    return Math.abs(positions[row] - 2 * positions[row - 1] + positions[row - 2]);
  }

  private static boolean endsInALineBreak(Path file, Charset charset) throws IOException {
    int width = "\n".getBytes(charset).length;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Files.size(file) - width);
      return List.of("\n", "\r").contains(new String(in.readNBytes(width), charset));
    }
  }
}
