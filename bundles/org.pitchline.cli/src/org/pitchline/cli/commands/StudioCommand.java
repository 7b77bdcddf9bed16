package org.pitchline.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.launch.Installation;
import org.pitchline.cli.launch.Installation.Platform;
import org.pitchline.cli.launch.WorkbenchLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the workbench in a process of its own, and waits for it. */
@Command(name = "studio", description = "Open the workbench.")
public final class StudioCommand implements Subcommand {
  /** How a process ends after Ctrl+C or a request to terminate. */
  private static final List<Integer> STOPPED = List.of(130, 143);

  @Parameters(paramLabel = "PATH", description = "A file to edit, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Override
  public ExitStatus run(Streams streams) throws CommandException {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new CommandException(path + " does not exist.");
      }
    }
    Installation installation = Installation.current();
    if (installation.platform() == Platform.LINUX
        && setting("DISPLAY").isEmpty()
        && setting("WAYLAND_DISPLAY").isEmpty()) {
      throw new CommandException(
          "The workbench needs a display, and DISPLAY is not set. The other commands need none.");
    }
    List<String> javaOptions =
        Stream.of(setting("PITCHLINE_JAVA_OPTIONS").split("\\s+"))
            .filter(option -> !option.isEmpty())
            .toList();
    int status = await(new WorkbenchLauncher(installation).command(paths, javaOptions));
    if (status != 0 && !STOPPED.contains(status)) {
      throw new CommandException(
          "The workbench ended with status "
              + status
              + ". If no window appeared, see that the display can be opened and, on Linux, that GTK 3 is installed. Its logs are under "
              + installation.state()
              + " and "
              + installation.cache()
              + ".");
    }
    return ExitStatus.OK;
  }

  private static String setting(String variable) {
    return System.getenv().getOrDefault(variable, "");
  }

  private static int await(List<String> command) throws CommandException {
    try {
      Process workbench = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> end(workbench)));
      return workbench.onExit().join().exitValue();
    } catch (IOException e) {
      throw new CommandException("The workbench could not be started: " + e.getMessage(), e);
    }
  }

  private static void end(Process workbench) {
    workbench.destroy();
    workbench.onExit().join();
  }
}
