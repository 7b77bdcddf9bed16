package org.pitchline.model.drawing.paper;

import java.util.List;
import java.util.function.Consumer;
import org.pitchline.core.geometry.Point;

/**
 * Draws in one view. It takes millimetres, except in the methods named for paper, and passes on
 * only what can be seen. It remembers its labels, and leaves out one that would run into another.
 */
public final class Pen {
  /** Lines are cut this many pixels outside the frame, so that the cut does not show. */
  private static final double BLEED = 4;

  /** A thing is drawn if it is this many times larger than the surface's tolerance. */
  private static final double VISIBLE = 6;

  private final Surface surface;
  private final View view;
  private final Box paper;
  private final Box window;
  private final Occupancy taken = new Occupancy();

  /** Makes a pen that has written nothing yet. */
  public Pen(Surface surface, View view) {
    this.surface = surface;
    this.view = view;
    this.paper = view.frame().grown(BLEED);
    this.window = view.framed(paper).window();
  }

  public View view() {
    return view;
  }

  public Surface surface() {
    return surface;
  }

  /** The millimetres that can be seen. */
  public Box window() {
    return window;
  }

  /** The millimetres that so many pixels stand for. */
  public double pixels(double count) {
    return count / view.scale();
  }

  /** By how many millimetres a line may stray from the true shape. */
  public double tolerance() {
    return pixels(surface.tolerance());
  }

  /** Whether something of this size is worth drawing. */
  public boolean resolves(double millimetres) {
    return millimetres >= VISIBLE * tolerance();
  }

  public void polygon(List<Point> points, Style style) {
    paperPolygon(onPaper(points), style);
  }

  public void silhouette(List<Point> points, Style style) {
    ifSeen(onPaper(points), seen -> surface.silhouette(seen, style));
  }

  public void paperPolygon(List<Point> points, Style style) {
    ifSeen(points, seen -> surface.polygon(seen, style));
  }

  private List<Point> onPaper(List<Point> points) {
    return points.stream().map(view::toPaper).toList();
  }

  private void ifSeen(List<Point> points, Consumer<List<Point>> draw) {
    List<Point> seen =
        paper.contains(Box.around(points)) ? points : Clipping.polygon(points, paper);
    if (!seen.isEmpty()) {
      draw.accept(seen);
    }
  }

  public void line(Point from, Point to, Style style) {
    paperLine(view.toPaper(from), view.toPaper(to), style);
  }

  public void paperLine(Point from, Point to, Style style) {
    List<Point> seen = Clipping.line(from, to, paper);
    if (!seen.isEmpty()) {
      surface.polyline(seen, style);
    }
  }

  public void circle(Point centre, double radius, Style style) {
    if (window.contains(Box.around(centre, radius)) || style.dash() == Style.Dash.SOLID) {
      if (window.meets(Box.around(centre, radius))) {
        surface.circle(view.toPaper(centre), radius * view.scale(), style);
      }
    } else {
      // Dashes cost by their number, so a large dashed circle is cut down to what shows.
      arc(centre, radius, new Span(0, Span.TURN), style);
    }
  }

  public void arc(Point centre, double radius, Span angles, Style style) {
    Box relative = window.from(centre);
    if (relative.corners().stream().allMatch(corner -> corner.radius() < radius)
        || !window.meets(Box.around(centre, radius))) {
      return;
    }
    List<Span> parts =
        Span.anglesOf(relative).map(seen -> angles.within(seen, Span.TURN)).orElse(List.of(angles));
    Point middle = view.toPaper(centre);
    for (Span part : parts) {
      if (part.size() >= Span.TURN - 1e-9) {
        surface.circle(middle, radius * view.scale(), style);
      } else {
        surface.arc(middle, radius * view.scale(), part.from(), part.to(), style);
      }
    }
  }

  /** Draws the cross that marks a centre. */
  public void centreMark(Point centre, double arm, Style style) {
    line(centre.plus(-arm, 0), centre.plus(arm, 0), style);
    line(centre.plus(0, -arm), centre.plus(0, arm), style);
  }

  /**
   * Returns the box on paper of a text that stands next to a point of the paper.
   *
   * @param side the direction in which the text lies from the point, on paper; (0, 0) centres it
   */
  Box boxFor(String text, Lettering lettering, Point at, Point side) {
    double halfWidth = surface.width(text, lettering) / 2;
    double halfHeight = Lettering.LINE / 2.0;
    Point centre = at.plus(side.x() * halfWidth, side.y() * halfHeight);
    return new Box(
        centre.x() - halfWidth,
        centre.y() - halfHeight,
        centre.x() + halfWidth,
        centre.y() + halfHeight);
  }

  /** Whether a box on paper lies in the frame and clear of all labels. */
  boolean isFree(Box box) {
    var padded = new Box(box.minX() - 3, box.minY() + 1, box.maxX() + 3, box.maxY() - 1);
    return view.frame().contains(box) && !taken.meets(padded);
  }

  /** Writes a text next to a point of the paper if there is room, and tells whether there was. */
  public boolean paperLabel(String text, Lettering lettering, Point at, Point side) {
    Box box = boxFor(text, lettering, at, side);
    if (!isFree(box)) {
      return false;
    }
    taken.add(box);
    if (!side.equals(Side.ON)) {
      surface.mask(new Margins(-1, 2, -1, 2).inside(box));
    }
    surface.text(box, text, lettering);
    return true;
  }

  /**
   * Writes a text on a tag that covers what is under it, as near to a point of the paper as fits.
   */
  public void tag(String text, Point at) {
    Box size = boxFor(text, Lettering.STRONG, Point.ORIGIN, Side.ON).grown(8);
    Box frame = view.frame();
    var centre =
        new Point(
            Math.max(frame.minX() + size.maxX(), Math.min(frame.maxX() - size.maxX(), at.x())),
            Math.max(frame.minY() + size.maxY(), Math.min(frame.maxY() - size.maxY(), at.y())));
    Box box = boxFor(text, Lettering.STRONG, centre, Side.ON);
    surface.polygon(box.grown(4).corners(), Style.OPENING);
    surface.text(box, text, Lettering.STRONG);
  }

  /** Writes a text at a radius from the origin, on the far side of it or else the near side. */
  public boolean radialLabel(
      String text, Lettering lettering, double radius, double angle, boolean far) {
    Point out = Point.polar(far ? 1 : -1, angle);
    var side = new Point(clamp(1.5 * out.x()), clamp(-1.5 * out.y()));
    return paperLabel(text, lettering, view.toPaper(Point.polar(radius, angle)), side);
  }

  private static double clamp(double value) {
    return Math.max(-1, Math.min(1, value));
  }
}
