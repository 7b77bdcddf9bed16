package org.pitchline.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.pitchline.app.recovery.SessionFile;

/**
 * Finds each running workbench a workspace of its own. A workspace holds only the window's
 * arrangement, the preferences and the record of the open files; the user's files stay where they
 * are. The system releases a workspace's lock however its workbench ends.
 */
final class Workspaces {
  private static final int MOST_INSTANCES = 32;

  private Workspaces() {}

  /** Locks a free workspace in a folder, or a temporary one if none is to be had. */
  static void claim(Location location, Optional<Path> folder) throws IOException {
    if (folder.isEmpty() || !claimIn(location, folder.get())) {
      location.set(url(Files.createTempDirectory("pitchline-workspace")), false);
    }
  }

  /** This workbench's record of open files, without the link that it may be reached through. */
  static SessionFile session() throws IOException {
    return SessionFile.in(Files.createDirectories(filesOf(current())).toRealPath());
  }

  private static Path current() {
    return Platform.getLocation().toPath();
  }

  /** Where the state folder has an awkward name, the launcher makes this a link into it. */
  private static Path filesOf(Path workspace) {
    return workspace.resolve(".metadata");
  }

  /** Whether a folder has a workspace, besides ours, that a crash has left with open files. */
  static boolean anotherIsAbandoned(Path folder) {
    Location ours = Platform.getInstanceLocation();
    try {
      for (Path workspace : candidates(folder)) {
        Location other = ours.createLocation(null, null, false);
        if (SessionFile.in(filesOf(workspace)).exists()
            && !Files.isSameFile(workspace, current())
            && other.set(url(workspace), false)
            && !other.isLocked()) {
          return true;
        }
      }
      return false;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean claimIn(Location location, Path folder) {
    try {
      for (Path workspace : candidates(folder)) {
        if (location.set(url(Files.createDirectories(workspace)), true)) {
          return true;
        }
      }
      return false;
    } catch (IOException notWritable) {
      return false;
    }
  }

  /** Those with a record of open files, the latest first, and then the others by number. */
  private static List<Path> candidates(Path folder) {
    return IntStream.rangeClosed(1, MOST_INSTANCES)
        .mapToObj(number -> folder.resolve("workspace-" + number))
        .map(
            path ->
                new Candidate(path, SessionFile.in(filesOf(path)).path().toFile().lastModified()))
        .sorted(Comparator.comparingLong(Candidate::recordedAt).reversed())
        .map(Candidate::workspace)
        .toList();
  }

  /** Equinox takes a location's path literally, so it must not be percent-encoded. */
  private static URL url(Path folder) throws IOException {
    return new URL("file", null, folder.toAbsolutePath().toString().replace('\\', '/') + '/');
  }

  /** A workspace, and when its record was written; 0 if it has none. */
  private record Candidate(Path workspace, long recordedAt) {}
}
