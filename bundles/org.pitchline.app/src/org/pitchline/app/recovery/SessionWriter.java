package org.pitchline.app.recovery;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.pitchline.app.recovery.OpenFile.Draft;

/** Writes the latest state of the editors to the record, away from the UI thread. */
final class SessionWriter extends Job {
  private static final long RETRY_MS = 2000;

  /** An editor as the UI thread saw it, with its text if that is unsaved. */
  record EditorState(Path path, boolean active, Optional<String> text, int caret) {}

  private final SessionFile file;
  private volatile List<EditorState> latest = List.of();
  private Set<Path> drafted = Set.of();
  private boolean failing;

  SessionWriter(SessionFile file) {
    super("Keeping a copy of unsaved text");
    this.file = file;
  }

  void submit(List<EditorState> editors) {
    latest = editors;
    schedule();
  }

  /** Removes the record. A run that is under way or still to come then writes none. */
  synchronized void erase() throws IOException {
    latest = List.of();
    write();
  }

  /** The user is told of the first failure, such as a full disk, and it is tried until it works. */
  @Override
  protected synchronized IStatus run(IProgressMonitor monitor) {
    try {
      write();
      failing = false;
      return Status.OK_STATUS;
    } catch (IOException e) {
      schedule(RETRY_MS);
      boolean told = failing;
      failing = true;
      String message = "No copy of your unsaved text can be kept, so save often. " + e;
      return told ? Status.OK_STATUS : Status.error(message);
    }
  }

  private void write() throws IOException {
    List<OpenFile> files = latest.stream().map(SessionWriter::openFile).toList();
    Set<Path> unsaved =
        files.stream()
            .filter(open -> open.draft().isPresent())
            .map(OpenFile::path)
            .collect(Collectors.toSet());
    drafted.stream().filter(path -> !unsaved.contains(path)).forEach(SessionWriter::force);
    file.write(files);
    drafted = unsaved;
  }

  private static OpenFile openFile(EditorState editor) {
    long fileTime = editor.path().toFile().lastModified();
    return new OpenFile(
        editor.path(),
        editor.active(),
        editor.text().map(text -> new Draft(text, editor.caret(), fileTime)));
  }

  /** A file that was just saved may be in memory only, and its copy is about to go. */
  private static void force(Path saved) {
    try (FileChannel channel = FileChannel.open(saved, StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException goneOrReadOnly) {
      // Then its text was discarded, not saved.
    }
  }
}
