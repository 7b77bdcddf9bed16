package org.pitchline.ui.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pitchline.ui.traces.ImportTraceHandler;

class ImportTraceTest extends WorkbenchCase {
  /** 500 mm out and back in each 4 s, counted in micrometres. */
  private static String log() {
    var text = new StringBuilder("Time [s];enc\n");
    for (int row = 0; row <= 800; row++) {
      text.append(
          row / 100.0 + ";" + Math.round(250_000 * (1 - Math.cos(Math.PI * row / 200))) + "\n");
    }
    return text.toString();
  }

  @Test
  void theDialogWritesWhatWasPicked() throws Exception {
    Path trace = write("logs/run.csv", log());
    EditorDriver editor = open(GANTRY);

    Ui.dialog(
        "Import run.csv",
        () -> ImportTraceHandler.start(editor.part(), editor.spec(), 0, trace),
        ImportTraceTest::pickOneCycle);

    Ui.awaitContains(
        "duty {\n    trace \"logs/run.csv\" { position \"enc\" { scale 1 um }  to 4 s }\n  }",
        editor::text);
    assertEquals(List.of(), editor.analysed().errors());
    page().activate(editor.part());
    command(EDIT_UNDO);
    assertEquals(GANTRY, editor.text());
  }

  private static void pickOneCycle(Shell dialog) {
    assertTrue(Ui.rows(Ui.all(dialog, Table.class).get(0)).startsWith("0.0|0\n0.01|31\n"));
    Ui.awaitContains("2 'enc'", () -> said(dialog));
    Combo position = Ui.all(dialog, Combo.class).get(1);
    position.select(2);
    position.notifyListeners(SWT.Selection, new Event());
    field(dialog, "The scale of the position").setText("1 kg");
    assertTrue(said(dialog).contains("must be written like 0.1 mm"), said(dialog));
    assertFalse(Ui.button(dialog, "Import").isEnabled());
    field(dialog, "The scale of the position").setText("1 um");
    field(dialog, "The end of the cycle").setText("4 s");
    Ui.awaitContains("The cycle takes 4 s, covers 500 mm", () -> said(dialog));
    Button replace = Ui.button(dialog, "Replace the present steps of x, instead of following them");
    replace.setSelection(true);
    replace.notifyListeners(SWT.Selection, new Event());
    Ui.click(dialog, "Import");
  }

  private static Text field(Shell dialog, String subject) {
    return Ui.all(dialog, Text.class).stream()
        .filter(text -> String.valueOf(text.getToolTipText()).startsWith(subject))
        .findFirst()
        .orElseThrow();
  }

  private static String said(Shell dialog) {
    return Ui.all(dialog, Text.class).stream().map(Text::getText).collect(Collectors.joining("\n"));
  }
}
