package org.pitchline.ui.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** The specifications that are open in an editor, by their documents. */
public final class OpenSpecs {
  private static final Map<IDocument, LiveSpec> OPEN = new ConcurrentHashMap<>();
  private static final DiskWatch WATCH = new DiskWatch();

  private OpenSpecs() {}

  public static List<LiveSpec> all() {
    return List.copyOf(OPEN.values());
  }

  /** The one that a document holds, if it is one. */
  public static Optional<LiveSpec> of(IDocument document) {
    return Optional.ofNullable(document).map(OPEN::get);
  }

  /** The one that a part edits, if it is an editor of one. */
  public static Optional<LiveSpec> of(IWorkbenchPart part) {
    return part instanceof ITextEditor editor && editor.getDocumentProvider() != null
        ? of(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
        : Optional.empty();
  }

  /** The one that is saved at a path, if it is open. */
  public static Optional<LiveSpec> at(Path path) {
    return OPEN.values().stream().filter(spec -> spec.path().equals(path)).findAny();
  }

  static void open(IFile file, IDocument document) {
    LiveSpec spec = new LiveSpec(file, document);
    OPEN.put(document, spec);
    spec.start();
    WATCH.schedule();
  }

  static void close(IDocument document) {
    LiveSpec spec = OPEN.remove(document);
    if (spec != null) {
      spec.close();
      // Its unsaved text no longer counts.
      invalidateUsersOf(spec.path());
    }
  }

  static void invalidateUsersOf(Path file) {
    OPEN.values().stream()
        .filter(spec -> spec.dependencies().contains(file))
        .forEach(LiveSpec::invalidate);
  }
}
