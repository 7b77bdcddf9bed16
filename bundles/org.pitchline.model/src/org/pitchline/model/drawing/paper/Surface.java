package org.pitchline.model.drawing.paper;

import java.util.List;
import org.pitchline.core.geometry.Point;

/**
 * A medium to draw on. Points are pixels with y down, and angles run clockwise from straight up.
 */
public interface Surface extends TextMeasure {
  /** Returns by how many pixels a line may stray from the true shape. */
  double tolerance();

  /** Runs some drawing, of which only what lies in the frame is to show. */
  void clipped(Box frame, Runnable drawing);

  /** Draws a closed line, and fills it if the style has a fill. */
  void polygon(List<Point> points, Style style);

  /** Fills a closed line with the colour of its line, for detail that is finer than a line. */
  void silhouette(List<Point> points, Style style);

  /** Draws an open line. */
  void polyline(List<Point> points, Style style);

  /** Draws a circle, and fills it if the style has a fill. */
  void circle(Point centre, double radius, Style style);

  /** Draws less than a full circle, clockwise from one angle to a larger one, in radians. */
  void arc(Point centre, double radius, double from, double to, Style style);

  /** Draws one line of text in a box of its own width and {@link Lettering#LINE} high. */
  void text(Box box, String text, Lettering lettering);

  /** Clears a box of what has been drawn in it, if the medium can, so that a text stands out. */
  void mask(Box box);

  /** Runs the drawing of a dimension's lines and text, for a medium that keeps them together. */
  default void dimension(DimensionLine dimension, Runnable drawing) {
    drawing.run();
  }
}
