package org.pitchline.export.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Layer;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.TextMeasure;

/** Draws as SVG elements, finely enough to be enlarged. Each has its layer's name as its class. */
public final class SvgSurface implements Surface {
  private static final double TOLERANCE = 0.02;
  private static final double BASELINE = 12.2;
  private static final int SHORT_TEXT = 4;
  private static final Set<Layer> FINE = Set.of(Layer.OUTLINE, Layer.HOLES, Layer.COUNTERBORES);

  private final Markup svg;
  private final String idPrefix;
  private int clips;

  /** The prefix keeps the ids of several drawings in one page apart. */
  SvgSurface(Markup svg, String idPrefix) {
    this.svg = svg;
    this.idPrefix = idPrefix;
  }

  public static String number(double pixels) {
    return Decimals.format(pixels, 3);
  }

  public static String colour(Ink ink) {
    return "#" + Integer.toHexString(0x1000000 | ink.rgb(false)).substring(1);
  }

  @Override
  public double tolerance() {
    return TOLERANCE;
  }

  @Override
  public double width(String text, Lettering lettering) {
    return TextMeasure.estimate(text, lettering);
  }

  @Override
  public void clipped(Box frame, Runnable drawing) {
    String id = idPrefix + ++clips;
    svg.within("clipPath", () -> svg.empty("polygon", "points", points(frame.corners())), "id", id);
    svg.within("g", drawing, "clip-path", "url(#" + id + ")");
  }

  @Override
  public void polygon(List<Point> points, Style style) {
    shape("polygon", style, true, "points", points(points));
  }

  @Override
  public void silhouette(List<Point> points, Style style) {
    svg.empty("polygon", "points", points(points), "fill", colour(style.line()));
  }

  @Override
  public void polyline(List<Point> points, Style style) {
    shape("polyline", style, false, "points", points(points));
  }

  @Override
  public void circle(Point centre, double radius, Style style) {
    shape(
        "circle",
        style,
        true,
        "cx",
        number(centre.x()),
        "cy",
        number(centre.y()),
        "r",
        number(radius));
  }

  @Override
  public void arc(Point centre, double radius, double from, double to, Style style) {
    // Two halves, because an arc that ends next to its start has no well-defined centre.
    var path = new StringBuilder();
    for (int half = 0; half <= 2; half++) {
      Point out = Point.polar(radius, from + (to - from) * half / 2);
      path.append(half == 0 ? "M" : " A" + number(radius) + "," + number(radius) + " 0 0 1 ");
      path.append(points(List.of(centre.plus(out.x(), -out.y()))));
    }
    shape("path", style, false, "d", path.toString());
  }

  @Override
  public void text(Box box, String text, Lettering lettering) {
    List<String> attributes =
        new ArrayList<>(
            List.of(
                "x",
                number(box.minX()),
                "y",
                number(box.minY() + BASELINE),
                "fill",
                colour(lettering.ink())));
    if (text.length() > SHORT_TEXT) {
      // The reader's font may be wider than the one that the room was reckoned for.
      attributes.addAll(
          List.of("textLength", number(box.width()), "lengthAdjust", "spacingAndGlyphs"));
    }
    if (lettering.bold()) {
      attributes.addAll(List.of("font-weight", "bold"));
    }
    svg.element("text", text, attributes.toArray(String[]::new)).raw("\n");
  }

  @Override
  public void mask(Box box) {
    svg.empty("polygon", "points", points(box.corners()), "fill", colour(Ink.PAPER));
  }

  private void shape(String tag, Style style, boolean closed, String... geometry) {
    List<String> attributes = new ArrayList<>();
    attributes.addAll(List.of("class", style.layer().name().toLowerCase(Locale.ROOT)));
    attributes.addAll(List.of(geometry));
    attributes.addAll(
        List.of("fill", closed ? style.fill().map(SvgSurface::colour).orElse("none") : "none"));
    // Finer than on screen, where a line cannot be under a pixel, so that small teeth stay apart.
    double width = style.width() * (FINE.contains(style.layer()) ? 0.5 : 0.7);
    attributes.addAll(List.of("stroke", colour(style.line()), "stroke-width", number(width)));
    if (style.dash() != Style.Dash.SOLID) {
      attributes.addAll(
          List.of("stroke-dasharray", style.dash() == Style.Dash.DASHED ? "5 3" : "12 3 2 3"));
    }
    svg.empty(tag, attributes.toArray(String[]::new));
  }

  public static String points(List<Point> points) {
    var joined = new StringJoiner(" ");
    points.forEach(point -> joined.add(number(point.x()) + "," + number(point.y())));
    return joined.toString();
  }
}
