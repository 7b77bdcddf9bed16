package org.pitchline.export.report;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Plot;
import org.pitchline.export.plot.Ticks;
import org.pitchline.export.svg.Markup;
import org.pitchline.export.svg.Svg;
import org.pitchline.export.svg.SvgSurface;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Lettering;

/** One plot of the report, as SVG. Limits are dashed, and every curve is named in a legend. */
final class PlotPicture {
  private static final double WIDTH = 420;
  private static final Box AREA = new Box(56, 44, WIDTH - 18, 220);
  private static final double LEGEND = AREA.maxY() + 56;
  private static final List<Ink> DUTY_INKS = List.of(Ink.ACCENT, Ink.GOOD, Ink.TEXT);
  private static final List<Ink> LIMIT_INKS = List.of(Ink.BAD, Ink.CUT, Ink.FAINT);
  private static final List<String> LIMIT_DASHES = List.of("8 3", "3 3", "8 3 2 3");

  private final Markup svg;
  private final Plot plot;
  private final Ticks across;
  private final Ticks up;

  private PlotPicture(Markup svg, Plot plot) {
    this.svg = svg;
    this.plot = plot;
    this.across = Ticks.of(plot, Plot.Point::x, 7);
    this.up = Ticks.of(plot, Plot.Point::y, 6);
  }

  static void write(Markup svg, Plot plot) {
    double height = LEGEND + Lettering.LINE * plot.curves().size() - 8;
    Svg.picture(svg, plot.subject().title(), WIDTH, height, new PlotPicture(svg, plot)::draw);
  }

  private void draw() {
    svg.element("text", plot.subject().title(), "x", "0", "y", "13", "font-weight", "bold");
    label(name(plot.y()), new Point(0, AREA.minY() - 12), "start");
    label(name(plot.x()), new Point(AREA.centre().x(), AREA.maxY() + 34), "middle");
    for (double value : across.values()) {
      rule(place(value, up.min()), place(value, up.max()), value);
      label(Numbers.format(value), place(value, up.min()).plus(0, 16), "middle");
    }
    for (double value : up.values()) {
      rule(place(across.min(), value), place(across.max(), value), value);
      label(Numbers.format(value), place(across.min(), value).plus(-5, 4), "end");
    }
    int limits = 0;
    for (int i = 0; i < plot.curves().size(); i++) {
      Plot.Curve curve = plot.curves().get(i);
      int turn = (curve.limit() ? limits++ : i - limits) % DUTY_INKS.size();
      Ink ink = (curve.limit() ? LIMIT_INKS : DUTY_INKS).get(turn);
      String dashes = curve.limit() ? LIMIT_DASHES.get(turn) : "none";
      var key = new Point(AREA.minX(), LEGEND + i * Lettering.LINE - 4);
      line(points(curve), ink, "1.5", dashes);
      line(List.of(key, key.plus(28, 0)), ink, "1.5", dashes);
      label(curve.label(), key.plus(34, 4), "start");
    }
  }

  /** A curve of one point is drawn as a dot. */
  private List<Point> points(Plot.Curve curve) {
    List<Point> points =
        curve.points().stream()
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .map(point -> place(point.x(), point.y()))
            .toList();
    if (points.size() != 1) {
      return points;
    }
    return IntStream.rangeClosed(0, 12)
        .mapToObj(i -> points.get(0).plus(Point.polar(2, i * Math.PI / 6)))
        .toList();
  }

  private Point place(double x, double y) {
    return new Point(
        AREA.minX() + AREA.width() * across.share(x), AREA.maxY() - AREA.height() * up.share(y));
  }

  private void rule(Point from, Point to, double value) {
    line(List.of(from, to), value == 0 ? Ink.FAINT : Ink.RULE, "0.7", "none");
  }

  private void line(List<Point> points, Ink ink, String width, String dashes) {
    svg.empty(
        "polyline",
        "points",
        SvgSurface.points(points),
        "fill",
        "none",
        "stroke",
        SvgSurface.colour(ink),
        "stroke-width",
        width,
        "stroke-dasharray",
        dashes);
  }

  private void label(String text, Point at, String anchor) {
    svg.element(
        "text", text,
        "x", SvgSurface.number(at.x()),
        "y", SvgSurface.number(at.y()),
        "text-anchor", anchor,
        "fill", SvgSurface.colour(Ink.FAINT));
  }

  private static String name(Plot.Scale scale) {
    return scale.unit().symbol().isEmpty()
        ? scale.label()
        : scale.label() + " in " + scale.unit().symbol();
  }
}
