package org.pitchline.app;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the launcher tells the application.
 *
 * @param workspaces the folder that keeps the workbench's state, from {@code -workspaces}
 * @param paths the files and folders to show, each from an {@code -open}
 */
public record LaunchArguments(Optional<Path> workspaces, List<Path> paths) {
  /** Picks our options out of a command line that also holds the platform's. */
  public static LaunchArguments parse(String... words) {
    Optional<Path> workspaces = Optional.empty();
    List<Path> paths = new ArrayList<>();
    for (int i = 1; i < words.length; i++) {
      if ("-workspaces".equals(words[i - 1])) {
        workspaces = Optional.of(Path.of(words[i]));
      } else if ("-open".equals(words[i - 1])) {
        paths.add(path(words[i]).toAbsolutePath().normalize());
      }
    }
    return new LaunchArguments(workspaces, List.copyOf(paths));
  }

  /** A name that is not ASCII comes as a URI, because Java on Windows would garble it. */
  private static Path path(String word) {
    return word.startsWith("file:/") ? Path.of(URI.create(word)) : Path.of(word);
  }
}
