package org.pitchline.model.drawing;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.layout.Dial;

/** The angle of a dial over one cycle, with the index and the dwell marked. */
record TimingChart(Dial dial) {
  private static final Margins MARGINS = new Margins(48, 14, 24, 48);

  static String seconds(double time) {
    return Decimals.format(time, 3) + " s";
  }

  void draw(Pen pen) {
    Box plot = MARGINS.inside(pen.view().frame());
    double stop = plot.minX() + plot.width() * dial.getIndexTime() / dial.getCycleTime();
    drawLevel(pen, plot, plot.maxY(), 0);
    drawLevel(pen, plot, plot.minY(), 360.0 / dial.getStations());
    drawTime(pen, plot, stop, dial.getIndexTime());
    drawTime(pen, plot, plot.maxX(), dial.getCycleTime());
    drawTime(pen, plot, plot.minX(), 0);
    drawBar(pen, plot, new Span(plot.minX(), stop), "index", Style.PINION_STEEL);
    drawBar(pen, plot, new Span(stop, plot.maxX()), "dwell", Style.OPENING);
    List<Double> motion = dial.getMotion();
    List<Point> curve = new ArrayList<>();
    for (int i = 0; i < motion.size(); i++) {
      double x = plot.minX() + (stop - plot.minX()) * i / (motion.size() - 1);
      curve.add(new Point(x, plot.maxY() - plot.height() * motion.get(i)));
    }
    curve.add(new Point(plot.maxX(), plot.minY()));
    pen.surface().polyline(curve, Style.CURVE);
  }

  private static void drawLevel(Pen pen, Box plot, double y, double degrees) {
    pen.paperLine(new Point(plot.minX(), y), new Point(plot.maxX(), y), Style.RULE);
    pen.paperLabel(
        Decimals.angle(degrees), Lettering.FAINT, new Point(plot.minX() - 5, y), Side.LEFT);
  }

  private static void drawTime(Pen pen, Box plot, double x, double time) {
    pen.paperLine(new Point(x, plot.minY()), new Point(x, plot.maxY()), Style.RULE);
    pen.paperLabel(seconds(time), Lettering.FAINT, new Point(x, plot.maxY() + 27), Side.BELOW);
  }

  private static void drawBar(Pen pen, Box plot, Span time, String name, Style style) {
    var bar = new Box(time.from(), plot.maxY() + 6, time.to(), plot.maxY() + 24);
    pen.paperPolygon(bar.corners(), style);
    if (pen.surface().width(name, Lettering.PLAIN) < bar.width()) {
      pen.paperLabel(name, Lettering.PLAIN, bar.centre(), Side.ON);
    }
  }
}
