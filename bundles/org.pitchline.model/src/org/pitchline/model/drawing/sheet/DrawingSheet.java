package org.pitchline.model.drawing.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.DetailView;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.TextMeasure;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.layout.Axis;

/**
 * A drawing set out on a piece of paper: the heading, the overall view, and as many details as
 * there is room for. A long rack is a hairline when it is fitted, so the details carry the teeth.
 */
public final class DrawingSheet {
  private static final double GUTTER = 8;
  private static final double LEAST_PANEL = 170;
  private static final double MOST_PANEL = 330;
  private static final double USUAL_PANEL = 230;
  private static final double SHARE_OF_PANELS = 0.36;

  private final Drawing drawing;
  private final TitleBlock heading;
  private final Box extent;
  private final Box body;
  private final Plan plan;

  /** One way to divide the paper under the heading. */
  private record Plan(View overall, List<DetailPanel> panels) {}

  /** Sets out a drawing of an axis to fill a part of the paper. */
  public DrawingSheet(Axis axis, Drawing drawing, TextMeasure measure, Box paper) {
    this.drawing = drawing;
    this.heading =
        new TitleBlock(
            axis, drawing.key(), measure, new Point(paper.minX(), paper.minY()), paper.width());
    this.body =
        new Box(
            paper.minX(), heading.bottom(), paper.maxX(), Math.max(heading.bottom(), paper.maxY()));
    this.extent = drawing.extent();
    this.plan = choosePlan(drawing.details());
  }

  /** Returns how tall a paper of this width should be for a drawing. */
  public static double heightFor(Axis axis, Drawing drawing, TextMeasure measure, double width) {
    double heading = new TitleBlock(axis, drawing.key(), measure, Point.ORIGIN, width).bottom();
    double overall = overallHeight(drawing.extent(), drawing.margins(), width);
    return Math.ceil(heading + Math.min(overall + USUAL_PANEL + GUTTER, 0.66 * width));
  }

  /** Returns the millimetres that the drawing covers. */
  public Box extent() {
    return extent;
  }

  /** Returns the paper under the heading. */
  public Box body() {
    return body;
  }

  /** Returns the overall view that shows the whole drawing. */
  public View fitted() {
    return plan.overall();
  }

  /** Returns an overall view in its frame: it takes the details' room once it shows as much. */
  public View framed(View overall) {
    return overall.framed(panels(overall).isEmpty() ? body : fitted().frame());
  }

  /** Returns the details to show beside an overall view. */
  public List<DetailPanel> panels(View overall) {
    boolean useful = plan.panels().stream().anyMatch(panel -> panel.addsTo(overall));
    return useful ? plan.panels() : List.of();
  }

  /** Draws the whole sheet with the overall view fitted. */
  public void draw(Surface surface) {
    surface.clipped(fitted().frame(), () -> drawing.drawShapes(new Pen(surface, fitted())));
    drawNotes(surface, fitted());
  }

  /** Draws all but the shapes of the overall view and their lines. */
  public void drawNotes(Surface surface, View overall) {
    heading.draw(surface);
    List<DetailPanel> panels = panels(overall);
    surface.clipped(
        overall.frame(),
        () -> {
          var pen = new Pen(surface, overall);
          drawing.annotate(pen);
          panels.forEach(panel -> panel.markIn(pen));
        });
    panels.forEach(panel -> panel.draw(surface, drawing));
  }

  /** Puts the details below or beside, whichever leaves the overall view larger. */
  private Plan choosePlan(List<DetailView> details) {
    var alone = new Plan(View.fit(extent, body, drawing.margins()), List.of());
    return Stream.of(below(details), beside(details))
        .filter(each -> each.panels().stream().anyMatch(panel -> panel.addsTo(each.overall())))
        .filter(each -> each.overall().scale() >= 0.45 * alone.overall().scale())
        .max(Comparator.comparingDouble(each -> each.overall().scale()))
        .orElse(alone);
  }

  private Plan below(List<DetailView> details) {
    double needed = overallHeight(extent, drawing.margins(), body.width());
    double spare = body.height() - needed;
    int columns = Math.min(details.size(), (int) (body.width() / LEAST_PANEL));
    boolean narrow = details.size() > 1 && body.width() < details.size() * MOST_PANEL;
    int rows = narrow && spare > 2 * USUAL_PANEL ? 2 : 1;
    double least = Math.min(USUAL_PANEL, Math.max(LEAST_PANEL, SHARE_OF_PANELS * body.height()));
    double top = body.maxY() - Math.min(rows * MOST_PANEL, spare >= LEAST_PANEL ? spare : least);
    var strip = new Box(body.minX() + GUTTER, top, body.maxX(), body.maxY());
    List<Box> cells = new ArrayList<>();
    if (rows == 2 && columns > 0) {
      List<Box> halves = cut(strip, 2, false);
      cells.add(halves.get(0));
      cells.addAll(cut(halves.get(1), Math.min(columns, details.size() - 1), true));
    } else {
      cells.addAll(cut(strip, columns, true));
    }
    return plan(new Box(body.minX(), body.minY(), body.maxX(), top), details, cells);
  }

  private Plan beside(List<DetailView> details) {
    double width = Math.max(LEAST_PANEL, Math.min(MOST_PANEL, SHARE_OF_PANELS * body.width()));
    int rows = Math.min(details.size(), (int) (body.height() / LEAST_PANEL));
    double bottom = Math.min(body.maxY(), body.minY() + rows * MOST_PANEL);
    var strip = new Box(body.maxX() - width, body.minY(), body.maxX(), bottom);
    var rest = new Box(body.minX(), body.minY(), strip.minX(), body.maxY());
    return plan(rest, details, cut(strip, rows, false));
  }

  private Plan plan(Box overall, List<DetailView> details, List<Box> cells) {
    List<DetailPanel> panels = new ArrayList<>();
    Box room = drawing.margins().inside(overall);
    for (int i = 0; i < cells.size() && room.width() > 0 && room.height() > 0; i++) {
      Box frame = new Margins(0, 0, GUTTER, GUTTER).inside(cells.get(i));
      panels.add(new DetailPanel(String.valueOf((char) ('A' + i)), details.get(i), frame));
    }
    return new Plan(View.fit(extent, overall, drawing.margins()), panels);
  }

  private static List<Box> cut(Box strip, int count, boolean sideBySide) {
    List<Box> cells = new ArrayList<>();
    double width = sideBySide ? strip.width() / count : strip.width();
    double height = sideBySide ? strip.height() : strip.height() / count;
    for (int i = 0; i < count; i++) {
      double x = strip.minX() + (sideBySide ? i * width : 0);
      double y = strip.minY() + (sideBySide ? 0 : i * height);
      cells.add(new Box(x, y, x + width, y + height));
    }
    return cells;
  }

  /** The height that the overall view needs to fill a width. */
  private static double overallHeight(Box extent, Margins margins, double width) {
    double scale = (width - margins.left() - margins.right()) / extent.width();
    return extent.height() * scale + margins.top() + margins.bottom() + GUTTER;
  }
}
