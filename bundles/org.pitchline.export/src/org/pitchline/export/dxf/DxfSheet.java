package org.pitchline.export.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.KeyEntry;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.drawing.sheet.TitleBlock;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Machine;

/**
 * The overall view of one axis in a DXF file. The shapes are at 1:1; only the size of the text
 * depends on the size of the drawing.
 *
 * @param origin where the origin of the axis's frame lies in the file
 * @param view from the axis's frame to a paper on which the text has its usual size
 */
record DxfSheet(
    Axis axis,
    Drawing drawing,
    TitleBlock heading,
    View view,
    Point origin,
    Box paper,
    String dimensionStyle) {
  private static final double USUAL_PIXELS = 1200;
  private static final double FINEST = 0.15;
  private static final double COARSEST = 4;
  private static final double HEADING_WIDTH = 900;
  private static final double SPARE = 60;
  private static final double GRID = 100;

  /** Lays out the axes that have a drawing: the first at the origin, and each next one below. */
  static List<DxfSheet> of(Machine machine) {
    List<DxfSheet> sheets = new ArrayList<>();
    for (Axis axis : machine.getAxes()) {
      Optional<Drawing> drawing = Drawing.of(axis);
      if (drawing.isPresent()) {
        DxfSheet sheet = at(axis, drawing.get(), 0, sheets.size());
        if (!sheets.isEmpty()) {
          double free = sheets.get(sheets.size() - 1).bounds().minY() - sheet.bounds().maxY();
          sheet = at(axis, drawing.get(), Math.floor(free / GRID) * GRID, sheets.size());
        }
        sheets.add(sheet);
      }
    }
    return sheets;
  }

  private static DxfSheet at(Axis axis, Drawing drawing, double y, int index) {
    Box extent = drawing.extent().union(Box.around(Point.ORIGIN, 0));
    double size = Math.max(extent.width(), extent.height());
    double scale = 1 / Math.max(FINEST, Math.min(COARSEST, size / USUAL_PIXELS));
    Box content = drawing.margins().outside(new View(extent, scale, Point.ORIGIN).toPaper(extent));
    List<KeyEntry> key = new ArrayList<>(drawing.key());
    key.add(new KeyEntry("Origin", "0, " + Decimals.length(y)));
    double tall =
        new TitleBlock(axis, key, DxfSurface::widthOf, Point.ORIGIN, HEADING_WIDTH).bottom();
    var corner = new Point(content.minX(), content.minY() - tall);
    var heading = new TitleBlock(axis, key, DxfSurface::widthOf, corner, HEADING_WIDTH);
    Box paper =
        content.union(Box.around(List.of(corner, corner.plus(HEADING_WIDTH, 0)))).grown(SPARE);
    var view = new View(paper, scale, Point.ORIGIN);
    return new DxfSheet(
        axis, drawing, heading, view, new Point(0, y), paper, "Pitchline" + (index + 1));
  }

  /** Returns the height of a capital letter in millimetres. */
  double textHeight() {
    return DxfSurface.TEXT_HEIGHT / view.scale();
  }

  /** Returns the millimetres that it takes up in the file. */
  Box bounds() {
    return Box.around(paper.corners().stream().map(this::inFile).toList());
  }

  /** Returns where a point of the paper lies in the file. */
  Point inFile(Point onPaper) {
    return view.toMillimetres(onPaper).plus(origin);
  }

  void draw(Surface surface) {
    heading.draw(surface);
    var pen = new Pen(surface, view);
    drawing.drawShapes(pen);
    drawing.annotate(pen);
  }
}
