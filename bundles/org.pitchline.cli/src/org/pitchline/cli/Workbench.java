package org.pitchline.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchline.cli.Installation.Platform;

/** The command line that starts an installation's Eclipse product. */
final class Workbench {
  private final Installation installation;

  Workbench(Installation installation) {
    this.installation = installation;
  }

  /**
   * The Java command that opens the given files and folders; makes the folders that it writes to.
   */
  List<String> command(List<Path> paths, List<String> javaOptions) throws Refusal {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (installation.platform() == Platform.MACOS) {
      command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Pitchline"));
    }
    command.addAll(List.of("-Xss16m", "-Dfile.encoding=UTF-8"));
    command.add("-Dlog4j.configuration=" + Workbench.class.getResource("/log4j.properties"));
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

  private Path equinoxLauncher() throws Refusal {
    Path plugins = installation.home().resolve("plugins");
    String missing = "The workbench is missing from " + plugins + ". Unpack the archive again.";
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
      for (Path jar : jars) {
        return jar;
      }
      throw new Refusal(missing);
    } catch (IOException e) {
      throw new Refusal(missing, e);
    }
  }

  /**
   * Equinox caches what it finds in the plug-ins, so each build in each place has its own folder.
   */
  private Path configuration() throws Refusal {
    Path settings = installation.home().resolve("configuration/config.ini");
    try {
      String build = settings + " " + Files.getLastModifiedTime(settings);
      return installation.cache().resolve("workbench-" + Integer.toHexString(build.hashCode()));
    } catch (IOException e) {
      throw new Refusal("Cannot read " + settings + ". Unpack the archive again.", e);
    }
  }

  private static Path writable(Path folder) throws Refusal {
    String message = "The workbench keeps its files in " + folder + ", and cannot write there.";
    try {
      if (!Files.isWritable(Files.createDirectories(folder))) {
        throw new Refusal(message);
      }
      return folder;
    } catch (IOException e) {
      throw new Refusal(message, e);
    }
  }
}
