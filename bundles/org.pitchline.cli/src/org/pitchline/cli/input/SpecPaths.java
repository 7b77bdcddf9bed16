package org.pitchline.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.cli.console.CommandException;

/** Turns the paths on a command line into the specs that they stand for. */
public final class SpecPaths {
  private SpecPaths() {}

  /**
   * Each file as it is, and for each folder the {@code .axis} files below it. A file that is named
   * twice comes once, so that it is not billed twice.
   */
  public static List<Path> expand(List<Path> paths) throws CommandException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? below(path) : List.of(path)) {
        files.putIfAbsent(identity(file), file);
      }
    }
    return List.copyOf(files.values());
  }

  /** The same path for all the names of one file. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static List<Path> below(Path folder) throws CommandException {
    var files = new ArrayList<Path>();
    collect(folder, new HashSet<>(), files);
    if (files.isEmpty()) {
      throw new CommandException("There is no .axis file in " + folder + ".");
    }
    return files;
  }

  /**
   * Passes over what is hidden, but not over what is unreadable: that could hide a failing axis.
   */
  private static void collect(Path folder, Set<Path> visited, List<Path> files)
      throws CommandException {
    if (!visited.add(identity(folder))) {
      return;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          collect(entry, visited, files);
        } else if (name.endsWith(".axis")) {
          files.add(entry);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new CommandException("The folder " + folder + " cannot be read.", e);
    }
  }
}
