package org.pitchline.model.drawing;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.TextMeasure;

/** A surface as coarse as a screen, which keeps what is drawn on it. */
final class Recorder implements Surface {
  record Line(List<Point> points, Style style) {}

  record Circle(Point centre, double radius, Style style) {}

  record Text(Box box, String text) {}

  final List<Line> lines = new ArrayList<>();
  final List<Circle> circles = new ArrayList<>();
  final List<Text> texts = new ArrayList<>();

  List<String> words() {
    return texts.stream().map(Text::text).toList();
  }

  List<Line> lines(Style style) {
    return lines.stream().filter(line -> line.style() == style).toList();
  }

  List<Circle> circles(Style style) {
    return circles.stream().filter(circle -> circle.style() == style).toList();
  }

  @Override
  public double width(String text, Lettering lettering) {
    return TextMeasure.estimate(text, lettering);
  }

  @Override
  public double tolerance() {
    return 0.3;
  }

  @Override
  public void clipped(Box frame, Runnable drawing) {
    drawing.run();
  }

  @Override
  public void polygon(List<Point> points, Style style) {
    lines.add(new Line(List.copyOf(points), style));
  }

  @Override
  public void silhouette(List<Point> points, Style style) {
    polygon(points, style);
  }

  @Override
  public void polyline(List<Point> points, Style style) {
    polygon(points, style);
  }

  @Override
  public void circle(Point centre, double radius, Style style) {
    circles.add(new Circle(centre, radius, style));
  }

  @Override
  public void arc(Point centre, double radius, double from, double to, Style style) {
    circle(centre, radius, style);
  }

  @Override
  public void text(Box box, String text, Lettering lettering) {
    texts.add(new Text(box, text));
  }

  @Override
  public void mask(Box box) {
    // What is under a label does not matter here.
  }
}
