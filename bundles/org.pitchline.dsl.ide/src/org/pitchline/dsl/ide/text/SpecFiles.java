package org.pitchline.dsl.ide.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.dsl.source.SourceText;

/** Finds the specs that a rename may have to change. */
public final class SpecFiles {
  private static final int DEEPEST = 8;
  private static final int MOST_ENTRIES = 50_000;

  private SpecFiles() {}

  /**
   * The {@code .axis} files in and below a folder. Hidden and unreadable folders are passed over.
   */
  public static List<Path> under(Path folder) {
    List<Path> specs = new ArrayList<>();
    List<Path> level = List.of(folder);
    int seen = 0;
    for (int depth = 0; depth < DEEPEST; depth++) {
      List<Path> below = new ArrayList<>();
      for (int at = 0; at < level.size() && seen < MOST_ENTRIES; at++) {
        for (Path entry : entries(level.get(at))) {
          seen++;
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            below.add(entry);
          } else if (entry.toString().toLowerCase(Locale.ROOT).endsWith(".axis")) {
            specs.add(entry);
          }
        }
      }
      level = below;
    }
    return specs;
  }

  /** A path as a text means it: relative to that text's own file. */
  public static Optional<Path> beside(SourceText source, String typed) {
    try {
      return Optional.of(source.sibling(typed).toAbsolutePath().normalize());
    } catch (InvalidPathException impossible) {
      return Optional.empty();
    }
  }

  /** What a folder holds that is not hidden, by name; nothing if it cannot be read. */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
