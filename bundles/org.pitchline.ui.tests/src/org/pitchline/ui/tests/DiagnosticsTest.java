package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.junit.jupiter.api.Test;
import org.pitchline.ui.problems.ProblemsView;

/** Problems appear as the user types, and follow the files that a specification uses. */
class DiagnosticsTest extends WorkbenchCase {
  private static final String IMPORTER =
      GANTRY
          .replace("let ramp", "import \"common/loads.axis\"\nlet ramp")
          .replace("300 kg", "load");

  @Test
  void anOverloadedRackIsUnderlinedWithoutSaving() throws Exception {
    EditorDriver editor = open(GANTRY);
    assertEquals(List.of(), editor.errors());

    editor.type("300 kg", "450 kg");

    MarkerAnnotation underline =
        editor.annotations(MarkerAnnotation.class).stream()
            .filter(annotation -> annotation.getText().contains("1700 N"))
            .findAny()
            .orElseThrow();
    assertTrue(underline.getText().contains("1904 N"), underline.getText());
    assertTrue(underline.getText().contains("CRA2010A"), underline.getText());
    Position place = editor.viewer().getAnnotationModel().getPosition(underline);
    assertTrue(place.includes(editor.offsetOf("CRA1610A")));
    assertEquals(GANTRY, Files.readString(editor.spec().path()));

    assertEquals(List.of(), editor.type("450 kg", "300 kg").errors());
  }

  @Test
  void theProblemsViewLeadsToThePlaceAndToTheFix() throws Exception {
    EditorDriver editor = open(GANTRY.replace("300 kg", "450 kg"));
    StyledText problems = Ui.all(view(ProblemsView.ID), StyledText.class).get(0);
    assertTrue(problems.getText().startsWith("Error line 14: "), problems.getText());

    follow(problems, problems.getText().indexOf("line 14"));
    assertTrue(editor.selected().contains("CRA1610A"), editor.selected());

    follow(problems, problems.getText().lines().findFirst().orElseThrow().length() - 1);
    assertTrue(editor.text().contains("rack Kamo.CRA2010A"), editor.text());
    assertEquals(List.of(), editor.analysed().errors());
  }

  @Test
  void markersGoWithTheEditor() throws Exception {
    EditorDriver editor = open(GANTRY.replace("300 kg", "450 kg"));
    List<IMarker> markers = editor.markers();
    assertFalse(markers.isEmpty());

    page().closeEditor(editor.part(), false);

    assertFalse(markers.stream().anyMatch(IMarker::exists));
  }

  @Test
  void anImportCountsAsItIsInItsEditorUntilThatIsClosedUnsaved() throws Exception {
    Path loads = write("common/loads.axis", "let load = 300 kg\n");
    EditorDriver user = open(IMPORTER);
    EditorDriver imported = open(loads);

    imported.type("300", "450");
    Ui.await("the overload", () -> user.errors().contains("peak_force"));

    page().closeEditor(imported.part(), false);
    Ui.awaitEquals(List.of(), user::errors);
  }

  @Test
  void anImportMayAppearAndChangeOnDisk() throws Exception {
    EditorDriver user = open(IMPORTER);
    Ui.await("the missing import", () -> user.errors().contains("bad_import"));

    write("common/loads.axis", "let load = 300 kg\n");
    Ui.awaitEquals(List.of(), user::errors);

    write("common/loads.axis", "let load = 450.0 kg\n");
    Ui.await("the overload", () -> user.errors().contains("peak_force"));
  }

  @Test
  void aChangedTraceIsReadAgain() throws Exception {
    String heading = "Time [s];LinearVelocity [m/s];LinearAcceleration [m/s^2]\n";
    write("run.csv", heading + "0;0;1\n1;1;0\n2;1;-1\n3;0;0\n");
    EditorDriver editor =
        open(GANTRY.replace("move 2 m { speed 1 m/s  accel ramp }", "trace \"run.csv\""));
    assertEquals(List.of(), editor.errors());

    // 300 kg at 10 m/s² takes 3000 N.
    write("run.csv", heading + "0;0;10\n0.1;1;0\n2;1;-10\n2.1;0;0\n");

    Ui.await("the overload", () -> editor.errors().contains("peak_force"));
  }

  @Test
  void anEditorFollowsItsFileOnDisk() throws Exception {
    EditorDriver editor = open(GANTRY);
    Path file = editor.spec().path();
    var before = Files.getLastModifiedTime(file);

    write("rig.axis", GANTRY.replace("300 kg", "450 kg"));
    Files.setLastModifiedTime(file, FileTime.fromMillis(before.toMillis() + 5000));

    Ui.awaitContains("450 kg", editor::text);
    Ui.await("the overload", () -> editor.errors().contains("peak_force"));
  }

  private static void follow(StyledText text, int link) {
    text.setCaretOffset(link);
    Event enter = new Event();
    enter.character = SWT.CR;
    text.notifyListeners(SWT.KeyDown, enter);
  }
}
