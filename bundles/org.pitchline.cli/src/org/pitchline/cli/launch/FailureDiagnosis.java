package org.pitchline.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Works out why a run of the workbench failed, from what it printed and what it logged. */
final class FailureDiagnosis {
  /** Equinox's status when the application could not start, or ended with an exception. */
  static final int EQUINOX_FAILED = 13;

  /** On Unix, a status above this is the number of the signal that ended the process. */
  private static final int SIGNALLED = 128;

  private static final int MOST_LINES = 4;
  private static final Pattern THROWN =
      Pattern.compile("(Caused by: )?[\\w.$]+(Exception|Error)(: .*)?");

  private final Path log;
  private final long loggedBefore;
  private final Deque<String> lastLines = new ArrayDeque<>();

  /** To be made before the run, so that it can tell that run's part of the log. */
  FailureDiagnosis(Path log) {
    this.log = log;
    this.loggedBefore = log.toFile().length();
  }

  synchronized void printed(String line) {
    if (!line.isBlank()) {
      lastLines.add(line);
    }
    if (lastLines.size() > MOST_LINES) {
      lastLines.remove();
    }
  }

  synchronized String explain(int status) {
    String ended = "The workbench ended with status " + status + ". ";
    if (status > SIGNALLED) {
      return ended + "It crashed or was killed. Its next start brings back any unsaved text.";
    }
    String logged = logged();
    String cause = status == EQUINOX_FAILED ? cause(logged) : String.join("\n", lastLines);
    return (ended + cause + (logged.isEmpty() ? "" : "\nIts log is " + log)).strip();
  }

  private String cause(String logged) {
    if (logged.contains("swt-pi3")) {
      return "GTK 3 could not be loaded. Install it; on Debian and Ubuntu it is libgtk-3-0.";
    }
    if (logged.contains("gtk_init_check")) {
      return "The display cannot be opened. See that DISPLAY names one that you may use.";
    }
    List<String> thrown = logged.lines().filter(THROWN.asMatchPredicate()).toList();
    return thrown.isEmpty() ? String.join("\n", lastLines) : thrown.get(thrown.size() - 1);
  }

  /** Equinox starts the file afresh when it has grown large. */
  private String logged() {
    try {
      byte[] all = Files.readAllBytes(log);
      int start = all.length < loggedBefore ? 0 : (int) loggedBefore;
      return new String(all, start, all.length - start, UTF_8);
    } catch (IOException nothingLogged) {
      return "";
    }
  }
}
