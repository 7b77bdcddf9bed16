package org.pitchline.dsl.analysis;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The last axes of the last few files, so that an edit sizes only the axes that it changes. */
final class RecentSizings {
  private static final int FILES = 8;

  private final Map<Path, SoftReference<Map<String, AnalyzedAxis>>> byFile = new LinkedHashMap<>();

  /** Returns the axes that a file last had, by name. */
  synchronized Map<String, AnalyzedAxis> of(Path file) {
    SoftReference<Map<String, AnalyzedAxis>> kept = byFile.get(file);
    Map<String, AnalyzedAxis> axes = kept == null ? null : kept.get();
    return axes == null ? Map.of() : axes;
  }

  synchronized void remember(Path file, List<AnalyzedAxis> axes) {
    Map<String, AnalyzedAxis> byName = new HashMap<>();
    axes.forEach(axis -> byName.put(axis.name(), axis));
    byFile.remove(file);
    byFile.put(file, new SoftReference<>(byName));
    if (byFile.size() > FILES) {
      byFile.remove(byFile.keySet().iterator().next());
    }
  }
}
