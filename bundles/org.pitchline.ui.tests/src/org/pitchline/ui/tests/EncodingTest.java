package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.texteditor.IDocumentProviderExtension;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.SaveAs;

/** Files read alike however they were saved, and are saved as they were. */
class EncodingTest extends WorkbenchCase {
  private static final String CHINESE = "龍門機械手臂的搬運機構與齒條";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF, 龍門",
    "UTF-8, true, CRLF, 龍門",
    "UTF-8, false, CR, 龍門",
    "UTF-16LE, true, CRLF, 龍門",
    "UTF-16BE, true, LF, 龍門",
    "UTF-16LE, false, CRLF, 龍門",
    "UTF-16BE, false, LF, 龍門",
    "Big5, false, CRLF, 龍門機械手臂的搬運機構與齒條",
    "GBK, false, CRLF, 龙门机械手的搬运机构与齿条",
    "Shift_JIS, false, CRLF, ガントリーローダーの搬送軸です",
    "windows-1252, false, CRLF, Portal für Größe 3"
  })
  void savingKeepsEncodingAndLineEnds(String charset, boolean mark, String ends, String name)
      throws Exception {
    String lineEnd = ends.replace("CR", "\r").replace("LF", "\n");
    String text = GANTRY.replace("Test rig", name).replace("\n", lineEnd);
    String prefix = mark ? "\uFEFF" : "";
    Path file = Files.write(folder.resolve("rig.axis"), (prefix + text).getBytes(charset));

    EditorDriver editor = open(file);
    assertEquals(text, editor.text());
    assertEquals(List.of(), editor.errors());
    editor.type("300 kg", "450 kg").part().doSave(new NullProgressMonitor());

    assertTrue(editor.errors().contains("peak_force"));
    assertFalse(editor.part().isDirty());
    byte[] expected = (prefix + text.replace("300 kg", "450 kg")).getBytes(charset);
    assertArrayEquals(expected, Files.readAllBytes(file));
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNeverLost() throws Exception {
    byte[] big5 = GANTRY.replace("Test rig", CHINESE).getBytes("Big5");
    Path file = Files.write(folder.resolve("rig.axis"), big5);
    EditorDriver editor = open(file).type("the work", "한글");
    Runnable save = () -> editor.part().doSave(new NullProgressMonitor());

    Ui.dialog("Save as UTF-8?", save, dialog -> Ui.click(dialog, "Cancel"));
    assertArrayEquals(big5, Files.readAllBytes(file));
    assertTrue(editor.part().isDirty());

    Ui.dialog("Save as UTF-8?", save, dialog -> Ui.click(dialog, "Save as UTF-8"));
    assertEquals(editor.text(), Files.readString(file));
  }

  @Test
  void aDamagedFileNamesTheCauseAndIsNotGarbled() throws Exception {
    byte[] cutOff = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, '/', '/', (byte) 0xE9, (byte) 0xBE};
    Path file = Files.write(folder.resolve("rig.axis"), cutOff);

    ITextEditor editor = FileOpener.open(page(), file);

    var provider = (IDocumentProviderExtension) editor.getDocumentProvider();
    String shown = provider.getStatus(editor.getEditorInput()).getMessage();
    assertTrue(shown.contains("encoding"), shown);
    assertFalse(editor.isDirty());
    assertArrayEquals(cutOff, Files.readAllBytes(file));
  }

  @Test
  void saveAsCarriesOnInTheCopyAndLeavesTheOriginal() throws Exception {
    Charset utf16 = Charset.forName("x-UTF-16LE-BOM");
    Path file = Files.write(folder.resolve("rig.axis"), GANTRY.getBytes(utf16));
    EditorDriver editor = open(file).type("300 kg", "310 kg");
    Path copy = folder.resolve("new rig.axis");

    SaveAs.save(editor.part(), copy);

    assertEquals(copy, active().spec().path());
    assertEquals(1, page().getEditorReferences().length);
    assertArrayEquals(GANTRY.replace("300 kg", "310 kg").getBytes(utf16), Files.readAllBytes(copy));
    assertArrayEquals(GANTRY.getBytes(utf16), Files.readAllBytes(file));
  }

  @Test
  void saveAsWillNotWriteOverAnotherOpenFile() throws Exception {
    Path other = write("other.axis", TABLE);
    open(other);
    EditorDriver editor = open(GANTRY);
    assertThrows(CoreException.class, () -> SaveAs.save(editor.part(), other));
    assertEquals(TABLE, Files.readString(other));
  }
}
