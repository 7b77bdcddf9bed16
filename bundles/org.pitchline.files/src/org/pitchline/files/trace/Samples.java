package org.pitchline.files.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.pitchline.files.trace.Columns.Column;
import org.pitchline.files.trace.Numerals.Mark;
import org.pitchline.files.trace.Numerals.Meaning;

/** The values of one column, gathered row by row. */
final class Samples {
  /** Beyond this, in SI units, lies no machine, and the powers in a life would overflow. */
  private static final double LARGEST = 1e15;

  /** The rows whose number has a doubtful mark, and the first of them as an example. */
  private record Doubts(BitSet rows, String firstCell, long firstLine) {}

  private final Column column;
  private final Numerals numerals;
  private final double[] values;
  private final Map<Mark, Doubts> doubts = new EnumMap<>(Mark.class);
  private int count;

  Samples(Column column, Numerals numerals, int capacity) {
    this.column = column;
    this.numerals = numerals;
    this.values = new double[capacity];
  }

  Column column() {
    return column;
  }

  void add(String cell, long line) throws TraceException {
    double value = numerals.parse(cell);
    if (!(Math.abs(value * column.factor()) <= LARGEST)) {
      String where = "the column " + column.label().quoted();
      throw new TraceException(
          line,
          cell.isBlank()
              ? "A value is missing in " + where + "."
              : TraceException.quote(cell)
                  + " in "
                  + where
                  + (Double.isNaN(value) ? " is not a number." : " is too large."));
    }
    if (count == values.length) {
      throw new TraceException(line, "The file grew while it was read. Let the recording finish.");
    }
    if (numerals.doubt() != null) {
      doubts
          .computeIfAbsent(numerals.doubt(), mark -> new Doubts(new BitSet(), cell, line))
          .rows()
          .set(count);
    }
    values[count++] = value;
  }

  /** The values in SI units, once the whole file has shown what its marks mean. */
  double[] finish() throws TraceException {
    for (Map.Entry<Mark, Doubts> entry : doubts.entrySet()) {
      Doubts doubt = entry.getValue();
      Meaning meaning = numerals.meaning(entry.getKey());
      if (meaning == Meaning.UNKNOWN) {
        throw new TraceException(
            doubt.firstLine(),
            TraceException.quote(doubt.firstCell())
                + " in the column "
                + column.label().quoted()
                + " is ambiguous: its mark may be a decimal one or separate the thousands. Save the numbers with no thousands separator, and with a decimal point.");
      }
      if (meaning == Meaning.THOUSANDS) {
        doubt.rows().stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
      }
    }
    for (int row = 0; row < count; row++) {
      values[row] *= column.factor();
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
