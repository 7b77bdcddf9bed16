package org.pitchline.ui.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The specifications opened last, kept between runs. */
public final class RecentFiles {
  private static final String KEY = "recentFiles";
  private static final int MOST = 8;

  private RecentFiles() {}

  /** Those that still exist, the latest first. */
  public static List<Path> list() {
    try {
      return preferences().get(KEY, "").lines().map(Path::of).filter(Files::isRegularFile).toList();
    } catch (InvalidPathException savedInAnotherLocale) {
      return List.of();
    }
  }

  static void add(Path file) {
    preferences()
        .put(
            KEY,
            Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .collect(Collectors.joining("\n")));
    try {
      // The platform would write them only when the workbench quits, which a crash prevents.
      preferences().flush();
    } catch (BackingStoreException e) {
      ILog.get().error("The recent files could not be written down", e);
    }
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.pitchline.ui");
  }
}
