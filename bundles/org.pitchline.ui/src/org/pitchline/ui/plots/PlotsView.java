package org.pitchline.ui.plots;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pitchline.core.result.Plot;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.ui.style.ThemeColor;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;
import org.pitchline.ui.views.NoticeBar;

/**
 * Speed and load over the cycle, and the motor's torque against speed, for the axis at the caret.
 */
public final class PlotsView extends FollowingView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.plots";

  /** How opaque the paper is that is laid over plots that are out of date, of 255. */
  private static final int VEIL = 150;

  private Canvas canvas;
  private NoticeBar notice;
  private boolean outOfDate;
  private volatile Sizing wanted;
  private List<Plot> plots = List.of();

  public List<Plot> plots() {
    return plots;
  }

  @Override
  protected Control createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    canvas = new Canvas(body, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addPaintListener(this::paint);
    ThemeColor.onChange(canvas, canvas::redraw);
    notice = new NoticeBar(body);
    return body;
  }

  @Override
  protected void show(EditingContext cursor) {
    Sizing sizing = cursor.lastSizing().orElse(null);
    notice.show(cursor.whyOutOfDate());
    if (outOfDate != cursor.sizing().isEmpty()) {
      outOfDate = !outOfDate;
      canvas.redraw();
    }
    if (sizing == null) {
      forget(cursor.whyNotSized());
    } else if (sizing != wanted) {
      wanted = sizing;
      Display display = canvas.getDisplay();
      // A long trace takes a while to thin out.
      Job.createSystem("Plotting", (ICoreRunnable) monitor -> plot(sizing, display)).schedule();
    }
  }

  @Override
  protected void showNothing() {
    forget("Open a specification to see its plots.");
  }

  private void plot(Sizing sizing, Display display) {
    if (sizing == wanted) {
      List<Plot> ready = sizing.plots().get();
      display.asyncExec(() -> present(sizing, ready));
    }
  }

  private void present(Sizing sizing, List<Plot> ready) {
    if (canvas.isDisposed() || sizing != wanted) {
      return;
    }
    plots = ready;
    if (ready.isEmpty()) {
      showReason(sizing.name() + " has no motion to plot.");
    } else {
      showContent();
      canvas.redraw();
    }
  }

  private void forget(String reason) {
    wanted = null;
    plots = List.of();
    showReason(reason);
  }

  /** The plots over time lie above each other, so that their times line up; the motor's beside. */
  private void paint(PaintEvent event) {
    Rectangle area = canvas.getClientArea();
    event.gc.setBackground(ThemeColor.PAPER.color());
    event.gc.fillRectangle(area);
    List<Plot> timed = plots.stream().filter(plot -> plot.subject() != Plot.Subject.MOTOR).toList();
    int split = timed.size() == plots.size() ? area.width : area.width * 55 / 100;
    for (Plot plot : plots) {
      int row = timed.indexOf(plot);
      Rectangle cell =
          row < 0
              ? new Rectangle(split, 0, area.width - split, area.height)
              : new Rectangle(
                  0, row * area.height / timed.size(), split, area.height / timed.size());
      new PlotPainter(event.gc, plot, cell).paint();
    }
    if (outOfDate) {
      event.gc.setAlpha(VEIL);
      event.gc.fillRectangle(area);
    }
  }
}
