package org.pitchline.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.live.UiThread;

/**
 * Keeps a view's answer to a slow question about the axis at the caret up to date. It works in the
 * background, once typing has paused, and only while the view can be seen.
 *
 * @param <T> the answer
 */
public final class AxisQuery<T> {
  private static final long PAUSE_MS = 250;

  /** Works out the answer, off the UI thread. It may end with a {@link CancellationException}. */
  @FunctionalInterface
  public interface Work<T> {
    T answer(Analysis analysis, String axis, BooleanSupplier cancelled) throws Refusal;
  }

  /** Shows how the question stands, on the UI thread. */
  public interface Listener<T> {
    /** The last answer no longer holds. */
    void outdated();

    void answered(String axis, T answer);

    void refused(String reason);
  }

  private final Display display = Display.getCurrent();
  private final IWorkbenchPartSite site;
  private final Work<T> work;
  private final Listener<T> listener;
  private final IPartListener2 visibility = new Visibility();
  private Optional<Question> question = Optional.empty();
  private boolean visible = true;

  /** Starts to watch whether a view can be seen. The view must {@link #dispose} of it. */
  public AxisQuery(IWorkbenchPartSite site, Work<T> work, Listener<T> listener) {
    this.site = site;
    this.work = work;
    this.listener = listener;
    site.getPage().addPartListener(visibility);
  }

  /** Asks again, if the axis or its analysis is another than the last time. */
  public void follow(EditingContext cursor) {
    Optional<SpecSnapshot> snapshot = cursor.spec().latest();
    if (snapshot.isEmpty() || cursor.sizing().isEmpty()) {
      forget();
      return;
    }
    Analysis analysis = snapshot.get().analysis();
    String axis = cursor.axis().orElseThrow();
    if (question.filter(asked -> asked.analysis == analysis && asked.axis.equals(axis)).isEmpty()) {
      forget();
      question = Optional.of(new Question(cursor, analysis, axis));
      start();
    }
  }

  /** Drops the question, with the work on it. */
  public void forget() {
    question.ifPresent(Job::cancel);
    question = Optional.empty();
    listener.outdated();
  }

  /** Makes edits of the last answer as one step of the editor's undo history. */
  public void apply(List<TextEdit> edits) throws Refusal {
    Question asked =
        question
            .filter(Question::isAnsweredAndCurrent)
            .orElseThrow(() -> new Refusal("The text has changed meanwhile. Try again."));
    ITextEditor editor = asked.cursor.editor();
    DocumentEdits.requireWritable(editor);
    DocumentEdits.apply(asked.cursor.spec().document(), edits);
    forget();
  }

  public void dispose() {
    site.getPage().removePartListener(visibility);
    question.ifPresent(Job::cancel);
    question = Optional.empty();
  }

  private void start() {
    question
        .filter(asked -> visible && !asked.started)
        .ifPresent(
            asked -> {
              asked.started = true;
              asked.schedule(PAUSE_MS);
            });
  }

  private final class Question extends Job {
    private final EditingContext cursor;
    private final Analysis analysis;
    private final String axis;
    private boolean started;
    private boolean answered;

    Question(EditingContext cursor, Analysis analysis, String axis) {
      super("Studying " + axis);
      this.cursor = cursor;
      this.analysis = analysis;
      this.axis = axis;
      setSystem(true);
      setPriority(DECORATE);
    }

    boolean isAnsweredAndCurrent() {
      return answered
          && cursor.spec().upToDate().filter(now -> now.analysis() == analysis).isPresent();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        T answer = work.answer(analysis, axis, monitor::isCanceled);
        deliver(() -> listener.answered(axis, answer));
      } catch (Refusal refusal) {
        deliver(() -> listener.refused(refusal.getMessage()));
      } catch (CancellationException outdated) {
        return Status.CANCEL_STATUS;
      }
      return Status.OK_STATUS;
    }

    private void deliver(Runnable news) {
      UiThread.later(
          display,
          () -> {
            if (question.equals(Optional.of(this))) {
              answered = true;
              news.run();
            }
          });
    }
  }

  private final class Visibility implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == site.getPart()) {
        visible = true;
        start();
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      visible &= part.getPart(false) != site.getPart();
    }
  }
}
