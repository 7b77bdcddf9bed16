package org.pitchline.export.dxf;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.DimensionLine;
import org.pitchline.model.drawing.paper.Layer;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.TextMeasure;

/**
 * Draws as DXF entities. A dimension is a real one: its lines go into a block of their own, which a
 * DIMENSION entity shows. The handles depend only on the order of drawing.
 */
final class DxfSurface implements Surface {
  /** The height of a capital letter, in pixels. */
  static final double TEXT_HEIGHT = 0.7 * Lettering.SIZE;

  private static final double TOLERANCE_MM = 0.02;
  private static final int ROTATED_WITH_OWN_BLOCK = 32;

  private final DxfGroups entities;
  private final DxfGroups blocks;
  private final List<Long> blockRecords = new ArrayList<>();
  private long nextHandle;
  private DxfSheet sheet;
  private boolean inBlock;
  private Point lastText = Point.ORIGIN;

  DxfSurface(DxfGroups entities, DxfGroups blocks, long firstHandle) {
    this.entities = entities;
    this.blocks = blocks;
    this.nextHandle = firstHandle;
  }

  /** CAD programs often stand in a wider font. */
  static double widthOf(String text, Lettering lettering) {
    return 1.15 * TextMeasure.estimate(text, lettering);
  }

  static String blockName(int index) {
    return "*D" + (index + 1);
  }

  void draw(List<DxfSheet> sheets) {
    for (DxfSheet each : sheets) {
      sheet = each;
      each.draw(this);
    }
  }

  /** The handles of the records of the dimensions' blocks. */
  List<Long> blockRecords() {
    return blockRecords;
  }

  long nextHandle() {
    return nextHandle;
  }

  @Override
  public double tolerance() {
    return TOLERANCE_MM * sheet.view().scale();
  }

  @Override
  public double width(String text, Lettering lettering) {
    return widthOf(text, lettering);
  }

  @Override
  public void clipped(Box frame, Runnable drawing) {
    drawing.run();
  }

  @Override
  public void polygon(List<Point> points, Style style) {
    if (style == Style.ARROW && points.size() == 3) {
      DxfGroups solid = entity("SOLID", style).put(100, "AcDbTrace");
      for (int corner = 0; corner < 4; corner++) {
        solid.put(10 + corner, sheet.inFile(points.get(Math.min(corner, 2))));
      }
    } else {
      vertices(points, style, true);
    }
  }

  @Override
  public void silhouette(List<Point> points, Style style) {
    polygon(points, style);
  }

  @Override
  public void polyline(List<Point> points, Style style) {
    if (points.size() == 2) {
      entity("LINE", style)
          .put(100, "AcDbLine")
          .put(10, sheet.inFile(points.get(0)))
          .put(11, sheet.inFile(points.get(1)));
    } else {
      vertices(points, style, false);
    }
  }

  @Override
  public void circle(Point centre, double radius, Style style) {
    round("CIRCLE", centre, radius, style);
  }

  @Override
  public void arc(Point centre, double radius, double from, double to, Style style) {
    round("ARC", centre, radius, style)
        .put(100, "AcDbArc")
        .put(50, (810 - Math.toDegrees(to)) % 360)
        .put(51, (810 - Math.toDegrees(from)) % 360);
  }

  @Override
  public void text(Box box, String text, Lettering lettering) {
    lastText = sheet.inFile(box.centre());
    entity("TEXT", inBlock ? Layer.DIMENSIONS : Layer.TEXT)
        .put(100, "AcDbText")
        .put(10, sheet.inFile(new Point(box.minX(), box.centre().y() + TEXT_HEIGHT / 2)))
        .put(40, sheet.textHeight())
        // The fonts of CAD programs lack the signs of a verdict; its words say the same.
        .text(1, text.replaceFirst("^[✓✕] ", ""))
        .put(100, "AcDbText");
  }

  @Override
  public void mask(Box box) {
    // Nothing is hidden in a file that is measured from.
  }

  @Override
  public void dimension(DimensionLine dimension, Runnable drawing) {
    String name = blockName(blockRecords.size());
    long record = nextHandle++;
    blockRecords.add(record);
    long begin = nextHandle;
    nextHandle += 2;
    inBlock = true;
    DxfTables.block(blocks, name, record, begin, drawing);
    inBlock = false;
    Point start = sheet.inFile(dimension.start());
    Point end = sheet.inFile(dimension.end());
    // "<>" stands for the measured value, so that the text follows if the drawing is edited.
    String measured = Decimals.length(start.distanceTo(end));
    entity("DIMENSION", Layer.DIMENSIONS)
        .put(100, "AcDbDimension")
        .put(2, name)
        .put(10, end)
        .put(11, lastText)
        .put(70, ROTATED_WITH_OWN_BLOCK)
        .put(42, start.distanceTo(end))
        .text(1, dimension.text().replace(measured, "<>"))
        .put(3, sheet.dimensionStyle())
        .put(100, "AcDbAlignedDimension")
        .put(13, sheet.inFile(dimension.first()))
        .put(14, sheet.inFile(dimension.second()))
        .put(50, Math.toDegrees(Math.atan2(end.y() - start.y(), end.x() - start.x())))
        .put(100, "AcDbRotatedDimension");
  }

  private void vertices(List<Point> points, Style style, boolean closed) {
    DxfGroups line =
        entity("LWPOLYLINE", style)
            .put(100, "AcDbPolyline")
            .put(90, points.size())
            .put(70, closed ? 1 : 0);
    points.forEach(point -> line.put(10, sheet.inFile(point)));
  }

  private DxfGroups round(String type, Point centre, double radius, Style style) {
    return entity(type, style)
        .put(100, "AcDbCircle")
        .put(10, sheet.inFile(centre))
        .put(40, radius / sheet.view().scale());
  }

  private DxfGroups entity(String type, Style style) {
    DxfGroups groups = entity(type, style.layer());
    return style.dash() == Style.Dash.SOLID
        ? groups
        : groups.put(6, DxfTables.lineType(style.dash()));
  }

  private DxfGroups entity(String type, Layer layer) {
    return (inBlock ? blocks : entities)
        .put(0, type)
        .handle(5, nextHandle++)
        .handle(330, inBlock ? blockRecords.get(blockRecords.size() - 1) : DxfTables.MODEL_SPACE)
        .put(100, "AcDbEntity")
        .put(8, layer.name());
  }
}
