package org.pitchline.export.dxf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Decimals;

/** Writes the pairs of group code and value that a DXF file is made of. */
final class DxfGroups {
  private static final int PLACES = 6;

  private final Appendable out;

  DxfGroups(Appendable out) {
    this.out = out;
  }

  /** Returns a writer that keeps nothing. */
  static DxfGroups discarding() {
    return new DxfGroups(Writer.nullWriter());
  }

  DxfGroups put(int code, String value) {
    try {
      out.append(code < 10 ? "  " : code < 100 ? " " : "").append(Integer.toString(code));
      out.append("\r\n").append(value).append("\r\n");
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  DxfGroups put(int code, int value) {
    return put(code, Integer.toString(value));
  }

  DxfGroups put(int code, double value) {
    return put(code, Decimals.format(value, PLACES));
  }

  /** Writes x under a code and y under the code ten higher. */
  DxfGroups put(int code, Point point) {
    return put(code, point.x()).put(code + 10, point.y());
  }

  DxfGroups handle(int code, long handle) {
    return put(code, Long.toHexString(handle).toUpperCase(Locale.ROOT));
  }

  /** Writes a line of text so that nothing in it reads as a control code or as another group. */
  DxfGroups text(int code, String text) {
    return put(
        code,
        text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
            .replace("^", "^ ")
            .replaceAll("%(?=%)|(?<=%)%", "%%%")
            .replaceAll("\\\\(?=[UuMm]\\+)", "\\\\U+005C"));
  }

  void section(String name, Runnable body) {
    put(0, "SECTION").put(2, name);
    body.run();
    put(0, "ENDSEC");
  }
}
