package org.pitchline.files.trace;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a spec says about a trace beyond what the file does. Times are in seconds.
 *
 * @param columns once they name a position or a velocity, no other motion is looked for
 * @param period the time from row to row, in place of a time column
 * @param from where the part that is used begins, counted from the first sample
 */
public record TraceMapping(
    Map<MappedSignal, ColumnMapping> columns,
    OptionalDouble period,
    OptionalDouble from,
    OptionalDouble to) {
  /** Leaves everything to the file. */
  public static final TraceMapping NONE =
      new TraceMapping(
          Map.of(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  public TraceMapping {
    Map<MappedSignal, ColumnMapping> inOrder = new EnumMap<>(MappedSignal.class);
    inOrder.putAll(columns);
    columns = Collections.unmodifiableMap(inOrder);
  }

  public TraceMapping with(MappedSignal signal, ColumnMapping column) {
    Map<MappedSignal, ColumnMapping> more = new EnumMap<>(MappedSignal.class);
    more.putAll(columns);
    more.put(signal, column);
    return new TraceMapping(more, period, from, to);
  }

  public TraceMapping withPeriod(double seconds) {
    return new TraceMapping(columns, OptionalDouble.of(seconds), from, to);
  }

  public TraceMapping withFrom(double seconds) {
    return new TraceMapping(columns, period, OptionalDouble.of(seconds), to);
  }

  public TraceMapping withTo(double seconds) {
    return new TraceMapping(columns, period, from, OptionalDouble.of(seconds));
  }

  boolean namesMotion() {
    return columns.keySet().stream().anyMatch(mapped -> mapped.signal().givesMotion());
  }
}
