package org.pitchline.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.ui.exports.ExportKind;
import org.pitchline.ui.exports.ExportMenu;

/** The Export menu writes what the editor shows, and says how it went. */
class ExportTest extends WorkbenchCase {
  @ParameterizedTest
  @CsvSource({
    "XLSX, xl/workbook.xml",
    "CSV, CRA2010A",
    "JSON, CRA2010A",
    "DXF, CRA2010A",
    "STEP, B_SPLINE_CURVE",
    "PLAIN_STEP, CRA2010A",
    "SVG, CRA2010A",
    "XMI, CRA2010A",
    "HTML, CRA2010A"
  })
  void eachExportIsOfTheUnsavedText(ExportKind export, String content) throws Exception {
    EditorDriver editor = open(GANTRY).type("CRA1610A", "CRA2010A");
    Path target = folder.resolve("out");

    String said = export("Exported", editor, export, target);

    assertTrue(said.contains(target.toString()), said);
    assertTrue(Files.readString(target, ISO_8859_1).contains(content));
  }

  @Test
  void solidsComeWithWhatTheyLeaveOut() throws Exception {
    EditorDriver editor = open(GANTRY.replace("Kamo.CRA1610A", "RAS.CRA1610A"));
    String said = export("Exported", editor, ExportKind.STEP, folder.resolve("gantry.step"));
    assertTrue(said.contains("x: The pinion's discs, hub and bore are left out"), said);
  }

  @Test
  void aFailingDesignIsExportedWithAWarning() throws Exception {
    EditorDriver editor = open(GANTRY.replace("300 kg", "450 kg"));
    String said = export("Exported", editor, ExportKind.CSV, folder.resolve("bill.csv"));
    assertTrue(said.contains("fails its checks (x)"), said);
  }

  @Test
  void wrongInputIsRefusedBeforeAFileIsAskedFor() throws Exception {
    open(GANTRY.replace("300 kg", "300"));
    String said =
        Ui.message(
            "Not Exported", () -> ExportMenu.ask(page().getWorkbenchWindow(), ExportKind.HTML));
    assertTrue(said.contains("Line 6"), said);
  }

  @Test
  void aFailedExportSaysWhyAndHarmsNothing() throws Exception {
    EditorDriver editor = open(GANTRY);
    Path inTheWay = write("not a folder", "kept");
    String said = export("Not Exported", editor, ExportKind.CSV, inTheWay.resolve("bill.csv"));
    assertTrue(said.contains("bill.csv"), said);
    assertEquals("kept", Files.readString(inTheWay));
  }

  private static String export(
      String outcome, EditorDriver editor, ExportKind export, Path target) {
    var shell = editor.part().getSite().getShell();
    return Ui.message(
        outcome,
        () -> ExportMenu.start(shell, export, editor.spec().latest().orElseThrow(), target));
  }
}
