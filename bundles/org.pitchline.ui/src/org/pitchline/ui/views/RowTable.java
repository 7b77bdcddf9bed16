package org.pitchline.ui.views;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.pitchline.ui.style.Actions;

/**
 * A table of rows of one type, whose columns share the width there is.
 *
 * @param <T> what a row shows
 */
public final class RowTable<T> {
  private static final int NARROWEST = 40;

  private final Class<T> type;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final TableViewer viewer;

  /** Creates the table, with no column yet. */
  public RowTable(Composite parent, Class<T> type, int style) {
    this.type = type;
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(frame);
    viewer = new TableViewer(frame, SWT.FULL_SELECTION | style);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
  }

  public TableViewer viewer() {
    return viewer;
  }

  public Optional<T> selected() {
    return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement()).map(type::cast);
  }

  /** Adds a column of text, aligned by {@code SWT.LEAD} or {@code SWT.TRAIL}. */
  public void add(String title, int weight, int alignment, Function<T, String> text) {
    add(title, weight, alignment, text, row -> null);
  }

  /** Adds a column of text with a picture, which may be null. */
  public void add(
      String title, int weight, int alignment, Function<T, String> text, Function<T, Image> image) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            row -> text.apply(type.cast(row)), row -> image.apply(type.cast(row))));
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, NARROWEST));
  }

  /** Gives each row a tool tip, for text that its columns may cut off. */
  public void explainRows(Function<T, String> tip) {
    Table table = viewer.getTable();
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem row = table.getItem(new Point(event.x, event.y));
          String text =
              row == null
                  ? null
                  : LegacyActionTools.escapeMnemonics(tip.apply(type.cast(row.getData())));
          if (!Objects.equals(text, table.getToolTipText())) {
            table.setToolTipText(text);
          }
        });
  }

  /** Makes Copy put the selected rows on the clipboard, ready for a spreadsheet or a mail. */
  public void offerCopy(IViewSite site) {
    site.getActionBars()
        .setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", this::copy));
    site.getActionBars()
        .setGlobalActionHandler(
            ActionFactory.SELECT_ALL.getId(),
            Actions.of("Select All", viewer.getTable()::selectAll));
  }

  private void copy() {
    Table table = viewer.getTable();
    String rows =
        Arrays.stream(table.getSelection())
            .map(
                row ->
                    IntStream.range(0, table.getColumnCount())
                        .mapToObj(row::getText)
                        .collect(Collectors.joining("\t")))
            .collect(Collectors.joining(System.lineSeparator()));
    if (!rows.isEmpty()) {
      Clipboard clipboard = new Clipboard(table.getDisplay());
      clipboard.setContents(new Object[] {rows}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
