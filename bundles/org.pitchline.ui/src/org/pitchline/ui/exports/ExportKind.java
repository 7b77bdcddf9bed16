package org.pitchline.ui.exports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.export.DrawingFormat;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillFormat;
import org.pitchline.export.file.ExportException;
import org.pitchline.export.file.ExportFile;
import org.pitchline.export.report.Report;
import org.pitchline.export.solid.MachineSolids;
import org.pitchline.export.solid.SolidsException;
import org.pitchline.export.step.StepFile;
import org.pitchline.model.layout.Machine;
import org.pitchline.ui.live.SpecSnapshot;

/** What the Export menu offers. */
public enum ExportKind {
  XLSX("Bill of Materials for Excel", "-bill.xlsx"),
  CSV("Bill of Materials as CSV", "-bill.csv"),
  JSON("Bill of Materials as JSON", "-bill.json"),
  DXF("Drawing for CAD (DXF)", ".dxf"),
  STEP("Solids for CAD (STEP)", ".step"),
  PLAIN_STEP("Solids without Teeth (STEP)", "-plain.step"),
  SVG("Drawing as SVG", ".svg"),
  XMI("Layout Model (XMI)", ".xmi"),
  HTML("Calculation Report (HTML)", "-report.html");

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
    return stem + suffix;
  }

  /**
   * Refuses wrong input, and a file with nothing or too much to export. A failing design may be
   * exported.
   */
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
    solids(snapshot.machine());
  }

  /**
   * Writes the file whole, or leaves an earlier one untouched.
   *
   * @return a sentence for each thing that the file leaves out
   */
  public List<String> write(SpecSnapshot snapshot, Path target) throws Refusal, ExportException {
    check(snapshot);
    Machine machine = snapshot.machine();
    Optional<MachineSolids> solids = solids(machine);
    Analysis analysis = snapshot.analysis();
    ExportFile.Content content =
        switch (this) {
          case XLSX -> out -> BillFormat.XLSX.write(Bill.of(List.of(machine)), out);
          case CSV -> out -> BillFormat.CSV.write(Bill.of(List.of(machine)), out);
          case JSON -> out -> BillFormat.JSON.write(Bill.of(List.of(machine)), out);
          case DXF -> out -> DrawingFormat.DXF.write(machine, out);
          case SVG -> out -> DrawingFormat.SVG.write(machine, out);
          case XMI -> out -> DrawingFormat.XMI.write(machine, out);
          case STEP, PLAIN_STEP -> out -> StepFile.write(solids.orElseThrow(), out);
          case HTML ->
              out -> Report.write(machine, analysis.sizings(), analysis.source().text(), out);
        };
    ExportFile.write(target, content);
    return solids.map(MachineSolids::omissions).orElse(List.of());
  }

  private Optional<MachineSolids> solids(Machine machine) throws Refusal {
    if (this != STEP && this != PLAIN_STEP) {
      return Optional.empty();
    }
    try {
      return Optional.of(new MachineSolids(machine, this == PLAIN_STEP));
    } catch (SolidsException e) {
      throw new Refusal(e.getMessage());
    }
  }
}
