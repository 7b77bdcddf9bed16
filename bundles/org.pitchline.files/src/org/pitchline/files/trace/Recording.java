package org.pitchline.files.trace;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.pitchline.files.table.NumberColumn;
import org.pitchline.files.table.NumberReader;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableFile;

/**
 * The chosen columns of a trace file, whole, in SI units and unwrapped. Time counts from the first
 * sample. Nothing is derived or checked for sense.
 */
record Recording(TraceLayout layout, ColumnChoice choice, Map<TraceSignal, double[]> signals) {
  static final int MAX_ROWS = 10_000_000;

  /** How many more arrays the core holds at once for each column of motion that it smooths. */
  private static final int WORKING_COLUMNS = 3;

  private static final int SHARED_WORKING_COLUMNS = 6;

  /** Reads in two passes: one to count the rows, so that each column is made once at its size. */
  static Recording read(TraceLayout layout, TraceMapping mapping)
      throws IOException, TableException {
    ColumnChoice choice = ColumnChoice.of(layout, mapping);
    int capacity = countRows(layout);
    requireRoom(capacity, choice);
    Map<TraceSignal, double[]> signals = readColumns(layout, choice.columns(), capacity);
    for (TraceColumn column : choice.columns().values()) {
      double wrap =
          column.signal() == TraceSignal.TIME && layout.holdsTimesOfDay(column.heading())
              ? TimeColumn.DAY
              : column.modulo().orElse(0);
      if (wrap > 0) {
        unwrap(signals.get(column.signal()), wrap);
      }
    }
    int rows = signals.values().iterator().next().length;
    if (rows < 2) {
      throw tooFewRows(layout);
    }
    double[] time = signals.computeIfAbsent(TraceSignal.TIME, absent -> new double[rows]);
    double start = time[0];
    Arrays.setAll(
        time,
        row ->
            mapping.period().isPresent()
                ? row * mapping.period().getAsDouble()
                : time[row] - start);
    return new Recording(layout, choice, signals);
  }

  static TableException tooFewRows(TraceLayout layout) {
    return new TableException(
        layout.skippedLines(), "A trace needs at least two rows of samples below its heading.");
  }

  SampleRows rows() {
    return new SampleRows(layout, choice.columns().values());
  }

  private static int countRows(TraceLayout layout) throws IOException, TableException {
    long inTitle =
        layout.file().firstLines().stream()
            .limit(layout.skippedLines())
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .count();
    int limit = MAX_ROWS + 2 * TableFile.MAX_TITLE_LINES;
    int rows = Math.max(0, layout.file().countLinesWithDigits(limit) - (int) inTitle);
    if (rows > MAX_ROWS) {
      throw new TableException(
          "The trace has more than 10 million rows, which is the limit. Keep one cycle, or sample it less often.");
    }
    return rows;
  }

  private static void requireRoom(int rows, ColumnChoice choice) throws TableException {
    long motion = choice.columns().keySet().stream().filter(TraceSignal::isMotion).count();
    long columns = choice.columns().size() + motion * WORKING_COLUMNS + SHARED_WORKING_COLUMNS;
    long megabytes = (long) rows * Double.BYTES * columns * 5 / 4 >> 20;
    if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
      throw new TableException(
          "The trace's "
              + rows
              + " rows need about "
              + megabytes
              + " MB, more than the memory that Java was given. Sample it less often, or give Java more, as in PITCHLINE_JAVA_OPTIONS=-Xmx4g.");
    }
  }

  private static Map<TraceSignal, double[]> readColumns(
      TraceLayout layout, Map<TraceSignal, TraceColumn> columns, int capacity)
      throws IOException, TableException {
    var numbers = new NumberReader(layout.separator());
    Map<TraceSignal, NumberColumn> values = new EnumMap<>(TraceSignal.class);
    columns.forEach(
        (signal, column) ->
            values.put(
                signal,
                new NumberColumn(column.heading(), column.scale().value(), numbers, capacity)));
    Optional<TimeColumn> time =
        Optional.ofNullable(columns.get(TraceSignal.TIME))
            .map(
                column ->
                    new TimeColumn(
                        values.get(TraceSignal.TIME), layout.holdsTimesOfDay(column.heading())));
    Optional<TruncationCheck> truncation =
        Optional.ofNullable(columns.get(TraceSignal.POSITION))
            .map(column -> new TruncationCheck(column.heading().index()));
    TraceColumn[] read = columns.values().toArray(TraceColumn[]::new);
    new SampleRows(layout, columns.values())
        .visit(
            row -> {
              truncation.ifPresent(check -> check.see(row));
              for (TraceColumn column : read) {
                String cell = row.cell(column.heading().index());
                if (column.signal() == TraceSignal.TIME) {
                  time.orElseThrow().add(cell, row.line());
                } else {
                  values.get(column.signal()).add(cell, row.line());
                }
              }
              return true;
            });
    Map<TraceSignal, double[]> signals = new EnumMap<>(TraceSignal.class);
    for (Map.Entry<TraceSignal, NumberColumn> column : values.entrySet()) {
      signals.put(column.getKey(), column.getValue().finish());
    }
    if (truncation.isPresent()) {
      truncation.get().check(signals.get(TraceSignal.POSITION), layout.file());
    }
    return signals;
  }

  /** Takes each step the shorter way round. */
  private static void unwrap(double[] values, double modulo) {
    for (int row = 1; row < values.length; row++) {
      values[row] -= modulo * Math.rint((values[row] - values[row - 1]) / modulo);
    }
  }
}
