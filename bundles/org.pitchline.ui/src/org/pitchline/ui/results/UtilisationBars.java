package org.pitchline.ui.results;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.pitchline.ui.style.ThemeColor;

/** Paints how much of its limit each check uses. An overload runs past the mark at 100 %. */
record UtilisationBars(int column, BooleanSupplier outOfDate) implements Listener {
  /** The utilisation at which a bar fills its cell. */
  private static final double FULL = 1.2;

  private static final int HEIGHT = 8;
  private static final int MARGIN = 6;

  @Override
  public void handleEvent(Event event) {
    TableItem item = (TableItem) event.item;
    if (event.index != column
        || !(item.getData() instanceof ResultRow row)
        || row.utilisation().isEmpty()) {
      return;
    }
    Table table = item.getParent();
    int width = table.getColumn(column).getWidth() - 2 * MARGIN;
    Rectangle bar = new Rectangle(event.x, event.y + (event.height - HEIGHT) / 2, width, HEIGHT);
    ThemeColor colour =
        outOfDate.getAsBoolean() ? ThemeColor.FAINT : ThemeColor.of(row.status().orElseThrow());
    paint(event.gc, bar, row.utilisation().getAsDouble(), colour);
  }

  private static void paint(GC gc, Rectangle bar, double utilisation, ThemeColor colour) {
    int limit = (int) (bar.width / FULL);
    gc.setBackground(ThemeColor.GRID.color());
    gc.fillRectangle(bar.x, bar.y, limit, bar.height);
    gc.setBackground(colour.color());
    gc.fillRectangle(
        bar.x, bar.y, (int) Math.ceil(limit * Math.min(utilisation, FULL)), bar.height);
    gc.setBackground(ThemeColor.FAINT.color());
    gc.fillRectangle(bar.x + limit, bar.y - 3, 1, bar.height + 6);
  }
}
