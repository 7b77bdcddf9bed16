package org.pitchline.model.drawing;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Dimensioner;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.layout.Dial;

/** The table of an indexer from above, with its stations. One of unknown size has no dimensions. */
final class DialDrawing implements Drawing, Shape {
  private static final double NOMINAL_RADIUS = 200;
  private static final int MOST_NUMBERS = 500;

  private final Dial dial;
  private final double radius;
  private final double stationRadius;
  private final double step;
  private final double seat;

  DialDrawing(Dial dial) {
    this.dial = dial;
    double given = dial.getStationDiameter() / 2;
    double table = dial.getDiameter() > 0 ? dial.getDiameter() / 2 : given / 0.8;
    this.radius = table > 0 ? table : NOMINAL_RADIUS;
    this.stationRadius = given > 0 ? given : 0.8 * radius;
    this.step = Span.TURN / dial.getStations();
    this.seat = Math.min(0.09 * radius, 0.35 * step * stationRadius);
  }

  @Override
  public List<Shape> shapes() {
    return List.of(this);
  }

  @Override
  public Role role() {
    return Role.BODY;
  }

  @Override
  public Box bounds() {
    return Box.around(Point.ORIGIN, reach());
  }

  @Override
  public boolean isNear(Point point, double distance) {
    return point.radius() <= reach() + distance;
  }

  @Override
  public String description() {
    return "Dial with " + dial.getStations() + " stations";
  }

  @Override
  public void draw(Pen pen) {
    pen.circle(Point.ORIGIN, radius, dial.isFailing() ? Style.FAILING_PIECE : Style.PIECE);
    if (dial.isFailing()) {
      hatch(pen);
    }
    pen.circle(Point.ORIGIN, stationRadius, Style.PITCH_LINE);
    for (int station = 0; station < shownStations(pen); station++) {
      pen.circle(Point.polar(stationRadius, station * step), seat, Style.OPENING);
    }
  }

  private void hatch(Pen pen) {
    for (int line = -9; line <= 9; line++) {
      double half = Math.acos(line / 10.0);
      double across = 0.75 * Math.PI;
      pen.line(
          Point.polar(radius, across - half), Point.polar(radius, across + half), Style.FAILURE);
    }
  }

  @Override
  public Point focusNear(Point point) {
    return point;
  }

  @Override
  public Margins margins() {
    return new Margins(36, 40, 36, 40);
  }

  @Override
  public void drawLines(Pen pen) {
    pen.centreMark(Point.ORIGIN, pen.pixels(8), Style.DIMENSION);
  }

  @Override
  public void annotate(Pen pen) {
    var dimensions = new Dimensioner(pen);
    double arc = reach() + pen.pixels(14);
    dimensions.angular(arc, new Span(0, step));
    for (double angle : new double[] {0, step}) {
      pen.line(
          Point.polar(stationRadius + seat, angle),
          Point.polar(arc + pen.pixels(3), angle),
          Style.DIMENSION);
    }
    String index = Decimals.angle(Math.toDegrees(step));
    pen.radialLabel(
        index, Lettering.PLAIN, arc + pen.pixels(3), Math.min(step / 2, Math.PI / 4), true);
    int every = 1 + dial.getStations() / MOST_NUMBERS;
    for (int station = 0; station < shownStations(pen); station += every) {
      String number = Integer.toString(station + 1);
      if (seat >= pen.pixels(9)) {
        Point at = pen.view().toPaper(Point.polar(stationRadius, station * step));
        pen.paperLabel(number, Lettering.STRONG, at, Side.ON);
      } else {
        pen.radialLabel(number, Lettering.STRONG, stationRadius - 2 * seat, station * step, false);
      }
    }
    if (dial.getDiameter() > 0) {
      double below = pen.view().toPaper(bounds()).maxY() + 26;
      dimensions.horizontal(
          new Point(-radius, 0), new Point(radius, 0), below, "Ø" + Decimals.length(2 * radius));
    }
  }

  @Override
  public List<DetailView> details() {
    return List.of(
        new DetailView(
            "Timing of one cycle", Optional.empty(), Margins.all(0), new TimingChart(dial)::draw));
  }

  @Override
  public List<KeyEntry> key() {
    String circle =
        dial.getStationDiameter() > 0 ? " on Ø" + Decimals.length(2 * stationRadius) : "";
    return List.of(
        new KeyEntry("Stations", dial.getStations() + circle),
        new KeyEntry("Index", TimingChart.seconds(dial.getIndexTime())),
        new KeyEntry("Dwell", TimingChart.seconds(dial.getCycleTime() - dial.getIndexTime())),
        new KeyEntry("Law", dial.getLaw().replace('_', ' ')));
  }

  private double reach() {
    return Math.max(radius, stationRadius + seat);
  }

  private int shownStations(Pen pen) {
    return pen.resolves(seat) ? dial.getStations() : 0;
  }
}
