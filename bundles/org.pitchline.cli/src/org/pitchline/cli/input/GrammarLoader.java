package org.pitchline.cli.input;

import java.nio.file.Path;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.source.SourceText;

/** Loads the grammar, which takes as long as the options and the catalogue and needs neither. */
public final class GrammarLoader {
  private GrammarLoader() {}

  /** Starts loading on another thread. */
  public static void preload() {
    var loading = new Thread(GrammarLoader::load, "Grammar");
    loading.setDaemon(true);
    loading.start();
  }

  /** Returns once it is loaded. Two threads that initialised EMF at once could deadlock. */
  static synchronized void load() {
    AxisLanguage.parse(new SourceText(Path.of(""), "let a = 1"));
  }
}
