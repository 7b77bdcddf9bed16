package org.pitchline.ui.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.export.DrawingFormat;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillFormat;
import org.pitchline.export.file.ExportException;
import org.pitchline.export.file.ExportFile;
import org.pitchline.export.report.Report;
import org.pitchline.ui.live.SpecSnapshot;

/** What the Export menu offers. Each is named after its file's extension. */
public enum ExportKind {
  XLSX("Bill of Materials for Excel", "-bill"),
  CSV("Bill of Materials as CSV", "-bill"),
  JSON("Bill of Materials as JSON", "-bill"),
  DXF("Drawing for CAD (DXF)", ""),
  SVG("Drawing as SVG", ""),
  XMI("Layout Model (XMI)", ""),
  HTML("Calculation Report (HTML)", "-report");

  private final String label;
  private final String suffix;

  ExportKind(String label, String suffix) {
    this.label = label;
    this.suffix = suffix;
  }

  public String label() {
    return label;
  }

  /** The name to suggest for the export of a specification. */
  String fileName(Path spec) {
    String stem = spec.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return stem + suffix + '.' + name().toLowerCase(Locale.ROOT);
  }

  /** Refuses wrong input, and a file with nothing to export. A failing design may be exported. */
  void check(SpecSnapshot snapshot) throws Refusal {
    if (snapshot.analysis().hasWrongInput()) {
      String fault = snapshot.wrongInput(Optional.empty()).orElse("");
      throw new Refusal("Mend the input first.\n\n" + fault);
    }
    if (snapshot.analysis().sizings().isEmpty()) {
      throw new Refusal("This file has no axis.");
    }
    if ((this == DXF || this == SVG) && !DrawingFormat.canDraw(snapshot.machine())) {
      throw new Refusal(
          "No axis in this file has a layout. Give one a stroke, and a rack or ring.");
    }
  }

  /** Writes the file whole, or leaves an earlier one untouched. */
  public void write(SpecSnapshot snapshot, Path target) throws Refusal, ExportException {
    check(snapshot);
    ExportFile.write(target, out -> write(snapshot, out));
  }

  private void write(SpecSnapshot snapshot, OutputStream out) throws IOException {
    switch (this) {
      case XLSX, CSV, JSON ->
          BillFormat.valueOf(name()).write(Bill.of(List.of(snapshot.machine())), out);
      case DXF, SVG, XMI -> DrawingFormat.valueOf(name()).write(snapshot.machine(), out);
      default ->
          Report.write(
              snapshot.machine(),
              snapshot.analysis().sizings(),
              snapshot.analysis().source().text(),
              out);
    }
  }
}
