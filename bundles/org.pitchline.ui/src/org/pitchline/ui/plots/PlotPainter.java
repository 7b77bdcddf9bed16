package org.pitchline.ui.plots;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Plot;
import org.pitchline.export.plot.Ticks;
import org.pitchline.ui.style.ThemeColor;

/** Paints one plot: the duty as a solid line, and each limit in dashes of its own. */
public final class PlotPainter {
  private static final int[][] DASHES = {{7, 4}, {2, 3}, {8, 3, 2, 3}};
  private static final int GAP = 6;
  private static final int SAMPLE = 22;
  private static final int TINT = 40;
  private static final int OPAQUE = 255;

  private final GC gc;
  private final Plot plot;
  private final Rectangle cell;
  private final Rectangle frame;
  private final int line;
  private final Ticks across;
  private final Ticks up;

  public PlotPainter(GC gc, Plot plot, Rectangle cell) {
    this.gc = gc;
    this.plot = plot;
    this.cell = cell;
    line = gc.getFontMetrics().getHeight();

    int top = (plot.subject() == Plot.Subject.MOTOR ? 2 : 1) * line + 2 * GAP;
    int height = cell.height - top - line - 2 * GAP;
    up = Ticks.of(plot, Plot.Point::y, height * 3 / (4 * line));
    // Plots in a column line up, unless one has longer numbers than usual.
    int left =
        GAP
            + Stream.of("-00 000", Numbers.format(up.min()) + " ", Numbers.format(up.max()) + " ")
                .mapToInt(label -> gc.stringExtent(label).x)
                .max()
                .orElseThrow();
    frame = new Rectangle(cell.x + left, cell.y + top, cell.width - left - 4 * GAP, height);
    across = Ticks.of(plot, Plot.Point::x, frame.width / (3 * line));
  }

  /** Returns the value across the plot that lies at a pixel. */
  public double valueAt(int pixel) {
    return across.min() + (across.max() - across.min()) * (pixel - frame.x) / frame.width;
  }

  /** Tints the stretch between two values across the plot, for {@link #paint} to draw over. */
  public void tint(double from, double to) {
    int left = x(Math.max(from, across.min()));
    gc.setBackground(ThemeColor.ACCENT.color());
    gc.setAlpha(TINT);
    gc.fillRectangle(
        left, frame.y, Math.max(0, x(Math.min(to, across.max())) - left), frame.height);
    gc.setAlpha(OPAQUE);
  }

  public void paint() {
    if (frame.width < line || frame.height < line) {
      return;
    }
    gc.setAntialias(SWT.ON);
    paintGrid();
    String heading = plot.y().label() + " [" + plot.y().unit().symbol() + "]";
    gc.setForeground(ThemeColor.INK.color());
    gc.drawString(heading, frame.x, cell.y + GAP, true);
    boolean ownLine = plot.subject() == Plot.Subject.MOTOR;
    int legend = ownLine ? frame.x : frame.x + gc.stringExtent(heading).x + 3 * GAP;
    int limits = 0;
    for (Plot.Curve curve : plot.curves()) {
      gc.setForeground((curve.limit() ? ThemeColor.FAIL : ThemeColor.ACCENT).color());
      gc.setLineWidth(curve.limit() ? 1 : 2);
      gc.setLineDash(curve.limit() ? DASHES[limits++ % DASHES.length] : null);
      gc.drawPolyline(
          curve.points().stream().flatMapToInt(at -> IntStream.of(x(at.x()), y(at.y()))).toArray());
      if (plot.curves().size() > 1) {
        legend = paintKey(curve.label(), legend, cell.y + GAP + (ownLine ? line : 0));
      }
    }
    gc.setLineDash(null);
    gc.setLineWidth(1);
  }

  private int paintKey(String label, int x, int y) {
    gc.drawLine(x, y + line / 2, x + SAMPLE, y + line / 2);
    gc.setForeground(ThemeColor.FAINT.color());
    gc.drawString(label, x + SAMPLE + GAP, y, true);
    return x + SAMPLE + gc.stringExtent(label).x + 3 * GAP;
  }

  private void paintGrid() {
    int right = frame.x + frame.width;
    int bottom = frame.y + frame.height;
    for (double tick : up.values()) {
      gc.setForeground((tick == 0 ? ThemeColor.FAINT : ThemeColor.GRID).color());
      gc.drawLine(frame.x, y(tick), right, y(tick));
      String label = Numbers.format(tick);
      gc.setForeground(ThemeColor.FAINT.color());
      gc.drawString(label, frame.x - GAP - gc.stringExtent(label).x, y(tick) - line / 2, true);
    }
    for (double tick : across.values()) {
      gc.setForeground((tick == 0 ? ThemeColor.FAINT : ThemeColor.GRID).color());
      gc.drawLine(x(tick), frame.y, x(tick), bottom);
      // The unit stands in for the last number, which the steps before it imply.
      String label = x(tick) == right ? plot.x().unit().symbol() : Numbers.format(tick);
      gc.setForeground(ThemeColor.FAINT.color());
      gc.drawString(label, x(tick) - gc.stringExtent(label).x / 2, bottom + GAP, true);
    }
  }

  private int x(double value) {
    return frame.x + (int) Math.round(across.share(value) * frame.width);
  }

  private int y(double value) {
    return frame.y + (int) Math.round((1 - up.share(value)) * frame.height);
  }
}
