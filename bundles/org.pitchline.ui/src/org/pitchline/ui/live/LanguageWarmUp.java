package org.pitchline.ui.live;

import java.nio.file.Path;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.pitchline.dsl.analysis.Analysis;

/** Loads the language and the catalogue on another core while the window is being built. */
public final class LanguageWarmUp {
  private static final String SAMPLE =
      "linear axis x { mass 100 kg  duty { move 2 m { speed 1 m/s  accel 0.5 s } }  rack auto }";

  private LanguageWarmUp() {}

  /** To be called once the workbench has read its model: EMF's registries are not thread-safe. */
  public static void start() {
    Job.createSystem("Loading the language", (ICoreRunnable) monitor -> sizeSample()).schedule();
  }

  private static void sizeSample() {
    Analysis sample = WorkbenchLanguage.analyse(Path.of("warm-up.axis"), SAMPLE, () -> false);
    SpecSnapshot.of(sample, () -> false);
  }
}
