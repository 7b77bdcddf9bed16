package org.pitchline.cli.commands;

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
import org.pitchline.cli.launch.WorkbenchProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the workbench in a process of its own, and waits for it. */
@Command(name = "studio", description = "Open the workbench.")
public final class StudioCommand implements Subcommand {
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
    WorkbenchProcess.run(installation, paths, javaOptions, streams.err());
    return ExitStatus.OK;
  }

  private static String setting(String variable) {
    return System.getenv().getOrDefault(variable, "");
  }
}
