package org.pitchline.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Finds each running workbench a workspace of its own. A workspace holds only the window's
 * arrangement and the preferences; the user's files stay where they are.
 */
final class Workspaces {
  private static final int MOST_INSTANCES = 32;

  private Workspaces() {}

  /** Locks the first free workspace in a folder, or a temporary one if none is to be had. */
  static void claim(Location location, Optional<Path> folder) throws IOException {
    if (folder.isEmpty() || !claimIn(location, folder.get())) {
      location.set(url(Files.createTempDirectory("pitchline-workspace")), false);
    }
  }

  private static boolean claimIn(Location location, Path folder) {
    try {
      for (int slot = 1; slot <= MOST_INSTANCES; slot++) {
        Path workspace = Files.createDirectories(folder.resolve("workspace-" + slot));
        if (location.set(url(workspace), true)) {
          return true;
        }
      }
      return false;
    } catch (IOException notWritable) {
      return false;
    }
  }

  /** Equinox takes a location's path literally, so it must not be percent-encoded. */
  private static URL url(Path folder) throws IOException {
    return new URL("file", null, folder.toAbsolutePath().toString().replace('\\', '/') + '/');
  }
}
