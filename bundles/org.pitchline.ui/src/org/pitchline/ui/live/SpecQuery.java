package org.pitchline.ui.live;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.text.Refusal;

/**
 * A question about an open specification that may size axes or read other files, such as how other
 * parts would do. It is answered in the background, and the answer is used on the UI thread unless
 * the text has changed meanwhile. The family of these jobs is this class.
 *
 * @param <T> the answer
 */
public final class SpecQuery<T> extends Job {
  /** Works out the answer, off the UI thread. */
  @FunctionalInterface
  public interface Work<T> {
    T answer(Analysis analysis) throws Refusal;
  }

  /** Acts on the answer, on the UI thread. */
  @FunctionalInterface
  public interface Use<T> {
    void accept(T answer) throws Refusal;
  }

  private final Display display = Display.getCurrent();
  private final LiveSpec spec;
  private final String text;
  private final Work<T> work;
  private final Use<T> use;
  private final Consumer<String> refusals;
  private Analysis analysis;

  private SpecQuery(LiveSpec spec, Work<T> work, Use<T> use, Consumer<String> refusals) {
    super("Working on " + spec.path().getFileName());
    this.spec = spec;
    this.text = spec.document().get();
    this.work = work;
    this.use = use;
    this.refusals = refusals;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  /**
   * Asks about the text as it is now. To be called on the UI thread.
   *
   * @param refusals is told, on that thread, why nothing came of it
   */
  public static <T> void ask(LiveSpec spec, Work<T> work, Use<T> use, Consumer<String> refusals) {
    spec.whenUpToDate(new SpecQuery<>(spec, work, use, refusals)::start);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == SpecQuery.class;
  }

  private void start(SpecSnapshot snapshot) {
    analysis = snapshot.analysis();
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      T answer = work.answer(analysis);
      later(() -> deliver(answer));
    } catch (Refusal refusal) {
      later(() -> refusals.accept(refusal.getMessage()));
    }
    return Status.OK_STATUS;
  }

  private void deliver(T answer) {
    try {
      if (!text.equals(analysis.source().text()) || !text.equals(spec.document().get())) {
        throw new Refusal("The text has changed meanwhile. Try again.");
      }
      use.accept(answer);
    } catch (Refusal refusal) {
      refusals.accept(refusal.getMessage());
    }
  }

  private void later(Runnable action) {
    UiThread.later(
        display,
        () -> {
          if (!spec.isClosed()) {
            action.run();
          }
        });
  }
}
