package org.pitchline.ui.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.pitchline.dsl.analysis.AnalyzedAxis;

/**
 * An open specification, analysed again in the background whenever its text, or a file that it
 * uses, changes. Listeners are told on the UI thread.
 */
public final class LiveSpec {
  /** Long enough to pass over the half-typed states of a word, short enough to feel at once. */
  private static final long TYPING_PAUSE_MS = 120;

  private record Revision(long number, SpecSnapshot snapshot) {}

  private final IFile file;
  private final Path path;
  private final IDocument document;
  private final ProblemMarkers markers;
  private final Job job = Job.createSystem("Sizing axes", this::analyseAndPublish);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicLong changes = new AtomicLong();
  private final IDocumentListener typing = new Typing();
  private final Map<String, SpecSnapshot> lastSized = new HashMap<>();
  private volatile Revision analysed;
  private volatile boolean closed;
  private Revision published;

  LiveSpec(IFile file, IDocument document) {
    this.file = file;
    this.path = file.getLocation().toPath();
    this.document = document;
    this.markers = new ProblemMarkers(file);
  }

  public IFile file() {
    return file;
  }

  public Path path() {
    return path;
  }

  /** The text as it is in the editor, saved or not. */
  public IDocument document() {
    return document;
  }

  /** The snapshot of the text as it is now. Waits for the analysis if that is behind. */
  public synchronized SpecSnapshot now() {
    long number = changes.get();
    if (analysed == null || analysed.number() != number) {
      analysed =
          new Revision(number, SpecSnapshot.of(WorkbenchLanguage.analyse(path, document.get())));
    }
    return analysed.snapshot();
  }

  /** The snapshot that listeners were last told of, which may be a keystroke behind. */
  public Optional<SpecSnapshot> latest() {
    return Optional.ofNullable(published).map(Revision::snapshot);
  }

  /** The latest snapshot, unless something has changed since. */
  public Optional<SpecSnapshot> upToDate() {
    return latest().filter(snapshot -> published.number() == changes.get());
  }

  /** The last snapshot in which the text parsed and an axis was sized. */
  public Optional<SpecSnapshot> lastSized(String axis) {
    return Optional.ofNullable(lastSized.get(axis));
  }

  /** The last snapshot that was worked out, of which listeners may not know yet. Any thread. */
  public Optional<SpecSnapshot> analysed() {
    return Optional.ofNullable(analysed).map(Revision::snapshot);
  }

  /** Runs a listener after each analysis. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Whether anything still listens, which after closing would be a leak. */
  public boolean hasListeners() {
    return !listeners.isEmpty();
  }

  void start() {
    document.addDocumentListener(typing);
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  void close() {
    closed = true;
    document.removeDocumentListener(typing);
    job.cancel();
    markers.clear();
  }

  /** The imports and traces that the last analysis read, or tried to. */
  Set<Path> dependencies() {
    return analysed().map(last -> last.analysis().dependencies()).orElse(Set.of());
  }

  void invalidate() {
    changes.incrementAndGet();
    job.cancel();
    job.schedule(TYPING_PAUSE_MS);
  }

  private void analyseAndPublish(IProgressMonitor monitor) throws CoreException {
    Revision revision = new Revision(changes.get(), now());
    if (closed || revision.number() != changes.get()) {
      return;
    }
    markers.show(revision.snapshot().worstProblems());
    if (closed) {
      markers.clear();
      return;
    }
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(() -> publish(revision));
    }
  }

  private void publish(Revision revision) {
    if (closed) {
      return;
    }
    published = revision;
    remember(revision.snapshot());
    listeners.forEach(Runnable::run);
  }

  private void remember(SpecSnapshot snapshot) {
    List<AnalyzedAxis> axes = snapshot.analysis().axes();
    boolean parsed = snapshot.analysis().parsed();
    if (parsed) {
      lastSized
          .keySet()
          .retainAll(axes.stream().map(AnalyzedAxis::name).collect(Collectors.toSet()));
    }
    for (AnalyzedAxis axis : axes) {
      if (axis.sizing().isPresent() && (parsed || !lastSized.containsKey(axis.name()))) {
        lastSized.put(axis.name(), snapshot);
      }
    }
  }

  /** Starts the analysis of this file, and of the open files that import it. */
  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      // Only the new text matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      invalidate();
      OpenSpecs.invalidateUsersOf(path);
    }
  }
}
