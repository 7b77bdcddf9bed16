package org.pitchline.cli.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text, printed in aligned columns. */
public final class TextTable {
  private final String alignment;
  private final List<String[]> rows = new ArrayList<>();

  /** Takes one letter a column: {@code l} to align it left, {@code r} to align it right. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  public void add(String... cells) {
    rows.add(cells);
  }

  public void add(String first, Stream<String> middle, String last) {
    add(
        Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last))
            .toArray(String[]::new));
  }

  public void print(PrintWriter out) {
    int[] widths = new int[alignment.length()];
    for (String[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        widths[column] = Math.max(widths[column], Terminal.width(row[column]));
      }
    }
    for (String[] row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        if (widths[column] > 0) {
          String padding = " ".repeat(widths[column] - Terminal.width(row[column]));
          boolean left = alignment.charAt(column) == 'l';
          line.append("  ")
              .append(left ? row[column] : padding)
              .append(left ? padding : row[column]);
        }
      }
      out.println(Terminal.printable(line.toString()).stripTrailing());
    }
  }
}
