package org.pitchline.files.trace;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.motion.TraceColumns;
import org.pitchline.files.text.TextEncoding;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextStreams;
import org.pitchline.files.trace.Columns.Column;

/**
 * The columns of a trace file in SI units, with nothing derived. Time increases from row to row.
 */
record Recording(boolean rotary, Map<Signal, double[]> signals, List<String> warnings) {
  /** How many more columns the core holds at once while it derives and smooths. */
  private static final int DERIVED_COLUMNS = 5;

  /**
   * Reads a file in two passes: one to count, so that each column is made once at its size.
   *
   * @throws IOException if the system refuses the file
   */
  static Recording read(Path file) throws IOException, TraceException {
    List<TextEncoding> encodings;
    try {
      encodings = TextStreams.encodings(file);
    } catch (TextException fault) {
      throw new TraceException(fault.getMessage());
    }
    int lines;
    try (Reader text = TextStreams.open(file, encodings.get(0))) {
      lines = LineCount.of(text, LineCount.MAX_ROWS + 2 * Heading.MAX_TITLE_LINES);
    }
    Heading heading = Heading.find(file, encodings);
    int rows = lines - heading.linesWithDigits();
    requireRoom(rows, heading.columns().read().size());
    return read(file, heading, rows);
  }

  private static void requireRoom(int rows, int columns) throws TraceException {
    if (rows > LineCount.MAX_ROWS) {
      throw LineCount.tooManyRows();
    }
    long megabytes = (long) rows * Double.BYTES * (columns + DERIVED_COLUMNS) * 3 / 2 >> 20;
    if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
      throw new TraceException(
          "The trace's "
              + rows
              + " rows need about "
              + megabytes
              + " MB, more than the memory that Java was given. Sample it less often, or give Java more, as in PITCHLINE_JAVA_OPTIONS=-Xmx4g.");
    }
  }

  private static Recording read(Path file, Heading heading, int capacity)
      throws IOException, TraceException {
    Numerals numerals = new Numerals(heading.delimiter());
    List<Samples> columns = new ArrayList<>();
    for (Column column : heading.columns().read()) {
      columns.add(new Samples(column, numerals, capacity));
    }
    Optional<CutOff> cutOff =
        heading.columns().read().stream()
            .filter(column -> column.signal() == Signal.POSITION)
            .map(column -> new CutOff(column.label()))
            .findAny();
    Rows.visit(
        file,
        heading,
        (row, line) -> {
          cutOff.ifPresent(end -> end.see(row, line));
          for (Samples samples : columns) {
            samples.add(Rows.cell(row, samples.column().label()), line);
          }
        });
    Map<Signal, double[]> signals = new EnumMap<>(Signal.class);
    for (Samples samples : columns) {
      signals.put(samples.column().signal(), samples.finish());
    }
    if (cutOff.isPresent()) {
      cutOff.get().check(signals.get(Signal.POSITION), file, heading.encoding().charset());
    }
    return new Recording(
        heading.columns().rotary(), rising(signals, file, heading), heading.columns().warnings());
  }

  /** Has the core derive whatever the file leaves out. */
  TraceFile derive() {
    TraceColumns columns =
        new TraceColumns(
            rotary,
            signals.get(Signal.TIME),
            column(Signal.POSITION),
            column(Signal.VELOCITY),
            column(Signal.ACCELERATION),
            column(Signal.LOAD),
            column(Signal.FRICTION));
    return new TraceFile(new Trace(columns), warnings);
  }

  private Optional<double[]> column(Signal signal) {
    return Optional.ofNullable(signals.get(signal));
  }

  private static Map<Signal, double[]> rising(
      Map<Signal, double[]> signals, Path file, Heading heading)
      throws IOException, TraceException {
    Instants instants = new Instants(signals);
    OptionalInt fault = instants.firstFault();
    if (fault.isPresent()) {
      double[] time = signals.get(Signal.TIME);
      int row = fault.getAsInt();
      failAt(row, time[row] == time[row - 1], file, heading);
    }
    Map<Signal, double[]> rising = instants.rising();
    if (rising.get(Signal.TIME).length < 2) {
      throw new TraceException(
          heading.lines(), "A trace needs at least two rows of samples below its heading.");
    }
    return rising;
  }

  /** Reads up to the row again, which is cheaper than keeping the line of every row. */
  private static void failAt(int wanted, boolean repeats, Path file, Heading heading)
      throws IOException, TraceException {
    Label time = heading.columns().read().get(0).label();
    String fault =
        repeats
            ? " is the same as in the row before. Save the times with more digits, or remove the row."
            : " is earlier than in the row before. Times must increase.";
    int[] seen = {0};
    Rows.visit(
        file,
        heading,
        (row, line) -> {
          if (seen[0]++ == wanted) {
            throw new TraceException(
                line, "The time " + TraceException.quote(Rows.cell(row, time)) + fault);
          }
        });
    throw new TraceException("The file changed while it was read. Let the recording finish.");
  }
}
