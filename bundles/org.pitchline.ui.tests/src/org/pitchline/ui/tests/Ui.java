package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.pitchline.ui.live.SpecQuery;

/** Waits for, finds and works widgets. The tests run on the UI thread, so waiting dispatches. */
final class Ui {
  /** Only a failing test waits this long; the system property shortens it while debugging. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

  private static final int POLL_MS = 20;

  private Ui() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static void await(String what, BooleanSupplier condition) {
    await(() -> what, condition);
  }

  static <T> void awaitEquals(T expected, Supplier<T> actual) {
    await(
        () -> expected + ", but it is " + actual.get(),
        () -> Objects.equals(expected, actual.get()));
  }

  static void awaitContains(String expected, Supplier<String> actual) {
    await(() -> expected + " in " + actual.get(), () -> actual.get().contains(expected));
  }

  private static void await(Supplier<String> what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Runnable wake = () -> {};
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        fail("Waited in vain for " + what.get());
      }
      if (!display().readAndDispatch()) {
        display().timerExec(POLL_MS, wake);
        display().sleep();
      }
    }
  }

  /** Waits until the background has answered what it was asked, and the answer has been used. */
  static void awaitQueries() {
    await("the answer", () -> Job.getJobManager().find(SpecQuery.class).length == 0);
    flush();
  }

  /** Lets all that is queued for the UI thread run. */
  static void flush() {
    boolean[] done = {false};
    display().asyncExec(() -> done[0] = true);
    await("the event queue", () -> done[0]);
  }

  /**
   * Does something that opens a dialog, answers the dialog, and returns the text of its labels. A
   * dialog that the answer leaves open is closed.
   */
  static String dialog(String title, Runnable opener, Consumer<Shell> answer) {
    List<String> said = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    Runnable watcher =
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> shell =
                Arrays.stream(display().getShells())
                    .filter(each -> each.isVisible() && title.equals(each.getText()))
                    .findAny();
            if (shell.isEmpty()) {
              display().timerExec(POLL_MS, this);
              return;
            }
            said.add(labels(shell.get()));
            try {
              answer.accept(shell.get());
            } catch (AssertionError | RuntimeException e) {
              failures.add(e);
            }
            shell.filter(each -> !each.isDisposed()).ifPresent(Shell::close);
          }
        };
    display().timerExec(POLL_MS, watcher);
    try {
      opener.run();
      await("the dialog " + title, () -> !said.isEmpty());
    } finally {
      display().timerExec(-1, watcher);
    }
    return failures.isEmpty() ? said.get(0) : fail(failures.get(0));
  }

  /** Does something that opens a message, closes it, and returns what it said. */
  static String message(String title, Runnable opener) {
    return dialog(title, opener, Shell::close);
  }

  static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(text))
        .findAny()
        .orElseThrow();
  }

  static void click(Control root, String text) {
    button(root, text).notifyListeners(SWT.Selection, new Event());
  }

  /** The labels that can be seen, one a line. */
  static String labels(Control root) {
    return all(root, Label.class).stream()
        .filter(Label::isVisible)
        .map(Label::getText)
        .collect(Collectors.joining("\n"));
  }

  /** A table's rows, one a line, with a bar between the cells. */
  static String rows(Table table) {
    return Arrays.stream(table.getItems())
        .map(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(row::getText)
                    .collect(Collectors.joining("|")))
        .collect(Collectors.joining("\n"));
  }
}
