package org.pitchline.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.pitchline.ui.style.Actions;

/**
 * A table of rows of one type, whose columns are as wide as their text and share what is left.
 * Where that is more than there is, it scrolls sideways.
 *
 * @param <T> what a row shows
 */
public final class RowTable<T> {
  private static final int NARROWEST = 56;
  private static final int PADDING = 18;
  private static final int PICTURE = 20;

  /** The longest few texts of a column are measured; the widest is among them. */
  private static final int MEASURED = 6;

  /** The table's share of a sash, in percent. */
  private static final int LEAST_SHARE = 55;

  private static final int GREATEST_SHARE = 75;

  private record Column<T>(
      TableColumn widget,
      Function<T, String> text,
      Function<T, Image> image,
      ColumnWeightData width) {}

  private final Class<T> type;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final TableViewer viewer;
  private final List<Column<T>> columns = new ArrayList<>();
  private Runnable widened = () -> {};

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
    var width = new ColumnWeightData(weight, NARROWEST);
    layout.setColumnData(column.getColumn(), width);
    columns.add(new Column<>(column.getColumn(), text, image, width));
  }

  /** Shows rows. Columns only ever widen, so that they keep still while the user types. */
  public void show(List<T> rows) {
    viewer.setInput(rows);
    int before = neededWidth();
    GC gc = new GC(viewer.getTable());
    for (Column<T> column : columns) {
      column.width().minimumWidth =
          Math.max(column.width().minimumWidth, widthOf(column, rows, gc));
    }
    gc.dispose();
    if (neededWidth() > before) {
      widened.run();
      viewer.getTable().getParent().layout();
    }
  }

  /**
   * Takes what it needs of a sash that it shares with one other pane, until the user moves that.
   */
  public void shareWidthOf(SashForm sash) {
    int[] ours = sash.getWeights();
    widened =
        () -> {
          int room = sash.getClientArea().width;
          if (room > 0 && Arrays.equals(ours, sash.getWeights())) {
            int needed = 100 * (neededWidth() + 2 * PADDING) / room;
            int share = Math.max(LEAST_SHARE, Math.min(needed, GREATEST_SHARE));
            sash.setWeights(share, 100 - share);
            System.arraycopy(sash.getWeights(), 0, ours, 0, ours.length);
          }
        };
    sash.addListener(SWT.Resize, event -> widened.run());
  }

  private int neededWidth() {
    return columns.stream().mapToInt(column -> column.width().minimumWidth).sum();
  }

  private int widthOf(Column<T> column, List<T> rows, GC gc) {
    boolean pictured = rows.stream().anyMatch(row -> column.image().apply(row) != null);
    return Stream.concat(Stream.of(column.widget().getText()), rows.stream().map(column.text()))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(MEASURED)
            .mapToInt(text -> gc.stringExtent(text).x)
            .max()
            .orElseThrow()
        + PADDING
        + (pictured ? PICTURE : 0);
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
