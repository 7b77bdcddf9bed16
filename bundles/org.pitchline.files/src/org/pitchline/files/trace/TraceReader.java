package org.pitchline.files.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.motion.RecordedBearingLoad;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.motion.TraceColumns;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.recording.PositionJump;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableRow;

/** Cuts the wanted part out of a recording, checks it for sense, and hands it to the core. */
final class TraceReader {
  /** Times that differ by less than this many seconds are the same, written two ways. */
  private static final double ROUNDING = 1e-9;

  private final Recording recording;
  private final TraceMapping mapping;
  private final double[] wholeTime;

  TraceReader(Recording recording, TraceMapping mapping) {
    this.recording = recording;
    this.mapping = mapping;
    this.wholeTime = recording.signals().get(TraceSignal.TIME);
  }

  /**
   * Starts on a file.
   *
   * @throws IOException if the system refuses the file
   */
  static TraceReader open(Path file, TraceMapping mapping) throws IOException, TableException {
    return new TraceReader(Recording.read(LayoutFinder.find(file), mapping), mapping);
  }

  TraceFile read() throws IOException, TableException {
    var trace = new Trace(columns());
    UnreadColumns unread = UnreadColumns.of(recording.choice(), mapping);
    List<String> warnings = new ArrayList<>(unread.warnings());
    double end = wholeTime[wholeTime.length - 1];
    if (mapping.to().orElse(0) > 2 * end - wholeTime[wholeTime.length - 2] + ROUNDING) {
      warnings.add(
          "The recording ends at " + DisplayUnit.S.show(end) + ", before the time of 'to'.");
    }
    return new TraceFile(trace, warnings, unread.remarks());
  }

  /** The part that is used, with time rising strictly. */
  TraceColumns columns() throws IOException, TableException {
    Map<TraceSignal, double[]> signals = cut();
    Optional<double[]> position = column(signals, TraceSignal.POSITION);
    Optional<double[]> velocity = column(signals, TraceSignal.VELOCITY);
    double[] time = signals.get(TraceSignal.TIME);
    Optional<PositionJump> jump =
        position.flatMap(each -> PositionJump.first(time, each, velocity));
    if (jump.isPresent()) {
      long line = recording.rows().find(firstRowAt(time[jump.get().row()])).line();
      throw new JumpRefusal(recording, mapping, time, position.get(), jump.get()).at(line);
    }
    boolean rotary = recording.choice().rotary();
    return new TraceColumns(
        rotary,
        time,
        position,
        velocity,
        column(signals, TraceSignal.ACCELERATION),
        column(signals, TraceSignal.LOAD),
        column(signals, TraceSignal.FRICTION),
        payload(signals, rotary ? TraceSignal.INERTIA : TraceSignal.MASS),
        rotary ? bearingLoad(signals) : RecordedBearingLoad.NONE);
  }

  private Map<TraceSignal, double[]> cut() throws IOException, TableException {
    int first = firstRowAt(mapping.from().orElse(0));
    int end =
        mapping.to().isPresent()
            ? firstRowAt(mapping.to().getAsDouble() + 2 * ROUNDING)
            : wholeTime.length;
    if (end - first < 2) {
      throw new TableException(
          "Fewer than two samples lie between 'from' and 'to'. They count from the first sample, and the recording lasts "
              + DisplayUnit.S.show(wholeTime[wholeTime.length - 1])
              + ".");
    }
    Map<TraceSignal, double[]> signals = new EnumMap<>(recording.signals());
    if (end - first < wholeTime.length) {
      signals.replaceAll((signal, values) -> Arrays.copyOfRange(values, first, end));
    }
    var repeats = new RepeatedTimes(signals);
    OptionalInt fault = repeats.firstFault();
    if (fault.isPresent()) {
      throw timeFault(first + fault.getAsInt());
    }
    Map<TraceSignal, double[]> rising = repeats.rising();
    if (rising.get(TraceSignal.TIME).length < 2) {
      throw Recording.tooFewRows(recording.layout());
    }
    return rising;
  }

  private int firstRowAt(double time) {
    int row = 0;
    while (row < wholeTime.length && wholeTime[row] < time - ROUNDING) {
      row++;
    }
    return row;
  }

  private TableException timeFault(int sample) throws IOException, TableException {
    TableRow row = recording.rows().find(sample);
    TraceColumn time = recording.choice().columns().get(TraceSignal.TIME);
    String cause =
        wholeTime[sample] == wholeTime[sample - 1]
            ? " is the same as in the row before. Save the times with more digits, or give the 'period' from row to row in the trace's block."
            : " is earlier than in the row before. Times must increase. If the clock wraps round, give it a 'modulo' in the trace's block.";
    String cell = time == null ? "" : row.cell(time.heading().index());
    return new TableException(row.line(), "The time " + TableException.quote(cell) + cause);
  }

  private Optional<double[]> payload(Map<TraceSignal, double[]> signals, TraceSignal signal)
      throws IOException, TableException {
    double[] values = signals.get(signal);
    for (int row = 0; values != null && row < values.length; row++) {
      if (values[row] < 0) {
        throw new TableException(
            recording.rows().find(firstRowAt(signals.get(TraceSignal.TIME)[row])).line(),
            "The column "
                + recording.choice().columns().get(signal).heading().quoted()
                + " cannot be negative.");
      }
    }
    return Optional.ofNullable(values);
  }

  private static RecordedBearingLoad bearingLoad(Map<TraceSignal, double[]> signals) {
    return new RecordedBearingLoad(
        peak(signals, TraceSignal.RADIAL_FORCE),
        peak(signals, TraceSignal.RADIAL_ARM),
        peak(signals, TraceSignal.AXIAL_FORCE),
        peak(signals, TraceSignal.AXIAL_ARM),
        peak(signals, TraceSignal.MASS));
  }

  private static double peak(Map<TraceSignal, double[]> signals, TraceSignal signal) {
    return column(signals, signal).stream()
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static Optional<double[]> column(Map<TraceSignal, double[]> signals, TraceSignal signal) {
    return Optional.ofNullable(signals.get(signal));
  }
}
