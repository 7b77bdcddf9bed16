package org.pitchline.export.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.sheet.DrawingSheet;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Machine;

/** Sheets of drawings as SVG, one below the other. */
public final class Svg {
  private static final double FILE_WIDTH = 1100;

  private Svg() {}

  /** Writes a file with the drawing of each axis that has one. */
  public static void write(Machine machine, Appendable out) {
    var svg = new Markup(out).raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    draw(svg, machine.getName(), machine.getAxes(), FILE_WIDTH, "clip");
  }

  /** Writes one {@code svg} element with the drawings of some axes. */
  public static void draw(
      Markup svg, String title, List<Axis> axes, double width, String idPrefix) {
    var surface = new SvgSurface(svg, idPrefix);
    List<DrawingSheet> sheets = new ArrayList<>();
    double bottom = 0;
    for (Axis axis : axes) {
      Optional<Drawing> drawing = Drawing.of(axis);
      if (drawing.isPresent()) {
        double top = sheets.isEmpty() ? 0 : bottom + Lettering.LINE;
        bottom = top + DrawingSheet.heightFor(axis, drawing.get(), surface, width);
        sheets.add(new DrawingSheet(axis, drawing.get(), surface, new Box(0, top, width, bottom)));
      }
    }
    picture(svg, title, width, bottom, () -> sheets.forEach(sheet -> sheet.draw(surface)));
  }

  /** Writes an {@code svg} element of white paper around what the body draws. */
  public static void picture(Markup svg, String title, double width, double height, Runnable body) {
    String across = SvgSurface.number(width);
    String down = SvgSurface.number(height);
    svg.within(
        "svg",
        () -> {
          svg.element("title", title).raw("\n");
          svg.empty("rect", "width", across, "height", down, "fill", SvgSurface.colour(Ink.PAPER));
          body.run();
        },
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        across,
        "height",
        down,
        "viewBox",
        "0 0 " + across + " " + down,
        "role",
        "img",
        "font-family",
        "Helvetica, Arial, 'Liberation Sans', sans-serif",
        "font-size",
        Integer.toString(Lettering.SIZE),
        "stroke-linejoin",
        "round");
  }
}
