package org.pitchline.export.dxf;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Machine;

/**
 * A layout as a DXF file of AutoCAD 2007, the first whose text is UTF-8, in millimetres at 1:1.
 *
 * <p>The header and the blocks come before the entities that they describe, so the layout is drawn
 * twice rather than held in memory: a long rack has millions of points.
 */
public final class Dxf {
  private static final int MILLIMETRES = 4;
  private static final int METRIC = 1;

  private Dxf() {}

  public static void write(Machine machine, Writer out) throws IOException {
    List<DxfSheet> sheets = DxfSheet.of(machine);
    Box bounds =
        sheets.stream()
            .map(DxfSheet::bounds)
            .reduce(Box::union)
            .orElse(Box.around(Point.ORIGIN, 1));
    long firstHandle = DxfTables.firstFreeHandle(sheets.size());
    var blocks = new StringBuilder();
    var rehearsal = new DxfSurface(DxfGroups.discarding(), new DxfGroups(blocks), firstHandle);
    rehearsal.draw(sheets);

    var dxf = new DxfGroups(out);
    var tables = new DxfTables(dxf);
    dxf.section("HEADER", () -> header(dxf, sheets, bounds, rehearsal.nextHandle()));
    dxf.section("CLASSES", () -> {});
    dxf.section("TABLES", () -> tables.writeTables(sheets, bounds, rehearsal.blockRecords()));
    dxf.put(0, "SECTION").put(2, "BLOCKS");
    tables.writeSpaces();
    out.append(blocks);
    dxf.put(0, "ENDSEC");
    dxf.section(
        "ENTITIES", () -> new DxfSurface(dxf, DxfGroups.discarding(), firstHandle).draw(sheets));
    dxf.section("OBJECTS", tables::writeObjects);
    dxf.put(0, "EOF");
  }

  /** Returns where the origin of each axis that has a drawing lies in the file. */
  public static Map<Axis, Point> origins(Machine machine) {
    return DxfSheet.of(machine).stream()
        .collect(Collectors.toMap(DxfSheet::axis, DxfSheet::origin));
  }

  private static void header(DxfGroups dxf, List<DxfSheet> sheets, Box bounds, long nextHandle) {
    dxf.put(9, "$ACADVER").put(1, "AC1021");
    dxf.put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
    dxf.put(9, "$EXTMIN").put(10, new Point(bounds.minX(), bounds.minY())).put(30, 0.0);
    dxf.put(9, "$EXTMAX").put(10, new Point(bounds.maxX(), bounds.maxY())).put(30, 0.0);
    dxf.put(9, "$INSUNITS").put(70, MILLIMETRES);
    dxf.put(9, "$MEASUREMENT").put(70, METRIC);
    // Some programs draw dimensions anew, from the header and not from their styles.
    for (DimensionSetting setting : DimensionSetting.values()) {
      sheets.stream()
          .findFirst()
          .ifPresent(first -> setting.writeInHeader(dxf, first.textHeight()));
    }
    dxf.put(9, "$HANDSEED").handle(5, nextHandle);
  }
}
