package org.pitchline.files.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Step;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableRow;

/**
 * The start of a trace file, and what any mapping would make of it, for a designer to choose by.
 */
public final class TracePreview {
  private static final int PLOT_RUNS = 500;

  /** A column of motion over the whole recording, thinned to its extremes, in s and in its unit. */
  public record Curve(String label, DisplayUnit unit, double[] time, double[] values) {}

  /**
   * What a mapping gives.
   *
   * @param columns those that are read, whether the mapping names them or they were found
   * @param curve is there whenever the columns can be read, also beside a fault in their values
   * @param summary the cycle in a sentence; empty if there is a fault
   */
  public record Outcome(
      Map<MappedSignal, ColumnHeading> columns,
      Optional<Curve> curve,
      Optional<TraceException> fault,
      String summary,
      List<String> warnings) {}

  private final TraceLayout layout;

  private TracePreview(TraceLayout layout) {
    this.layout = layout;
  }

  /** Finds the columns of a file, which takes only its first lines. */
  public static TracePreview of(Path file) throws TraceException {
    try {
      TraceCache.versionOf(file);
      return new TracePreview(LayoutFinder.find(file));
    } catch (TableException fault) {
      throw TraceException.of(fault);
    } catch (IOException refusal) {
      throw TraceCache.unreadable(file, refusal);
    }
  }

  public Path file() {
    return layout.file().path();
  }

  public List<ColumnHeading> headings() {
    return layout.headings();
  }

  public List<TableRow> firstRows() {
    return layout.firstRows();
  }

  /** How a spec best points at a column, counted from 0. */
  public ColumnReference referenceTo(int column) {
    return layout.referenceTo(layout.headings().get(column));
  }

  /** The column that a spec points at, if the file has it. */
  public Optional<ColumnHeading> columnOf(ColumnReference reference) {
    return layout.find(reference).stream().findFirst();
  }

  /** Reads the whole file by a mapping. */
  public Outcome tryOut(TraceMapping mapping) {
    Map<MappedSignal, ColumnHeading> columns = new EnumMap<>(MappedSignal.class);
    Optional<Curve> curve = Optional.empty();
    TraceException fault;
    try {
      Recording recording = Recording.read(layout, mapping);
      for (MappedSignal signal : MappedSignal.values()) {
        Optional.ofNullable(recording.choice().columns().get(signal.signal()))
            .filter(column -> signal.dimensions().contains(column.scale().dimension()))
            .ifPresent(column -> columns.put(signal, column.heading()));
      }
      curve = Optional.of(curve(recording));
      TraceFile read = new TraceReader(recording, mapping).read();
      Cycle cycle = Cycle.of(List.of(new Step.Recorded("", read.trace(), 0)));
      List<String> warnings = new ArrayList<>();
      cycle.flawsOf(0).forEach(flaw -> warnings.add("The trace " + flaw.text()));
      warnings.addAll(read.warnings());
      return new Outcome(
          columns, curve, Optional.empty(), summary(cycle, read.trace().rotary()), warnings);
    } catch (TableException refusal) {
      fault = TraceException.of(refusal);
    } catch (IOException refusal) {
      fault = TraceCache.unreadable(file(), refusal);
    }
    return new Outcome(columns, curve, Optional.of(fault), "", List.of());
  }

  private static String summary(Cycle cycle, boolean rotary) {
    return "The cycle takes "
        + DisplayUnit.S.show(cycle.time())
        + ", covers "
        + (rotary ? DisplayUnit.DEG : DisplayUnit.MM).show(cycle.range())
        + " and reaches "
        + (rotary ? DisplayUnit.RPM : DisplayUnit.M_PER_S).show(cycle.peakSpeed())
        + ".";
  }

  private static Curve curve(Recording recording) {
    boolean rotary = recording.choice().rotary();
    boolean position = recording.signals().containsKey(TraceSignal.POSITION);
    double[] values =
        recording.signals().get(position ? TraceSignal.POSITION : TraceSignal.VELOCITY);
    DisplayUnit linearUnit = position ? DisplayUnit.MM : DisplayUnit.M_PER_S;
    DisplayUnit unit = rotary ? position ? DisplayUnit.DEG : DisplayUnit.RPM : linearUnit;
    IntStream.Builder extremes = IntStream.builder().add(0).add(values.length - 1);
    int run = values.length / PLOT_RUNS + 1;
    for (int first = 0; first < values.length; first += run) {
      int lowest = first;
      int highest = first;
      for (int row = first; row < Math.min(values.length, first + run); row++) {
        lowest = values[row] < values[lowest] ? row : lowest;
        highest = values[row] > values[highest] ? row : highest;
      }
      extremes.add(lowest).add(highest);
    }
    int[] rows = extremes.build().distinct().sorted().toArray();
    double[] time = recording.signals().get(TraceSignal.TIME);
    return new Curve(
        position ? "Position" : "Velocity",
        unit,
        IntStream.of(rows).mapToDouble(row -> time[row]).toArray(),
        IntStream.of(rows).mapToDouble(row -> unit.fromSi(values[row])).toArray());
  }
}
