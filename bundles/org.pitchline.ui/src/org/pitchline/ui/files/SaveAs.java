package org.pitchline.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.export.file.ExportException;
import org.pitchline.export.file.ExportFile;
import org.pitchline.files.text.TextEncoding;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/** Writes an editor's text to another file, and carries on in that one. */
public final class SaveAs {
  private SaveAs() {}

  /** Saves in the file's own encoding, or in UTF-8 if that lacks a character of the text. */
  public static void save(ITextEditor editor, Path target) throws CoreException {
    Optional<Path> source = LinkedFiles.pathOf(editor.getEditorInput());
    if (source.equals(Optional.of(target))) {
      editor.doSave(null);
      return;
    }
    IWorkbenchPage page = editor.getSite().getPage();
    IEditorPart replaced = page.findEditor(new FileEditorInput(LinkedFiles.of(target)));
    if (replaced != null) {
      throw new CoreException(Status.error(target + " is open in another tab. Close it first."));
    }
    String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    try {
      byte[] bytes = encodingFor(source, text).encode(text);
      ExportFile.write(target, out -> out.write(bytes));
    } catch (TextException | ExportException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    FileOpener.open(page, target).selectAndReveal(selection.getOffset(), selection.getLength());
    page.closeEditor(editor, false);
  }

  private static TextEncoding encodingFor(Optional<Path> source, String text) {
    try {
      TextEncoding own =
          source.isPresent() ? TextFiles.read(source.get()).encoding() : TextEncoding.UTF_8;
      return own.firstUnencodable(text) < 0 ? own : TextEncoding.UTF_8;
    } catch (TextException goneOrDamaged) {
      return TextEncoding.UTF_8;
    }
  }
}
