package org.pitchline.files.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Notices a file that ends in the middle of a position. What is left of the number still reads as
 * one, and would be sized as a leap of the axis.
 */
final class CutOff {
  private static final int FEWEST_ROWS = 10;
  private static final double LEAP = 10;

  private final Label position;
  private String before = "";
  private List<String> lastRow = List.of();
  private long lastLine;

  CutOff(Label position) {
    this.position = position;
  }

  void see(List<String> row, long line) {
    before = Rows.cell(lastRow, position);
    lastRow = row;
    lastLine = line;
  }

  /** Refuses a last position that is short, far off the motion before it, and ends the file. */
  void check(double[] positions, Path file, Charset charset) throws IOException, TraceException {
    String last = Rows.cell(lastRow, position);
    if (position.index() == lastRow.size() - 1
        && last.length() < before.length()
        && endsInALeap(positions)
        && !endsInALineBreak(file, charset)) {
      throw new TraceException(
          lastLine,
          "The file seems to be cut off: it ends in the position "
              + TraceException.quote(last)
              + ", after "
              + TraceException.quote(before)
              + ". Remove this row, or end it with a line break if it is right.");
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
