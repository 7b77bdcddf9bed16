package org.pitchline.ui.traces;

import java.util.ArrayList;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.English;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.trace.ColumnMapping;
import org.pitchline.files.trace.MappedSignal;
import org.pitchline.files.trace.TracePreview;

/** One line of the form: the column that holds a signal, what 1 in it means, and where it wraps. */
final class SignalRow {
  private static final int AUTOMATIC = 0;
  private static final int WIDTH = 190;

  private final MappedSignal signal;
  private final TracePreview preview;
  private final Combo column;
  private final QuantityField scale;
  private final QuantityField modulo;
  private Optional<ColumnHeading> found = Optional.empty();

  /** Adds four cells to a parent with a grid layout. */
  SignalRow(Composite parent, MappedSignal signal, TracePreview preview, Runnable changed) {
    this.signal = signal;
    this.preview = preview;
    String word = signal.keyword();
    new Label(parent, SWT.NONE).setText(English.capitalised(word));
    column = new Combo(parent, SWT.READ_ONLY);
    column.add("");
    preview.headings().forEach(heading -> column.add(title(heading)));
    column.select(AUTOMATIC);
    column.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(column);
    String unit = signal.exampleUnit();
    scale =
        new QuantityField(
            parent, "The scale of the " + word, signal.dimensions(), "0.1 " + unit, changed);
    var orCounts = new ArrayList<Dimension>(signal.dimensions());
    orCounts.add(Dimension.NONE);
    modulo =
        new QuantityField(
            parent, "The wrap of the " + word, orCounts, "65536 or 360 " + unit, changed);
  }

  /** A column as the dialog names it. */
  static String title(ColumnHeading heading) {
    return (heading.index() + 1 + "  " + heading.text()).strip();
  }

  /** What the row says; nothing if it leaves the signal to the file's headings. */
  Optional<ColumnMapping> mapping() throws Refusal {
    Optional<Quantity> one =
        signal == MappedSignal.TIME
            ? scale.value(value -> value > 0, "must be positive")
            : scale.value(value -> value != 0, "cannot be zero");
    Optional<Quantity> wrap = modulo.value(value -> value > 0, "must be positive");
    int index = column.getSelectionIndex() - 1;
    if (index < 0) {
      if (one.isEmpty() && wrap.isEmpty()) {
        return Optional.empty();
      }
      index =
          found
              .orElseThrow(() -> new Refusal("Choose the column of the " + signal.keyword() + "."))
              .index();
    }
    return Optional.of(new ColumnMapping(preview.referenceTo(index), one, wrap));
  }

  void set(ColumnMapping mapping) {
    preview.columnOf(mapping.column()).ifPresent(heading -> column.select(heading.index() + 1));
    mapping.scale().ifPresent(scale::set);
    mapping.modulo().ifPresent(modulo::set);
  }

  /** Shows which column is read where none is chosen. */
  void showFound(Optional<ColumnHeading> heading) {
    if (column.getSelectionIndex() == AUTOMATIC && !heading.equals(found)) {
      found = heading;
      column.setItem(AUTOMATIC, heading.map(each -> title(each) + " (found)").orElse(""));
      column.select(AUTOMATIC);
    }
  }
}
