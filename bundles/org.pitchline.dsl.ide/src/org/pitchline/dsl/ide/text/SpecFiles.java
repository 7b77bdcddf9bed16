package org.pitchline.dsl.ide.text;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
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

  /** The {@code .axis} files in and below a folder, the nearest first. No link is followed. */
  public static List<Path> under(Path folder) {
    Traverser<Path> tree =
        Traverser.forTree(path -> isEntered(folder, path) ? entries(path) : List.of());
    return Streams.stream(tree.breadthFirst(folder))
        .limit(MOST_ENTRIES)
        .filter(entry -> entry.toString().toLowerCase(Locale.ROOT).endsWith(".axis"))
        .toList();
  }

  private static boolean isEntered(Path root, Path path) {
    boolean near = path.getNameCount() - root.getNameCount() < DEEPEST;
    return path == root || near && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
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
