package org.pitchline.cli.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.launch.Installation.Platform;

/** The command line that starts an installation's Eclipse product. */
final class WorkbenchLauncher {
  private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";
  private static final List<String> JAVA_OPTIONS =
      List.of(
          "-Xss16m",
          "-Dfile.encoding=UTF-8",
          // The optimising compiler would take as much processor time as all the rest of the start.
          "-XX:TieredStopAtLevel=1",
          // Room for the workbench's classes, which would otherwise set off several collections.
          "-XX:MetaspaceSize=128m",
          "-XX:-UsePerfData",
          "-Xlog:disable");

  private final Installation installation;
  private final PlainPaths plain;

  WorkbenchLauncher(Installation installation) {
    this.installation = installation;
    this.plain = PlainPaths.of(installation);
  }

  /**
   * The Java command that opens the given files and folders; makes the folders that it writes to.
   */
  List<String> command(List<Path> paths, List<String> javaOptions) throws CommandException {
    Path home =
        plain.standIn(installation.home(), List.of(Path.of("plugins"), Path.of("configuration")));
    Path state = writable(installation.state());
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (installation.platform() == Platform.MACOS) {
      command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Pitchline"));
      command.add("-Xdock:icon=" + installation.home().resolveSibling("Resources/Pitchline.icns"));
    }
    command.addAll(JAVA_OPTIONS);
    command.add(
        "-Dlog4j.configuration=" + WorkbenchLauncher.class.getResource("/log4j.properties"));
    command.add("-Dosgi.logfile=" + plain.to(state).resolve(installation.log().getFileName()));
    if (!home.equals(installation.home())) {
      // Equinox would follow the links to look for its first plug-in, and for that one's list of
      // the others.
      Path first = plugIn(home, CONFIGURATOR);
      Path list = home.resolve(Path.of("configuration", CONFIGURATOR, "bundles.info"));
      command.add("-Dosgi.bundles=reference:file:" + first + "@1:start");
      command.add("-D" + CONFIGURATOR + ".configUrl=file:" + list);
    }
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", plugIn(home, "org.eclipse.equinox.launcher").toString()));
    command.addAll(List.of("-name", "Pitchline", "-nosplash", "-install", home.toString()));
    // Equinox caches what it finds in the plug-ins, so each build in each place has its own folder.
    Path configuration = writable(cache().resolve("workbench-" + build()));
    command.addAll(List.of("-configuration", configuration.toString()));
    command.addAll(
        List.of(
            "-data",
            "@noDefault",
            "-workspaces",
            plain.standIn(state, workspaces(state)).toString()));
    for (Path path : paths) {
      command.addAll(List.of("-open", inAscii(path.toAbsolutePath().normalize())));
    }
    return command;
  }

  ClassArchive classArchive() throws CommandException {
    return new ClassArchive(cache(), build());
  }

  private Path cache() throws CommandException {
    return plain.standIn(writable(installation.cache()), List.of());
  }

  /** Where the workbench's workspaces keep their files: those that have been used, and one more. */
  private static List<Path> workspaces(Path state) {
    var folders = new ArrayList<Path>();
    Path last;
    do {
      last = Path.of("workspace-" + (folders.size() + 1), ".metadata");
      folders.add(last);
    } while (Files.exists(state.resolve(last).resolve(".lock")));
    return folders;
  }

  /** A URI where need be: see {@link WindowsArguments}. */
  private static String inAscii(Path path) {
    return US_ASCII.newEncoder().canEncode(path.toString())
        ? path.toString()
        : path.toUri().toASCIIString();
  }

  private Path plugIn(Path home, String name) throws CommandException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(home.resolve("plugins"), name + "_*.jar")) {
      for (Path jar : jars) {
        return jar;
      }
      throw new CommandException(incomplete("plugins"));
    } catch (IOException e) {
      throw new CommandException(incomplete("plugins"), e);
    }
  }

  /** A word that differs for each build in each place. */
  private String build() throws CommandException {
    Path settings = installation.home().resolve("configuration/config.ini");
    try {
      return Integer.toHexString((settings + " " + Files.getLastModifiedTime(settings)).hashCode());
    } catch (IOException e) {
      throw new CommandException(incomplete("configuration"), e);
    }
  }

  private String incomplete(String folder) {
    return "The workbench is missing from "
        + installation.home().resolve(folder)
        + ". Unpack the archive again.";
  }

  private static Path writable(Path folder) throws CommandException {
    String message = "The workbench keeps its files in " + folder + ", and cannot write there.";
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new CommandException(message);
      }
      return folder;
    } catch (IOException e) {
      throw new CommandException(message, e);
    }
  }
}
