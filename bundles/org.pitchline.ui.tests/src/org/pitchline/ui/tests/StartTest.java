package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchline.app.StartPerspective;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.export.DrawingFormat;
import org.pitchline.ui.start.Example;
import org.pitchline.ui.start.StartView;
import org.pitchline.ui.wizard.AxisTemplate;
import org.pitchline.ui.wizard.NewAxisWizard;

/** The start page, its examples, and the New Axis wizard. */
class StartTest extends WorkbenchCase {
  @Test
  void theStartPageOpensEachExample() throws Exception {
    assertTrue(Example.all().stream().anyMatch(example -> example.entry().endsWith("gantry.axis")));
    for (Example example : Example.all()) {
      follow(example.title());
      EditorDriver editor = active();
      assertEquals(List.of(), editor.errors(), example.entry());
      assertTrue(editor.spec().path().endsWith(example.entry()));
      page().closeAllEditors(false);
    }
  }

  @Test
  void theStartPageRemembersTheLastFile() throws Exception {
    Path file = write("last one.axis", GANTRY);
    page().closeEditor(open(file).part(), false);
    follow("last one.axis");
    assertEquals(file, active().spec().path());
  }

  @ParameterizedTest
  @EnumSource
  void theWizardWritesASpecThatPassesAndIsDrawn(AxisTemplate template) {
    Ui.dialog("New Axis", () -> wizard(template), this::finishInTheFolder);

    EditorDriver editor = active();
    assertEquals(folder.resolve("rig.axis"), editor.spec().path());
    assertEquals(List.of(), editor.errors(), editor.text());
    assertTrue(editor.text().startsWith("// "));
    assertTrue(DrawingFormat.canDraw(editor.spec().latest().orElseThrow().machine()));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INDEXER")
  void aTemplateHasAWholeDriveThatPasses(AxisTemplate template) throws Exception {
    String text = template.write("rig", question -> question.suggestion());
    EditorDriver editor = open(text);
    assertEquals(List.of(), editor.errors(), editor.text());
    Sizing sizing = editor.spec().latest().orElseThrow().analysis().sizings().get(0);
    assertEquals(Status.PASS, sizing.status());
    assertTrue(
        sizing.part(PartKind.GEARBOX).isPresent() && sizing.part(PartKind.MOTOR).isPresent());
  }

  @Test
  void theWizardUsesTheFiguresTyped() {
    Ui.dialog(
        "New Axis",
        () -> command("org.pitchline.ui.newAxis"),
        dialog -> {
          Text mass = fields(dialog).get(0);
          mass.setText("12,5");
          assertFalse(Ui.button(dialog, "Finish").isEnabled());
          mass.setText("１２.５");
          finishInTheFolder(dialog);
        });
    assertTrue(active().text().contains("mass 12.5 kg"));
  }

  @Test
  void whatIsTypedAfterTabReplacesTheSuggestion() {
    Ui.dialog(
        "New Axis",
        () -> wizard(AxisTemplate.VERTICAL),
        dialog -> {
          Text stroke = fields(dialog).get(1);
          stroke.notifyListeners(SWT.FocusIn, new Event());
          stroke.insert("2400");
          assertEquals("2400", stroke.getText());
        });
  }

  @Test
  void theWizardNeverWritesOverAFile() throws Exception {
    Path file = write("rig.axis", TABLE);
    Ui.dialog(
        "New Axis",
        () -> wizard(AxisTemplate.LINEAR),
        dialog -> {
          chooseTheFolder(dialog);
          assertFalse(Ui.button(dialog, "Finish").isEnabled());
        });
    assertEquals(TABLE, Files.readString(file));
  }

  private static void wizard(AxisTemplate template) {
    NewAxisWizard.open(page().getWorkbenchWindow().getShell(), template);
  }

  private void finishInTheFolder(Shell dialog) {
    chooseTheFolder(dialog);
    Ui.click(dialog, "Finish");
  }

  private void chooseTheFolder(Shell dialog) {
    List<Text> fields = fields(dialog);
    fields.get(fields.size() - 2).setText("rig");
    fields.get(fields.size() - 1).setText(folder.toString());
  }

  private static List<Text> fields(Shell dialog) {
    return Ui.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
  }

  private static void follow(String link) throws Exception {
    awaitPerspective(StartPerspective.ID);
    Ui.all(view(StartView.ID), Link.class).stream()
        .filter(each -> each.getText().equals("<a>" + link + "</a>"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }
}
