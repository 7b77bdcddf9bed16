package org.pitchline.export.dxf;

/**
 * How a DXF file's dimensions look, under AutoCAD's names: text above the line, with a decimal
 * point, three places and no trailing zeros. A size is in text heights.
 */
enum DimensionSetting {
  DIMASZ(41, 0.8, true),
  DIMEXO(42, 0.35, true),
  DIMEXE(44, 0.35, true),
  DIMTAD(77, 1, false),
  DIMZIN(78, 8, false),
  DIMTXT(140, 1, true),
  DIMGAP(147, 0.35, true),
  DIMDEC(271, 3, false),
  DIMDSEP(278, '.', false);

  private final int code;
  private final double value;
  private final boolean size;

  DimensionSetting(int code, double value, boolean size) {
    this.code = code;
    this.value = value;
    this.size = size;
  }

  void writeInStyle(DxfGroups dxf, double textHeight) {
    dxf.put(code, size ? value * textHeight : value);
  }

  void writeInHeader(DxfGroups dxf, double textHeight) {
    dxf.put(9, "$" + name()).put(size ? 40 : 70, size ? value * textHeight : value);
  }
}
