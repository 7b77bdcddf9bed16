package org.pitchline.cli.input;

import java.nio.file.Path;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.source.SourceText;

/** Starts Xtext, which takes longer than the options and the catalogue and needs neither. */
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
    // Guice would generate a class for each that it injects, which no class-data archive can hold.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    AxisLanguage.parse(new SourceText(Path.of(""), "let a = 1"));
  }
}
