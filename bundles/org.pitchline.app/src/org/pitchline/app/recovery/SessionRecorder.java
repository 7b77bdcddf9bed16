package org.pitchline.app.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.app.recovery.SessionWriter.EditorState;
import org.pitchline.ui.files.LinkedFiles;

/**
 * Keeps the record in step with a page's editors. It looks at them twice a second, which catches
 * every way in which text is typed, saved, reverted or closed, and writes only what has changed.
 */
public final class SessionRecorder {
  private static final int PERIOD_MS = 500;

  /** What tells, without reading its text, that an editor has changed. */
  private record Revision(
      ITextEditor editor, Path path, boolean active, boolean unsaved, long stamp) {}

  private final IWorkbenchPage page;
  private final SessionWriter writer;
  private final Display display = Display.getCurrent();
  private final Runnable look = this::look;
  private List<Revision> recorded = List.of();

  private SessionRecorder(IWorkbenchPage page, SessionFile file) {
    this.page = page;
    this.writer = new SessionWriter(file);
  }

  /** Starts to replace what the record holds, so restore that first. */
  public static SessionRecorder start(IWorkbenchPage page, SessionFile file) {
    var recorder = new SessionRecorder(page, file);
    recorder.writeDown(recorder.revisions());
    recorder.look();
    return recorder;
  }

  /** Stops, and removes the record. For when the user has saved or discarded everything. */
  public void finish() {
    display.timerExec(-1, look);
    try {
      writer.erase();
    } catch (IOException e) {
      ILog.get().error("The record of the open files could not be removed", e);
    }
  }

  private void look() {
    // A workbench that closes in an emergency drops its editors, and their text is still wanted.
    if (page.getWorkbenchWindow().getWorkbench().isClosing()) {
      return;
    }
    display.timerExec(PERIOD_MS, look);
    List<Revision> now = revisions();
    if (!now.equals(recorded)) {
      writeDown(now);
    }
  }

  private void writeDown(List<Revision> revisions) {
    recorded = revisions;
    writer.submit(revisions.stream().map(SessionRecorder::state).toList());
  }

  private List<Revision> revisions() {
    var revisions = new ArrayList<Revision>();
    for (IEditorReference reference : page.getEditorReferences()) {
      if (reference.getEditor(false) instanceof ITextEditor editor
          && document(editor) instanceof IDocumentExtension4 stamped) {
        boolean active = editor == page.getActiveEditor();
        long stamp = stamped.getModificationStamp();
        LinkedFiles.pathOf(editor.getEditorInput())
            .map(path -> new Revision(editor, path, active, editor.isDirty(), stamp))
            .ifPresent(revisions::add);
      }
    }
    return revisions;
  }

  private static EditorState state(Revision revision) {
    ITextEditor editor = revision.editor();
    return new EditorState(
        revision.path(),
        revision.active(),
        revision.unsaved() ? Optional.of(document(editor).get()) : Optional.empty(),
        editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
            ? selection.getOffset()
            : 0);
  }

  static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }
}
