package org.pitchline.dsl.analysis;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pitchline.dsl.reading.Library;

/** The last axes of the last few files, so that an edit sizes only the axes that it changes. */
final class RecentSizings {
  private static final int FILES = 8;

  private final Map<Path, SoftReference<Map<String, Library.Remembered>>> byFile =
      new LinkedHashMap<>();

  /** Returns the axes that a file last had, by name. */
  synchronized Map<String, Library.Remembered> of(Path file) {
    SoftReference<Map<String, Library.Remembered>> kept = byFile.get(file);
    Map<String, Library.Remembered> axes = kept == null ? null : kept.get();
    return axes == null ? Map.of() : axes;
  }

  synchronized void remember(Path file, Map<String, Library.Remembered> byName) {
    byFile.remove(file);
    byFile.put(file, new SoftReference<>(byName));
    if (byFile.size() > FILES) {
      byFile.remove(byFile.keySet().iterator().next());
    }
  }
}
