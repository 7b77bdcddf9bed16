package org.pitchline.files.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.pitchline.files.table.NumberReader.Mark;

/** The numbers of one column of a long table, gathered row by row. */
public final class NumberColumn {
  /** Beyond this, in SI units, lies no machine, and the powers in a life would overflow. */
  private static final double LARGEST = 1e15;

  /** The rows whose number has an ambiguous mark, and the first of them as an example. */
  private record Ambiguity(BitSet rows, String firstCell, long firstLine) {}

  private final ColumnHeading heading;
  private final double factor;
  private final NumberReader numbers;
  private final double[] values;
  private final Map<Mark, Ambiguity> ambiguities = new EnumMap<>(Mark.class);
  private int count;

  /**
   * Starts a column of at most so many rows.
   *
   * @param factor what 1 in the column is in SI units
   * @param numbers the reader that all columns of the file share
   */
  public NumberColumn(ColumnHeading heading, double factor, NumberReader numbers, int capacity) {
    this.heading = heading;
    this.factor = factor;
    this.numbers = numbers;
    this.values = new double[capacity];
  }

  /** Adds the number in a cell. */
  public void add(String cell, long line) throws TableException {
    double value = numbers.parse(cell);
    if (!(Math.abs(value * factor) <= LARGEST)) {
      throw NumberReader.unreadable(cell, value, heading, line);
    }
    Mark mark = numbers.ambiguousMark();
    if (mark != null) {
      ambiguities
          .computeIfAbsent(mark, first -> new Ambiguity(new BitSet(), cell, line))
          .rows()
          .set(count);
    }
    add(value, line);
  }

  /** Adds a number that the caller has read. */
  public void add(double value, long line) throws TableException {
    if (count == values.length) {
      throw new TableException(line, "The file grew while it was read. Let the recording finish.");
    }
    values[count++] = value;
  }

  /** The values in SI units, once the whole file has shown what its marks mean. */
  public double[] finish() throws TableException {
    for (Map.Entry<Mark, Ambiguity> entry : ambiguities.entrySet()) {
      Ambiguity first = entry.getValue();
      if (numbers.separatesThousands(
          entry.getKey(), first.firstCell(), heading, first.firstLine())) {
        first.rows().stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
      }
    }
    for (int row = 0; row < count; row++) {
      values[row] *= factor;
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
