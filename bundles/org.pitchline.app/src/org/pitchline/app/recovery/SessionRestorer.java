package org.pitchline.app.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.IDocumentProviderExtension;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.app.recovery.OpenFile.Draft;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.files.FileOpener;

/** Opens the files of a record again, with their unsaved text. It writes to none of them. */
public final class SessionRestorer {
  /**
   * What came of it.
   *
   * @param reopened how many files are open again
   * @param remarks a sentence for each file that had unsaved text or is missing
   */
  public record Restoration(int reopened, List<String> remarks) {}

  private final IWorkbenchPage page;
  private final List<String> remarks = new ArrayList<>();
  private int reopened;

  private SessionRestorer(IWorkbenchPage page) {
    this.page = page;
  }

  public static Restoration restore(IWorkbenchPage page, SessionFile record) {
    var restorer = new SessionRestorer(page);
    try {
      restorer.reopen(record.read());
    } catch (IOException | CoreException e) {
      ILog.get().info("The open files could not all be restored", e);
      restorer.remarks.add("Not everything could be restored. The record is " + kept(record) + ".");
    }
    return new Restoration(restorer.reopened, List.copyOf(restorer.remarks));
  }

  private static Path kept(SessionFile record) {
    try {
      return record.setAside();
    } catch (IOException readOnly) {
      return record.path();
    }
  }

  private void reopen(List<OpenFile> files) throws IOException, CoreException {
    Optional<ITextEditor> front = Optional.empty();
    for (OpenFile file : files) {
      Optional<ITextEditor> editor = reopen(file);
      reopened += editor.isPresent() ? 1 : 0;
      front = file.active() ? editor : front;
    }
    front.ifPresent(page::activate);
  }

  private Optional<ITextEditor> reopen(OpenFile file) throws IOException, CoreException {
    Optional<ITextEditor> editor = openAsText(file.path());
    if (file.draft().isEmpty()) {
      if (editor.isEmpty()) {
        remarks.add(file.path() + " cannot be opened. It had no unsaved text.");
      }
      return editor;
    }
    if (editor.isEmpty()) {
      return Optional.of(rescue(file.path(), file.draft().get()));
    }
    putBack(editor.get(), file.path(), file.draft().get());
    return editor;
  }

  private Optional<ITextEditor> openAsText(Path path) {
    try {
      ITextEditor editor = FileOpener.open(page, path);
      if (editor.getDocumentProvider() instanceof IDocumentProviderExtension provider
          && !provider.getStatus(editor.getEditorInput()).isOK()) {
        page.closeEditor(editor, false);
        return Optional.empty();
      }
      return Optional.of(editor);
    } catch (CoreException goneOrUnreadable) {
      return Optional.empty();
    }
  }

  /** As one edit, so that Undo leads back to the text on disk. */
  private void putBack(ITextEditor editor, Path path, Draft draft) {
    IDocument document = SessionRecorder.document(editor);
    if (draft.text().equals(document.get())) {
      return;
    }
    document.set(draft.text());
    editor.selectAndReveal(draft.caret(), 0);
    String restored = path.getFileName() + " has its unsaved text back.";
    remarks.add(
        path.toFile().lastModified() == draft.fileTime()
            ? restored
            : restored
                + " The file has changed on disk since: Undo shows it, and Save replaces it.");
  }

  /** The file may be on a drive that is not connected, and its text must not wait for that. */
  private ITextEditor rescue(Path path, Draft draft) throws IOException, CoreException {
    Path folder = Files.createTempDirectory(FileDialogs.stateFolder(), "recovered-");
    Path copy = Files.createFile(folder.resolve(path.getFileName()));
    Files.write(copy, draft.text().getBytes(UTF_8), StandardOpenOption.SYNC);
    remarks.add(
        path + " cannot be opened, so its unsaved text is open as a copy. Keep it with Save As.");
    return FileOpener.open(page, copy);
  }
}
