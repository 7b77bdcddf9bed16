package org.pitchline.ui.traces;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Plot;
import org.pitchline.files.trace.TraceMapping;
import org.pitchline.files.trace.TracePreview;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.ui.plots.PlotPainter;
import org.pitchline.ui.style.ThemeColor;

/** The whole recording, with the cycle tinted. A drag across it picks another cycle. */
final class CyclePlot {
  /** A drag of fewer pixels is a click. */
  private static final int LEAST_DRAG = 4;

  private final Canvas canvas;
  private final Consumer<TraceMapping> picked;
  private Optional<Plot> plot = Optional.empty();
  private Optional<PlotPainter> painter = Optional.empty();
  private TraceMapping cycle = TraceMapping.NONE;
  private OptionalInt dragStart = OptionalInt.empty();
  private double duration;

  /** Adds the plot to a grid. A cycle that is picked comes as a mapping of nothing else. */
  CyclePlot(Composite parent, Consumer<TraceMapping> picked) {
    this.picked = picked;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    canvas.setDragDetect(false);
    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    GridDataFactory.fillDefaults().grab(true, false).hint(420, 100).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, event -> dragStart = OptionalInt.of(event.x));
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          drag(event);
          dragStart = OptionalInt.empty();
        });
  }

  void showCurve(Optional<TracePreview.Curve> curve) {
    plot = curve.map(CyclePlot::plotOf);
    duration = curve.map(each -> each.time()[each.time().length - 1]).orElse(0.0);
    canvas.redraw();
  }

  void showCycle(TraceMapping mapping) {
    cycle = mapping;
    canvas.redraw();
  }

  private static Plot plotOf(TracePreview.Curve curve) {
    List<Plot.Point> points =
        IntStream.range(0, curve.time().length)
            .mapToObj(i -> new Plot.Point(curve.time()[i], curve.values()[i]))
            .toList();
    return new Plot(
        Plot.Subject.SPEED,
        new Plot.Scale("Time", DisplayUnit.S),
        new Plot.Scale(curve.label(), curve.unit()),
        List.of(new Plot.Curve(curve.label(), false, points)));
  }

  private void paint(GC gc) {
    gc.setBackground(ThemeColor.PAPER.color());
    gc.fillRectangle(canvas.getClientArea());
    painter = plot.map(each -> new PlotPainter(gc, each, canvas.getClientArea()));
    if (painter.isEmpty()) {
      gc.setForeground(ThemeColor.FAINT.color());
      gc.drawString("The motion is shown once its columns are known.", 12, 12, true);
      return;
    }
    painter.get().tint(cycle.from().orElse(0), Math.min(duration, cycle.to().orElse(duration)));
    painter.get().paint();
  }

  private void drag(Event event) {
    if (painter.isPresent() && Math.abs(event.x - dragStart.orElse(event.x)) >= LEAST_DRAG) {
      double one = timeAt(dragStart.getAsInt());
      double other = timeAt(event.x);
      if (one != other) {
        picked.accept(
            TraceMapping.NONE.withFrom(Math.min(one, other)).withTo(Math.max(one, other)));
      }
    }
  }

  /** Rounded to about a pixel, so that the statement gets no more digits than were meant. */
  private double timeAt(int pixel) {
    PlotPainter scale = painter.orElseThrow();
    double step = Decimals.roundStep(scale.valueAt(1) - scale.valueAt(0));
    return Math.max(0, Math.min(duration, Math.rint(scale.valueAt(pixel) / step) * step));
  }
}
