package org.pitchline.ui.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_REDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.result.Plot;
import org.pitchline.ui.bill.BillView;
import org.pitchline.ui.catalogue.CatalogueView;
import org.pitchline.ui.plots.PlotsView;
import org.pitchline.ui.results.ResultsView;

/** Results, Plots, Bill and Catalogue follow the caret and the text. */
class ViewsTest extends WorkbenchCase {
  @Test
  void resultsFollowTheCaretAndTheText() throws Exception {
    EditorDriver editor = open(GANTRY + TABLE);
    Table results = table(view(ResultsView.ID));
    Ui.awaitContains("Peak force|1319 N|≤ 1700 N|78 %", () -> Ui.rows(results));

    editor.caretIn("inertia");
    Ui.awaitContains("≤ 360 Nm", () -> Ui.rows(results));

    editor.type("300 kg", "450 kg").caretIn("friction");
    Ui.awaitContains("Peak force|1904 N|≤ 1700 N|112 %", () -> Ui.rows(results));
    assertEquals("x: fail", results.getColumn(0).getText());
  }

  @Test
  void aResultShowsItsWorkingAndAssumptions() throws Exception {
    EditorDriver editor = open(GANTRY);
    Control view = view(ResultsView.ID);

    choose(table(view), "Peak force", SWT.Selection);
    String details = Ui.all(view, StyledText.class).get(0).getText();
    assertTrue(details.contains("1319 N") && details.contains("load_factor 1.5"), details);

    editor.type("300 kg", "450 kg");
    Ui.awaitContains("Peak force = 1904 N", Ui.all(view, StyledText.class).get(0)::getText);
  }

  @Test
  void wrongInputShowsItsCauseAndTheLastFiguresWithoutTheirVerdict() throws Exception {
    EditorDriver editor = open(GANTRY);
    Control view = view(ResultsView.ID);
    editor.type("300 kg", "300");
    Ui.awaitContains("Line 6: ", () -> Ui.labels(view));
    assertEquals("x: out of date", table(view).getColumn(0).getText());
    assertTrue(Ui.rows(table(view)).contains("1319 N"));
    assertTrue(Arrays.stream(table(view).getItems()).allMatch(row -> row.getImage() == null));
    PlotsView plots = view(PlotsView.ID, PlotsView.class);
    Ui.awaitEquals(List.of(Plot.Subject.SPEED, Plot.Subject.LOAD), () -> subjects(plots));
    assertTrue(Ui.labels(view(PlotsView.ID)).contains("Out of date. Line 6: "));

    editor.type("mass 300", "mass 450 kg");
    assertEquals("x: fail", table(view).getColumn(0).getText());
  }

  @Test
  void anAxisThatWasNeverSizedShowsOnlyTheCause() throws Exception {
    open(GANTRY.replace("300 kg", "300"));
    Control view = view(ResultsView.ID);
    Ui.awaitContains("Line 6: ", () -> Ui.labels(view));
    assertFalse(table(view).isVisible());
  }

  @ParameterizedTest
  @ValueSource(strings = {ResultsView.ID, BillView.ID})
  void noCellIsCutOff(String id) throws Exception {
    open(GANTRY.replace("rack ", "gearbox { ratio 10 }  motor Mitsubishi.HG-KR73  rack "));
    Table table = table(view(id));
    Ui.flush();
    GC gc = new GC(table);
    try {
      assertTrue(table.getItemCount() > 0);
      for (TableItem row : table.getItems()) {
        for (int column = 0; column < table.getColumnCount(); column++) {
          String cell = row.getText(column);
          assertTrue(gc.stringExtent(cell).x < table.getColumn(column).getWidth(), cell);
        }
      }
    } finally {
      gc.dispose();
    }
  }

  @Test
  void plotsShowTheCycleAndThenTheMotor() throws Exception {
    EditorDriver editor = open(GANTRY);
    PlotsView view = view(PlotsView.ID, PlotsView.class);
    Ui.awaitEquals(List.of(Plot.Subject.SPEED, Plot.Subject.LOAD), () -> subjects(view));

    editor.type("rack ", "gearbox { ratio 10 }  motor Mitsubishi.HG-KR73  rack ");

    Ui.awaitEquals(List.of(Plot.Subject.values()), () -> subjects(view));
    view(PlotsView.ID).update();
    double topSpeed =
        view.plots().get(0).curves().get(0).points().stream()
            .mapToDouble(Plot.Point::y)
            .max()
            .orElseThrow();
    assertEquals(1, topSpeed, 1e-6);
  }

  @Test
  void theBillFollowsTheStrokeAndWarnsOfAFailingDesign() throws Exception {
    EditorDriver editor = open(GANTRY);
    Control view = view(BillView.ID);
    assertEquals("5", quantity(table(view), "L992"));
    assertFalse(Ui.labels(view).contains("Do not order"));

    editor.type("5000 mm", "7000 mm").type("300 kg", "450 kg");

    assertEquals("7", quantity(table(view), "L992"));
    Ui.awaitContains("Do not order", () -> Ui.labels(view));
  }

  @Test
  void theCatalogueFindsAPartAndPutsItIntoTheAxis() throws Exception {
    EditorDriver editor = open(GANTRY);
    Control view = view(CatalogueView.ID);
    Ui.all(view, Text.class).get(0).setText("cra2010a");

    choose(table(view), "Kamo.CRA2010A", SWT.Selection);
    Ui.click(view, "Use in x");
    Ui.awaitQueries();

    String changed = GANTRY.replace("CRA1610A", "CRA2010A");
    assertEquals(changed, editor.text());
    page().activate(editor.part());
    command(EDIT_UNDO);
    assertEquals(GANTRY, editor.text());
    command(EDIT_REDO);
    assertEquals(changed, editor.text());
  }

  @Test
  void theCatalogueWillNotPutARingIntoALinearAxis() throws Exception {
    EditorDriver editor = open(GANTRY);
    Control view = view(CatalogueView.ID);
    Ui.all(view, Text.class).get(0).setText("RGF2510A-C30");

    choose(table(view), "Kamo.RGF2510A-C30", SWT.DefaultSelection);
    Ui.awaitQueries();

    assertEquals(GANTRY, editor.text());
    Ui.awaitContains("ring", () -> Ui.labels(view));
  }

  private static Table table(Control view) {
    return Ui.all(view, Table.class).get(0);
  }

  private static List<Plot.Subject> subjects(PlotsView view) {
    return view.plots().stream().map(Plot::subject).toList();
  }

  private static String quantity(Table bill, String code) {
    return Ui.rows(bill)
        .lines()
        .filter(row -> row.contains(code))
        .findFirst()
        .orElseThrow()
        .split("\\|")[1];
  }

  private static void choose(Table table, String firstCell, int how) {
    int row =
        IntStream.range(0, table.getItemCount())
            .filter(index -> table.getItem(index).getText().equals(firstCell))
            .findFirst()
            .orElseThrow();
    table.setSelection(row);
    Event event = new Event();
    event.item = table.getItem(row);
    table.notifyListeners(how, event);
  }
}
