package org.pitchline.ui.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.app.FaultNotifier;
import org.pitchline.app.recovery.OpenFile;
import org.pitchline.app.recovery.OpenFile.Draft;
import org.pitchline.app.recovery.SessionFile;
import org.pitchline.app.recovery.SessionRestorer;

/**
 * The record of the open files, and what is made of it. The Linux archive's tests kill for real.
 */
class RecoveryTest extends WorkbenchCase {
  private static final String HEAVIER = GANTRY.replace("300 kg", "450 kg");

  @Test
  void unsavedTextIsRecordedUntilItIsSavedOrDiscarded() throws Exception {
    EditorDriver editor = open(GANTRY).type("300 kg", "450 kg");
    Ui.awaitEquals(List.of(Optional.of(HEAVIER)), RecoveryTest::recordedTexts);
    try (Stream<Path> beside = Files.list(folder)) {
      assertEquals(List.of(editor.spec().path()), beside.toList());
    }

    editor.part().doSave(new NullProgressMonitor());
    Ui.awaitEquals(List.of(Optional.empty()), RecoveryTest::recordedTexts);

    editor.type("450 kg", "300 kg");
    Ui.awaitEquals(List.of(Optional.of(GANTRY)), RecoveryTest::recordedTexts);
    page().closeEditor(editor.part(), false);
    Ui.awaitEquals(false, workbenchRecord()::exists);
  }

  @Test
  void theRecordHoldsAnyText() throws IOException {
    String text = "  龍門\r\n#a=b\\\r\0\uD800 ";
    List<OpenFile> files = List.of(unsaved(folder.resolve("C# 100%.axis"), text));
    SessionFile.in(folder).write(files);
    assertEquals(files, SessionFile.in(folder).read());
  }

  @Test
  void filesComeBackWithTheirTextAndUndoLeadsToTheSavedOne() throws Exception {
    Path rig = write("rig.axis", GANTRY);
    var saved = new OpenFile(write("table.axis", TABLE), false, Optional.empty());

    assertEquals("rig.axis has its unsaved text back.", restore(unsaved(rig, HEAVIER), saved));

    assertEquals(2, page().getEditorReferences().length);
    assertEquals(HEAVIER, active().text());
    assertTrue(active().part().isDirty());
    assertEquals(GANTRY, Files.readString(rig));
    command(EDIT_UNDO);
    assertEquals(GANTRY, active().text());
  }

  @Test
  void aFileThatChangedMeanwhileIsPointedOut() throws Exception {
    Path rig = write("rig.axis", TABLE);
    String said = restore(new OpenFile(rig, true, Optional.of(new Draft(HEAVIER, 0, 1))));
    assertTrue(said.contains("changed on disk"), said);
    assertEquals(TABLE, Files.readString(rig));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTextOfAFileThatIsGoneOrDamagedOpensAsACopy(boolean damaged) throws Exception {
    Path rig = folder.resolve("rig.axis");
    if (damaged) {
      Files.write(rig, new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, (byte) 0xE9});
    }
    String said = restore(unsaved(rig, HEAVIER));
    assertTrue(said.contains("Save As"), said);
    assertEquals(HEAVIER, active().text());
    assertFalse(active().spec().path().startsWith(folder));
  }

  @Test
  void aDamagedRecordIsKeptAndNamed() throws IOException {
    Files.writeString(SessionFile.in(folder).path(), "0.text=mass 450 kg");
    String said = SessionRestorer.restore(page(), SessionFile.in(folder)).remarks().get(0);
    try (Stream<Path> files = Files.list(folder)) {
      Path kept = files.findAny().orElseThrow();
      assertTrue(said.contains(kept.toString()), said);
      assertEquals("0.text=mass 450 kg", Files.readString(kept));
    }
    assertFalse(SessionFile.in(folder).exists());
  }

  @Test
  void anInternalFaultNamesTheLog() {
    var notifier = new FaultNotifier(PlatformUI.getWorkbench());
    var fault = Status.error("Unhandled", new IllegalStateException());
    String said = Ui.message("Internal Fault", () -> notifier.logging(fault, "org.pitchline.ui"));
    assertTrue(said.contains(Platform.getLogFileLocation().toOSString()), said);
  }

  private static OpenFile unsaved(Path file, String text) {
    return new OpenFile(file, true, Optional.of(new Draft(text, 3, file.toFile().lastModified())));
  }

  private String restore(OpenFile... files) throws IOException {
    SessionFile.in(folder).write(List.of(files));
    return String.join("\n", SessionRestorer.restore(page(), SessionFile.in(folder)).remarks());
  }

  private static SessionFile workbenchRecord() {
    return SessionFile.in(Platform.getLocation().toPath().resolve(".metadata"));
  }

  private static List<Optional<String>> recordedTexts() {
    try {
      return workbenchRecord().read().stream().map(file -> file.draft().map(Draft::text)).toList();
    } catch (IOException e) {
      return fail(e);
    }
  }
}
