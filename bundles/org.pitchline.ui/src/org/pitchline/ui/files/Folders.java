package org.pitchline.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells which of a folder's entries are of use to a designer. */
public final class Folders {
  private Folders() {}

  /** Whether a file is named as a specification. */
  public static boolean isSpec(Path file) {
    return name(file).endsWith(".axis");
  }

  /** The sub-folders, then the specifications and traces; none if the folder cannot be read. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !name(entry).startsWith("."))
          .filter(
              entry -> isSpec(entry) || name(entry).endsWith(".csv") || Files.isDirectory(entry))
          .sorted(Comparator.comparing(Folders::isFile).thenComparing(Folders::name))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** The specifications right in a folder, by name. */
  public static List<Path> specs(Path folder) {
    return entries(folder).stream().filter(Folders::isSpec).filter(Folders::isFile).toList();
  }

  private static boolean isFile(Path entry) {
    return !Files.isDirectory(entry);
  }

  private static String name(Path entry) {
    return String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
  }
}
