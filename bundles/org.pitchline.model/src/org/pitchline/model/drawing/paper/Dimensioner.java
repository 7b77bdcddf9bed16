package org.pitchline.model.drawing.paper;

import java.util.List;
import org.pitchline.core.geometry.Point;

/** Draws dimensions. One whose text finds no room is left out whole. */
public final class Dimensioner {
  private static final double ARROW = 7;
  private static final double GAP = 3;
  private static final double[] PLACES = {0.5, 0.7, 0.3, 0.85, 0.15};

  private final Pen pen;

  public Dimensioner(Pen pen) {
    this.pen = pen;
  }

  /** The distance in x between two points, on a line at a height of the paper, if there is room. */
  public boolean horizontal(Point first, Point second, double paperY, String text) {
    DimensionLine dimension = level(first, second, paperY, text);
    return drawBetween(dimension, Side.ABOVE)
        || drawWithText(dimension, dimension.end().plus(2 * GAP, 0), Side.RIGHT)
        || drawWithText(dimension, dimension.start().plus(-2 * GAP, 0), Side.LEFT);
  }

  /** One link of a chain of horizontal dimensions, whose text must fit between its own arrows. */
  public void link(Point first, Point second, double paperY, String text) {
    drawBetween(level(first, second, paperY, text), Side.ABOVE);
  }

  /** The distance in y between two points, on a line at an x of the paper. */
  public void vertical(Point first, Point second, double paperX, Point side, String text) {
    Point from = pen.view().toPaper(first);
    Point to = pen.view().toPaper(second);
    drawBetween(
        new DimensionLine(from, to, new Point(paperX, from.y()), new Point(paperX, to.y()), text),
        side);
  }

  /** The distance between two points, on the line that joins them. */
  public void direct(Point first, Point second, String text) {
    Point from = pen.view().toPaper(first);
    Point to = pen.view().toPaper(second);
    boolean level = Math.abs(to.x() - from.x()) > 4 * Math.abs(to.y() - from.y());
    boolean rising = (to.x() - from.x()) * (to.y() - from.y()) < 0;
    Point side = level ? new Point(0, -1.6) : new Point(1, rising ? 1 : -1);
    drawBetween(new DimensionLine(from, to, from, to, text), side);
  }

  /** An arc about the origin with an arrow at each end. */
  public void angular(double radius, Span angles) {
    pen.arc(Point.ORIGIN, radius, angles, Style.DIMENSION);
    double step = pen.pixels(ARROW) / radius;
    if (angles.size() > 3 * step) {
      arrow(onArc(radius, angles.from()), onArc(radius, angles.from() + step));
      arrow(onArc(radius, angles.to()), onArc(radius, angles.to() - step));
    }
  }

  private Point onArc(double radius, double angle) {
    return pen.view().toPaper(Point.polar(radius, angle));
  }

  private DimensionLine level(Point first, Point second, double paperY, String text) {
    Point from = pen.view().toPaper(first);
    Point to = pen.view().toPaper(second);
    return new DimensionLine(
        from, to, new Point(from.x(), paperY), new Point(to.x(), paperY), text);
  }

  private boolean drawBetween(DimensionLine dimension, Point side) {
    List<Point> seen = Clipping.line(dimension.start(), dimension.end(), pen.view().frame());
    double length = seen.isEmpty() ? 0 : seen.get(0).distanceTo(seen.get(1));
    double needed =
        side.x() == 0 ? pen.surface().width(dimension.text(), Lettering.PLAIN) + 2 * GAP : ARROW;
    if (length < needed) {
      return false;
    }
    for (double place : PLACES) {
      double along = needed / 2 + (length - needed) * place;
      Point at = seen.get(0).towards(seen.get(1), along).plus(side.x() * GAP, 0);
      if (drawWithText(dimension, at, side)) {
        return true;
      }
    }
    return false;
  }

  private boolean drawWithText(DimensionLine dimension, Point at, Point side) {
    if (!pen.isFree(pen.boxFor(dimension.text(), Lettering.PLAIN, at, side))) {
      return false;
    }
    pen.surface()
        .dimension(
            dimension,
            () -> {
              drawLines(dimension);
              pen.paperLabel(dimension.text(), Lettering.PLAIN, at, side);
            });
    return true;
  }

  private void drawLines(DimensionLine dimension) {
    extension(dimension.first(), dimension.start());
    extension(dimension.second(), dimension.end());
    pen.paperLine(dimension.start(), dimension.end(), Style.DIMENSION);
    if (dimension.start().distanceTo(dimension.end()) > 2 * ARROW) {
      arrow(dimension.start(), dimension.end());
      arrow(dimension.end(), dimension.start());
    }
  }

  private void extension(Point feature, Point line) {
    double length = feature.distanceTo(line);
    if (length > GAP) {
      pen.paperLine(
          feature.towards(line, GAP), feature.towards(line, length + GAP), Style.DIMENSION);
    }
  }

  private void arrow(Point tip, Point tail) {
    Point back = tip.towards(tail, ARROW);
    double dx = (back.y() - tip.y()) / 5;
    double dy = (tip.x() - back.x()) / 5;
    pen.paperPolygon(List.of(tip, back.plus(dx, dy), back.plus(-dx, -dy)), Style.ARROW);
  }
}
