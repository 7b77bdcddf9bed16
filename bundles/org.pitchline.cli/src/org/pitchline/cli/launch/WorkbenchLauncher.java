package org.pitchline.cli.launch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.launch.Installation.Platform;

/** The command line that starts an installation's Eclipse product. */
public final class WorkbenchLauncher {
  private final Installation installation;

  public WorkbenchLauncher(Installation installation) {
    this.installation = installation;
  }

  /**
   * The Java command that opens the given files and folders; makes the folders that it writes to.
   */
  public List<String> command(List<Path> paths, List<String> javaOptions) throws CommandException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (installation.platform() == Platform.MACOS) {
      command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Pitchline"));
    }
    command.addAll(List.of("-Xss16m", "-Dfile.encoding=UTF-8"));
    command.add(
        "-Dlog4j.configuration=" + WorkbenchLauncher.class.getResource("/log4j.properties"));
    command.addAll(javaOptions);
    command.addAll(
        List.of("-jar", equinoxLauncher().toString(), "-name", "Pitchline", "-nosplash"));
    command.addAll(List.of("-configuration", writable(configuration()).toString()));
    command.addAll(
        List.of("-data", "@noDefault", "-workspaces", writable(installation.state()).toString()));
    for (Path path : paths) {
      command.addAll(List.of("-open", path.toAbsolutePath().normalize().toString()));
    }
    return command;
  }

  private Path equinoxLauncher() throws CommandException {
    Path plugins = installation.home().resolve("plugins");
    String missing = "The workbench is missing from " + plugins + ". Unpack the archive again.";
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
      for (Path jar : jars) {
        return jar;
      }
      throw new CommandException(missing);
    } catch (IOException e) {
      throw new CommandException(missing, e);
    }
  }

  /**
   * Equinox caches what it finds in the plug-ins, so each build in each place has its own folder.
   */
  private Path configuration() throws CommandException {
    Path settings = installation.home().resolve("configuration/config.ini");
    try {
      String build = settings + " " + Files.getLastModifiedTime(settings);
      return installation.cache().resolve("workbench-" + Integer.toHexString(build.hashCode()));
    } catch (IOException e) {
      throw new CommandException("Cannot read " + settings + ". Unpack the archive again.", e);
    }
  }

  private static Path writable(Path folder) throws CommandException {
    String message = "The workbench keeps its files in " + folder + ", and cannot write there.";
    try {
      if (!Files.isWritable(Files.createDirectories(folder))) {
        throw new CommandException(message);
      }
      return folder;
    } catch (IOException e) {
      throw new CommandException(message, e);
    }
  }
}
