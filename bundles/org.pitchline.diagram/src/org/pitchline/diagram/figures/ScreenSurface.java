package org.pitchline.diagram.figures;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.scene.Palette;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Layer;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.Surface;

/** Draws on Draw2d's graphics with paths, which keep fractions of a pixel. */
public final class ScreenSurface implements Surface {
  private static final double TOLERANCE = 0.3;
  private static final int[] DASHED = {5, 3};
  private static final int[] CHAIN = {12, 3, 2, 3};

  private final Graphics graphics;
  private final Palette palette;
  private final boolean selected;

  /** What is drawn on a selected surface gets a heavier line in the accent colour. */
  public ScreenSurface(Graphics graphics, Palette palette, boolean selected) {
    this.graphics = graphics;
    this.palette = palette;
    this.selected = selected;
    graphics.setAntialias(SWT.ON);
  }

  /** Returns the whole pixels that cover a box on paper. */
  public static Rectangle pixelsOf(Box box) {
    int x = (int) Math.floor(box.minX());
    int y = (int) Math.floor(box.minY());
    return new Rectangle(x, y, (int) Math.ceil(box.maxX()) - x, (int) Math.ceil(box.maxY()) - y);
  }

  @Override
  public double tolerance() {
    return TOLERANCE;
  }

  @Override
  public double width(String text, Lettering lettering) {
    return palette.width(text, lettering);
  }

  @Override
  public void clipped(Box frame, Runnable drawing) {
    graphics.pushState();
    try {
      graphics.clipRect(pixelsOf(frame));
      drawing.run();
    } finally {
      graphics.popState();
    }
  }

  @Override
  public void polygon(List<Point> points, Style style) {
    paint(
        style,
        true,
        path -> {
          trace(path, points, style == Style.RULE);
          path.close();
        });
  }

  @Override
  public void silhouette(List<Point> points, Style style) {
    var path = new Path(palette.device());
    try {
      trace(path, points, false);
      graphics.setBackgroundColor(palette.colour(selected ? Ink.ACCENT : style.line()));
      graphics.fillPath(path);
    } finally {
      path.dispose();
    }
  }

  @Override
  public void polyline(List<Point> points, Style style) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    boolean upright = points.size() == 2 && (first.x() == last.x() || first.y() == last.y());
    paint(style, false, path -> trace(path, points, upright));
  }

  @Override
  public void circle(Point centre, double radius, Style style) {
    paint(style, true, path -> addArc(path, centre, radius, 0, 360));
  }

  @Override
  public void arc(Point centre, double radius, double from, double to, Style style) {
    paint(
        style,
        false,
        path -> addArc(path, centre, radius, 90 - Math.toDegrees(to), Math.toDegrees(to - from)));
  }

  @Override
  public void text(Box box, String text, Lettering lettering) {
    graphics.setFont(palette.font(lettering));
    graphics.setForegroundColor(palette.colour(lettering.ink()));
    int x = (int) Math.round(box.minX());
    int y = (int) Math.round(box.centre().y() - graphics.getFontMetrics().getHeight() / 2.0);
    graphics.drawString(text, x, y);
  }

  @Override
  public void mask(Box box) {
    graphics.setBackgroundColor(palette.colour(Ink.PAPER));
    graphics.fillRectangle(pixelsOf(box));
  }

  private void paint(Style style, boolean closed, Consumer<Path> shape) {
    var path = new Path(palette.device());
    try {
      shape.accept(path);
      if (closed && style.fill().isPresent()) {
        Ink fill = style.fill().get();
        boolean washed = selected && fill != Ink.PAPER && style != Style.FAILING_PIECE;
        graphics.setBackgroundColor(palette.colour(washed ? Ink.ACCENT_WASH : fill));
        graphics.fillPath(path);
      }
      setLine(style);
      graphics.drawPath(path);
    } finally {
      path.dispose();
    }
  }

  private void setLine(Style style) {
    boolean heavy = selected && (style.layer() == Layer.OUTLINE || style.layer() == Layer.PINION);
    graphics.setForegroundColor(palette.colour(heavy ? Ink.ACCENT : style.line()));
    graphics.setLineWidth(heavy ? 2 : style.width());
    if (style.dash() == Style.Dash.SOLID) {
      graphics.setLineStyle(SWT.LINE_SOLID);
    } else {
      graphics.setLineDash(style.dash() == Style.Dash.DASHED ? DASHED : CHAIN);
    }
  }

  /** Level and upright lines are put on whole pixels, so that they are sharp. */
  private static void trace(Path path, List<Point> points, boolean sharp) {
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      float x = sharp ? Math.round(point.x()) : (float) point.x();
      float y = sharp ? Math.round(point.y()) : (float) point.y();
      if (i == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
  }

  private static void addArc(Path path, Point centre, double radius, double start, double sweep) {
    float size = (float) (2 * radius);
    float x = (float) (centre.x() - radius);
    float y = (float) (centre.y() - radius);
    path.addArc(x, y, size, size, (float) start, (float) sweep);
  }
}
