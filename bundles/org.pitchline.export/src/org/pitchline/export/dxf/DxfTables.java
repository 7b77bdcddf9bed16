package org.pitchline.export.dxf;

import java.util.Arrays;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Layer;
import org.pitchline.model.drawing.paper.Style;

/** The tables, blocks and objects that CAD programs require of a DXF file, with our layers. */
final class DxfTables {
  static final long MODEL_SPACE = 0x10;
  private static final long PAPER_SPACE = 0x13;
  private static final long ROOT_DICTIONARY = 0x16;
  private static final long FIRST_FREE = 0x20;
  private static final long RESERVED = 0x100;
  private static final int ANONYMOUS = 1;

  private final DxfGroups dxf;
  private long nextHandle = FIRST_FREE;
  private long table;

  DxfTables(DxfGroups dxf) {
    this.dxf = dxf;
  }

  /** The first handle that the tables of so many sheets leave free. */
  static long firstFreeHandle(int sheets) {
    return RESERVED + sheets;
  }

  static String lineType(Style.Dash dash) {
    return switch (dash) {
      case SOLID -> "Continuous";
      case DASHED -> "DASHED";
      case CHAIN -> "CENTER";
    };
  }

  /** Writes a block, which takes the given handle and the next. */
  static void block(DxfGroups dxf, String name, long record, long handle, Runnable content) {
    dxf.put(0, "BLOCK").handle(5, handle).handle(330, record).put(100, "AcDbEntity").put(8, "0");
    dxf.put(100, "AcDbBlockBegin").put(2, name).put(70, record > RESERVED ? ANONYMOUS : 0);
    dxf.put(10, Point.ORIGIN).put(3, name).put(1, "");
    content.run();
    dxf.put(0, "ENDBLK")
        .handle(5, handle + 1)
        .handle(330, record)
        .put(100, "AcDbEntity")
        .put(8, "0");
    dxf.put(100, "AcDbBlockEnd");
  }

  void writeTables(List<DxfSheet> sheets, Box bounds, List<Long> blockRecords) {
    table("VPORT", 1, () -> viewport(bounds));
    table("LTYPE", 5, this::lineTypes);
    table("LAYER", Layer.values().length + 1, this::layers);
    table("STYLE", 1, this::textStyle);
    table("VIEW", 0, () -> {});
    table("UCS", 0, () -> {});
    table("APPID", 1, () -> entry("APPID", "AcDbRegAppTableRecord", "ACAD"));
    table("DIMSTYLE", sheets.size() + 1, () -> dimensionStyles(sheets));
    table("BLOCK_RECORD", blockRecords.size() + 2, () -> blockRecords(blockRecords));
  }

  void writeSpaces() {
    block(dxf, "*Model_Space", MODEL_SPACE, MODEL_SPACE + 1, () -> {});
    block(dxf, "*Paper_Space", PAPER_SPACE, PAPER_SPACE + 1, () -> {});
  }

  void writeObjects() {
    long groups = ROOT_DICTIONARY + 1;
    dxf.put(0, "DICTIONARY").handle(5, ROOT_DICTIONARY).handle(330, 0).put(100, "AcDbDictionary");
    dxf.put(281, 1).put(3, "ACAD_GROUP").handle(350, groups);
    dxf.put(0, "DICTIONARY").handle(5, groups).handle(330, ROOT_DICTIONARY);
    dxf.put(100, "AcDbDictionary").put(281, 1);
  }

  private void table(String name, int count, Runnable entries) {
    table = nextHandle++;
    dxf.put(0, "TABLE").put(2, name).handle(5, table).handle(330, 0);
    dxf.put(100, "AcDbSymbolTable").put(70, Math.min(count, Short.MAX_VALUE));
    if (name.equals("DIMSTYLE")) {
      dxf.put(100, "AcDbDimStyleTable");
    }
    entries.run();
    dxf.put(0, "ENDTAB");
  }

  private DxfGroups entry(String type, String subclass, String name) {
    return entry(type, subclass, name, nextHandle++).put(70, 0);
  }

  private DxfGroups entry(String type, String subclass, String name, long handle) {
    dxf.put(0, type).handle(type.equals("DIMSTYLE") ? 105 : 5, handle).handle(330, table);
    return dxf.put(100, "AcDbSymbolTableRecord").put(100, subclass).put(2, name);
  }

  /** The file opens with the whole drawing in view. */
  private void viewport(Box bounds) {
    double aspect = 1.5;
    entry("VPORT", "AcDbViewportTableRecord", "*Active")
        .put(10, Point.ORIGIN)
        .put(11, new Point(1, 1))
        .put(12, bounds.centre())
        .put(16, Point.ORIGIN)
        .put(36, 1.0)
        .put(40, Math.max(bounds.height(), bounds.width() / aspect))
        .put(41, aspect);
  }

  private void lineTypes() {
    pattern("ByBlock");
    pattern("ByLayer");
    pattern(lineType(Style.Dash.SOLID));
    pattern(lineType(Style.Dash.DASHED), 3, -1.5);
    pattern(lineType(Style.Dash.CHAIN), 8, -1.5, 1, -1.5);
  }

  private void pattern(String name, double... dashes) {
    entry("LTYPE", "AcDbLinetypeTableRecord", name).put(3, "").put(72, 'A');
    dxf.put(73, dashes.length).put(40, Arrays.stream(dashes).map(Math::abs).sum());
    for (double dash : dashes) {
      dxf.put(49, dash).put(74, 0);
    }
  }

  private void layers() {
    layer("0", 7);
    for (Layer layer : Layer.values()) {
      int colour =
          switch (layer) {
            case OUTLINE, TEXT -> 7;
            case HOLES -> 1;
            case PITCH_LINE -> 6;
            case PINION -> 150;
            case DIMENSIONS -> 94;
            case MARKS -> 30;
            case COUNTERBORES -> 8;
          };
      layer(layer.name(), colour);
    }
  }

  private void layer(String name, int colour) {
    entry("LAYER", "AcDbLayerTableRecord", name).put(62, colour);
    dxf.put(6, lineType(Style.Dash.SOLID)).put(370, -3).handle(390, 0);
  }

  private void textStyle() {
    entry("STYLE", "AcDbTextStyleTableRecord", "Standard").put(40, 0.0).put(41, 1.0).put(50, 0.0);
    dxf.put(71, 0).put(42, 2.5).put(3, "arial.ttf").put(4, "");
  }

  private void dimensionStyles(List<DxfSheet> sheets) {
    dimensionStyle("Standard", 2.5);
    for (DxfSheet sheet : sheets) {
      dimensionStyle(sheet.dimensionStyle(), sheet.textHeight());
    }
  }

  private void dimensionStyle(String name, double textHeight) {
    entry("DIMSTYLE", "AcDbDimStyleTableRecord", name);
    for (DimensionSetting setting : DimensionSetting.values()) {
      setting.writeInStyle(dxf, textHeight);
    }
  }

  private void blockRecords(List<Long> dimensions) {
    entry("BLOCK_RECORD", "AcDbBlockTableRecord", "*Model_Space", MODEL_SPACE);
    entry("BLOCK_RECORD", "AcDbBlockTableRecord", "*Paper_Space", PAPER_SPACE);
    for (int i = 0; i < dimensions.size(); i++) {
      entry("BLOCK_RECORD", "AcDbBlockTableRecord", DxfSurface.blockName(i), dimensions.get(i));
    }
  }
}
