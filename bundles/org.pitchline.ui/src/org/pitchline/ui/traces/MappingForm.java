package org.pitchline.ui.traces;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.trace.ColumnMapping;
import org.pitchline.files.trace.MappedSignal;
import org.pitchline.files.trace.TraceMapping;
import org.pitchline.files.trace.TracePreview;

/** The fields that say what a trace's block says. */
final class MappingForm {
  private final Map<MappedSignal, SignalRow> rows = new EnumMap<>(MappedSignal.class);
  private final QuantityField period;
  private final QuantityField from;
  private final QuantityField to;

  MappingForm(Composite parent, TracePreview preview, Runnable changed) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 2).applyTo(form);
    GridDataFactory.fillDefaults().applyTo(form);
    for (String title : List.of("", "Column", "1 means", "Wraps at")) {
      new Label(form, SWT.NONE).setText(title);
    }
    for (MappedSignal signal : MappedSignal.values()) {
      rows.put(signal, new SignalRow(form, signal, preview, changed));
    }
    Composite times = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 2).applyTo(times);
    GridDataFactory.fillDefaults().span(4, 1).indent(0, 6).applyTo(times);
    period = time(times, "Period", "The time from row to row", changed);
    from = time(times, "Cycle from", "The start of the cycle", changed);
    to = time(times, "to", "The end of the cycle", changed);
  }

  private static QuantityField time(
      Composite parent, String label, String subject, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    return new QuantityField(parent, subject, List.of(Dimension.TIME), "4 ms", changed);
  }

  /** What the fields say, or what is wrong with the first that cannot be used. */
  TraceMapping mapping() throws Refusal {
    var columns = new EnumMap<MappedSignal, ColumnMapping>(MappedSignal.class);
    for (Map.Entry<MappedSignal, SignalRow> row : rows.entrySet()) {
      row.getValue().mapping().ifPresent(column -> columns.put(row.getKey(), column));
    }
    OptionalDouble step = seconds(period.value(value -> value > 0, "must be positive"));
    OptionalDouble start = seconds(from.value(value -> value >= 0, "cannot be negative"));
    OptionalDouble end =
        seconds(to.value(value -> value > start.orElse(0), "must be after its start"));
    if (step.isPresent() && columns.containsKey(MappedSignal.TIME)) {
      throw new Refusal("Give a time column or a period, not both.");
    }
    if (columns.containsKey(MappedSignal.FORCE) && columns.containsKey(MappedSignal.TORQUE)) {
      throw new Refusal("Give a force for a linear axis or a torque for a rotary one, not both.");
    }
    return new TraceMapping(columns, step, start, end);
  }

  private static OptionalDouble seconds(Optional<Quantity> time) {
    return time.stream().mapToDouble(Quantity::value).findFirst();
  }

  /** Fills in what a mapping says, and leaves the other fields as they are. */
  void take(TraceMapping mapping) {
    mapping.columns().forEach((signal, column) -> rows.get(signal).set(column));
    mapping.period().ifPresent(seconds -> period.set(new Quantity(seconds, Dimension.TIME)));
    mapping.from().ifPresent(seconds -> from.set(new Quantity(seconds, Dimension.TIME)));
    mapping.to().ifPresent(seconds -> to.set(new Quantity(seconds, Dimension.TIME)));
  }

  void showFound(Map<MappedSignal, ColumnHeading> columns) {
    rows.forEach((signal, row) -> row.showFound(Optional.ofNullable(columns.get(signal))));
  }
}
