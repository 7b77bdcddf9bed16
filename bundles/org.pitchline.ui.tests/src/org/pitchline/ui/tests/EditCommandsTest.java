package org.pitchline.ui.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_REDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.ui.editor.QuickAssistProcessor;

/** Go to definition, rename, format, comments and quick fixes; each change is one undo step. */
class EditCommandsTest extends WorkbenchCase {
  private static final String RENAME = "org.pitchline.ui.rename";
  private static final String FORMAT = "org.pitchline.ui.format";
  private static final String IMPORTER =
      GANTRY.replace("let ramp = 0.4 s", "import \"ramps.axis\"");

  @Test
  void goToDefinitionOpensTheImport() throws Exception {
    write("ramps.axis", "// shared\nlet ramp = 0.4 s\n");
    open(IMPORTER).caretIn("ramp }");

    command("org.eclipse.ui.edit.text.open.hyperlink");

    assertEquals("ramps.axis", active().part().getTitle());
    assertEquals("ramp", active().selected());
  }

  @Test
  void renameChangesEveryUse() throws Exception {
    EditorDriver editor = open(GANTRY).caretIn("ramp }");
    rename("加速");
    assertOneStep(editor, GANTRY, GANTRY.replace("ramp", "加速"));
  }

  @Test
  void renameReachesAFileThatIsNotOpen() throws Exception {
    Path user = write("user.axis", IMPORTER);
    open(write("ramps.axis", "let ramp = 0.4 s\n")).caretIn("ramp");

    rename("rise");

    assertEquals("let rise = 0.4 s\n", active().text());
    assertEquals(IMPORTER.replace("accel ramp", "accel rise"), open(user).text());
  }

  @Test
  void referencesLeadToAUseInAFileThatIsNotOpen() throws Exception {
    write("user.axis", IMPORTER);
    open(write("ramps.axis", "let ramp = 0.4 s\n")).caretIn("ramp");

    Ui.dialog(
        "References",
        () -> command("org.pitchline.ui.references"),
        dialog -> {
          Table places = Ui.all(dialog, Table.class).get(0);
          assertEquals(2, places.getItemCount());
          assertTrue(places.getItem(1).getText().matches("user.axis:\\d+ .*accel ramp.*"));
          places.setSelection(1);
          Ui.click(dialog, "OK");
        });
    Ui.awaitQueries();

    assertEquals(IMPORTER, active().text());
  }

  @Test
  void renameWillNotTakeAnIllegalName() throws Exception {
    EditorDriver editor = open(GANTRY).caretIn("ramp }");
    Ui.dialog(
        "Rename",
        () -> command(RENAME),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText("2 fast");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
        });
    assertEquals(GANTRY, editor.text());
  }

  @Test
  void formatKeepsComments() throws Exception {
    String untidy = "let   ramp=0.4 s // gentle\n";
    EditorDriver editor = open(untidy);
    command(FORMAT);
    assertTrue(editor.text().matches("let ramp = 0.4 s +// gentle\n"), editor.text());
    assertOneStep(editor, untidy, editor.text());
  }

  @Test
  void formatLeavesBrokenTextAloneAndSaysSo() throws Exception {
    EditorDriver editor = open("linear   axis x {");
    assertFalse(Ui.message("Nothing Changed", () -> command(FORMAT)).isBlank());
    assertEquals("linear   axis x {", editor.text());
  }

  @Test
  void aLineIsCommentedOutAndIn() throws Exception {
    EditorDriver editor = open(GANTRY).caretIn("force 100");
    command("org.pitchline.ui.toggleComment");
    assertOneStep(editor, GANTRY, GANTRY.replace("force 100", "// force 100"));
    editor.caretIn("force 100");
    command("org.pitchline.ui.toggleComment");
    assertEquals(GANTRY, editor.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "300 kg        | 450 kg | rack Kamo.CRA2010A",
        "friction      | fricton | friction 0.01",
        "300 kg        | 300    | mass 300 kg",
        "Kamo.CRA1610A | Kamo.CRA1610A { pieces 224 mm, 5 of 992 mm } | pieces 5 of 992 mm, 224 mm"
      })
  void aProblemOffersItsFix(String right, String wrong, String mended) throws Exception {
    String faulty = GANTRY.replace(right, wrong);
    EditorDriver editor = open(faulty);
    var marker =
        editor.markers().stream().filter(IDE.getMarkerHelpRegistry()::hasResolutions).findFirst();
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker.orElseThrow())[0];

    fix.run(marker.get());

    assertTrue(editor.text().contains(mended), editor.text());
    assertEquals(List.of(), editor.analysed().errors());
    assertOneStep(editor, faulty, editor.text());
  }

  @ParameterizedTest
  @CsvSource({"auto, Pin, rack Kamo.CRA1610A", "Kamo.CRA1610A, pieces, pieces 5 of 992 mm"})
  void aSoundLineOffersItsFixes(String part, String title, String written) throws Exception {
    String before = GANTRY.replace("Kamo.CRA1610A", part);
    EditorDriver editor = open(before);
    var caret = new TextInvocationContext(editor.viewer(), editor.offsetOf("  rack"), 0);
    ICompletionProposal fix =
        Arrays.stream(new QuickAssistProcessor().computeQuickAssistProposals(caret))
            .filter(proposal -> proposal.getDisplayString().contains(title))
            .findFirst()
            .orElseThrow();

    fix.apply(editor.spec().document());

    assertTrue(editor.text().contains(written), editor.text());
    assertOneStep(editor, before, editor.text());
  }

  private static void rename(String name) {
    Ui.dialog(
        "Rename",
        () -> command(RENAME),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText(name);
          Ui.click(dialog, "OK");
        });
    Ui.awaitQueries();
  }

  private static void assertOneStep(EditorDriver editor, String before, String after) {
    assertEquals(after, editor.text());
    command(EDIT_UNDO);
    assertEquals(before, editor.text());
    command(EDIT_REDO);
    assertEquals(after, editor.text());
  }
}
