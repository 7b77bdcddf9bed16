package org.pitchline.cli.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.pitchline.cli.console.CommandException;

/** Runs the workbench in a process of its own until it ends, and says why if it failed. */
public final class WorkbenchProcess {
  /** How a process ends after Quit, Ctrl+C or a request to terminate. */
  private static final List<Integer> ORDERLY = List.of(0, 130, 143);

  private static final int ABORTED = 134;

  /** A Java that cannot record says so within this time, and ends. */
  private static final Duration REFUSAL = Duration.ofSeconds(2);

  private final Instant started = Instant.now();

  private final Process process;
  private final ClassArchive archive;

  private WorkbenchProcess(Process process, ClassArchive archive) {
    this.process = process;
    this.archive = archive;
  }

  /** Opens files and folders. What the workbench prints goes to {@code console}. */
  public static void run(
      Installation installation, List<Path> paths, List<String> javaOptions, PrintWriter console)
      throws CommandException {
    var launcher = new WorkbenchLauncher(installation);
    ClassArchive archive = launcher.classArchive();
    var options = new ArrayList<String>(archive.options(javaOptions.isEmpty()));
    options.addAll(javaOptions);
    var diagnosis = new FailureDiagnosis(installation.log());
    try {
      var builder = new ProcessBuilder(launcher.command(paths, options)).redirectErrorStream(true);
      // These are meant for this process, and the workbench may start other programs.
      builder.environment().keySet().removeAll(List.of("PITCHLINE_ARGUMENTS", "PITCHLINE_DIALOGS"));
      var workbench = new WorkbenchProcess(builder.start(), archive);
      Runtime.getRuntime().addShutdownHook(new Thread(workbench::terminate));
      Thread relay = new Thread(() -> workbench.relay(console, diagnosis), "Workbench output");
      relay.start();
      int status = workbench.await();
      if (!ORDERLY.contains(status)) {
        // A program that the workbench has opened may hold the pipe for longer.
        relay.join(1000);
        throw new CommandException(diagnosis.explain(status));
      }
    } catch (IOException e) {
      throw new CommandException("The workbench could not be started: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void relay(PrintWriter console, FailureDiagnosis diagnosis) {
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        diagnosis.printed(line);
        console.println(line);
        console.flush();
      }
    } catch (IOException ended) {
      // There is no more to pass on.
    }
  }

  private int await() {
    int status = process.onExit().join().exitValue();
    if (ORDERLY.contains(status)) {
      archive.keep();
    } else {
      boolean refused = status == 1 && Instant.now().isBefore(started.plus(REFUSAL));
      archive.discard(refused || status == ABORTED);
    }
    return status;
  }

  /** Through the handle, which leaves the pipe open for what the workbench still prints. */
  private void terminate() {
    process.toHandle().destroy();
    await();
  }
}
