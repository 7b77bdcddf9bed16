package org.pitchline.ui.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;

/**
 * An open specification, analysed again in the background whenever its text, or a file that it
 * uses, changes. A change cancels the analysis that is under way. Listeners are told on the UI
 * thread, and no method waits: see {@link #whenUpToDate} and {@link SpecQuery}.
 */
public final class LiveSpec {
  private static final long LONGEST_PAUSE_MS = 100;

  private record Revision(long number, SpecSnapshot snapshot) {}

  private final IFile file;
  private final Path path;
  private final IDocument document;
  private final ProblemMarkers markers;
  private final Job job = Job.createSystem("Sizing axes", this::analyseAndPublish);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Consumer<SpecSnapshot>> waiting = new ArrayList<>();
  private final AtomicLong changes = new AtomicLong();
  private final IDocumentListener typing = new Typing();
  private final Map<String, SpecSnapshot> lastSized = new HashMap<>();
  private volatile SpecSnapshot analysed;
  private volatile Revision published;
  private volatile long analysisMillis;
  private volatile boolean closed;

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

  /** The snapshot that listeners were last told of, which may be a keystroke behind. */
  public Optional<SpecSnapshot> latest() {
    return Optional.ofNullable(published).map(Revision::snapshot);
  }

  /** The latest snapshot, unless something has changed since. */
  public Optional<SpecSnapshot> upToDate() {
    return Optional.ofNullable(published)
        .filter(revision -> revision.number() == changes.get())
        .map(Revision::snapshot);
  }

  /**
   * Runs an action on the UI thread, once the analysis has caught up with the text: at once if it
   * has, and never if the file is closed first.
   */
  public void whenUpToDate(Consumer<SpecSnapshot> action) {
    upToDate().ifPresentOrElse(action, () -> waiting.add(action));
  }

  /** The last snapshot in which the text parsed and an axis was sized. */
  public Optional<SpecSnapshot> lastSized(String axis) {
    return Optional.ofNullable(lastSized.get(axis));
  }

  /** The last snapshot that was worked out, of which listeners may not know yet. Any thread. */
  public Optional<SpecSnapshot> analysed() {
    return Optional.ofNullable(analysed);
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

  boolean isClosed() {
    return closed;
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
    waiting.clear();
    markers.clear();
  }

  /** The imports and traces that the last analysis read, or tried to. */
  Set<Path> dependencies() {
    return analysed().map(last -> last.analysis().dependencies()).orElse(Set.of());
  }

  /**
   * A quick analysis starts at once. A slow one waits a little, so that a burst of keys does not
   * start one for each, but never so long that the pause is most of the wait.
   */
  void invalidate() {
    changes.incrementAndGet();
    job.cancel();
    job.schedule(Math.min(analysisMillis / 4, LONGEST_PAUSE_MS));
  }

  private void analyseAndPublish(IProgressMonitor monitor) throws CoreException {
    long number = changes.get();
    long start = System.nanoTime();
    Optional<SpecSnapshot> snapshot = analyse(() -> closed || number != changes.get());
    if (snapshot.isEmpty()) {
      return;
    }
    analysisMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    analysed = snapshot.get();
    markers.show(snapshot.get().worstProblems());
    if (closed) {
      markers.clear();
      return;
    }
    Display display = PlatformUI.getWorkbench().getDisplay();
    UiThread.later(display, () -> publish(new Revision(number, snapshot.get())));
  }

  private Optional<SpecSnapshot> analyse(BooleanSupplier outdated) {
    try {
      Analysis analysis = WorkbenchLanguage.analyse(path, document.get(), outdated);
      return Optional.of(SpecSnapshot.of(analysis, outdated));
    } catch (CancellationException newerText) {
      return Optional.empty();
    }
  }

  private void publish(Revision revision) {
    if (closed) {
      return;
    }
    published = revision;
    remember(revision.snapshot());
    listeners.forEach(Runnable::run);
    List<Consumer<SpecSnapshot>> actions = List.copyOf(waiting);
    waiting.clear();
    actions.forEach(this::whenUpToDate);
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
