package org.pitchline.ui.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.pitchline.ui.compare.CompareView;
import org.pitchline.ui.results.ResultsView;

/** Compare and the headroom each write their answer into the text as one step of its history. */
class DrivesAndHeadroomTest extends WorkbenchCase {
  private static final String AUTO =
      GANTRY.replace("Kamo.CRA1610A", "auto  gearbox auto  motor auto");

  @Test
  void compareSortsItsDrivesAndWritesOne() throws Exception {
    EditorDriver editor = open(AUTO);
    Table drives = Ui.all(view(CompareView.ID), Table.class).get(0);
    Ui.awaitContains("in use", () -> Ui.rows(drives));
    int ratio = column(drives, "Ratio");
    drives.getColumn(ratio).notifyListeners(SWT.Selection, new Event());
    List<Double> ratios =
        Arrays.stream(drives.getItems()).map(row -> Double.valueOf(row.getText(ratio))).toList();
    assertEquals(ratios.stream().sorted().toList(), ratios);

    TableItem other =
        Arrays.stream(drives.getItems())
            .filter(row -> "Use".equals(row.getText()))
            .findFirst()
            .orElseThrow();
    String motor = other.getText(column(drives, "Motor"));
    drives.setSelection(other);
    Event open = new Event();
    open.item = other;
    drives.notifyListeners(SWT.DefaultSelection, open);

    Ui.awaitContains("motor " + motor, editor::text);
    assertFalse(editor.analysed().text().contains("auto"), editor.text());
    assertEquals(List.of(), editor.errors());
    assertOneUndoGives(AUTO, editor);
  }

  /** (1700 N / 1.5 − 100 N) / (2.5 m/s² + 0.01 × g) = 397.73 kg. */
  @Test
  void resultsAppliesTheMostMass() throws Exception {
    EditorDriver editor = open(GANTRY);
    Link headroom = Ui.all(view(ResultsView.ID), Link.class).get(0);
    Ui.awaitContains("mass 300 kg → 397.7 kg", headroom::getText);
    Event click = new Event();
    click.text = "1";
    headroom.notifyListeners(SWT.Selection, click);

    assertEquals(GANTRY.replace("300 kg", "397.7 kg"), editor.text());
    Ui.awaitContains("mass 397.7 kg, at its limit", headroom::getText);
    assertOneUndoGives(GANTRY, editor);
  }

  private static int column(Table table, String title) {
    return Arrays.stream(table.getColumns()).map(TableColumn::getText).toList().indexOf(title);
  }

  private static void assertOneUndoGives(String text, EditorDriver editor) {
    page().activate(editor.part());
    command(EDIT_UNDO);
    assertEquals(text, editor.text());
  }
}
