package org.pitchline.packages;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.pitchline.packages.Shell.Job;

/** Finds windows and types into them, through xdotool. A title is a regular expression. */
record Desktop(Shell shell) {
  static final String FAILURE = "Pitchline Has Stopped";

  /** Only there to end a hang; long enough for a first build. */
  private static final Duration PATIENCE = Duration.ofMinutes(6);

  /** Something that a test waits for. */
  interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  /** Runs a command until it shows a window, and then ends it. */
  void assertOpensWindow(String title, Object... command) throws IOException, InterruptedException {
    try (Job job = shell.start(command)) {
      awaitWindow(job, title);
      List<ProcessHandle> workbench = job.process().children().toList();
      job.process().destroy();
      job.await();
      assertTrue(
          workbench.stream().noneMatch(ProcessHandle::isAlive), "The window outlives its command");
    }
  }

  void awaitWindow(Job job, String title) throws IOException, InterruptedException {
    await(job, "a window called " + title, () -> !windows(title + "|" + FAILURE).isEmpty());
    assertFalse(windows(title).isEmpty(), Files.readString(job.err()));
  }

  /** Waits for as long as a program runs. */
  void await(Job job, String what, Condition condition) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.holds()) {
      if (job.process().waitFor(1, TimeUnit.SECONDS) || Instant.now().isAfter(deadline)) {
        fail("Waited in vain for " + what + "\n" + Files.readString(job.err()));
      }
    }
  }

  List<String> windows(String title) throws IOException, InterruptedException {
    return shell.run("xdotool", "search", "--onlyvisible", "--name", title).out().lines().toList();
  }

  void type(String title, String text) throws IOException, InterruptedException {
    focusAnd(title, "type", text);
  }

  void press(String title, String key) throws IOException, InterruptedException {
    focusAnd(title, "key", key);
  }

  private void focusAnd(String title, String action, String argument)
      throws IOException, InterruptedException {
    String window = windows(title).get(0);
    shell.run("xdotool", "windowraise", window, "windowfocus", "--sync", window).output();
    shell.run("xdotool", action, argument).output();
  }
}
