package org.pitchline.ui.live;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.pitchline.core.part.Catalog;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.source.Sources;

/** The workbench's one analyzer and its services, for which open editors count before the disk. */
public final class WorkbenchLanguage {
  private static final Sources EDITORS =
      file -> OpenSpecs.at(file).map(spec -> spec.document().get());
  private static final Analyzer ANALYZER = new Analyzer();
  private static final LanguageServices SERVICES = new LanguageServices(ANALYZER, EDITORS);

  static {
    FaultRelay.install();
  }

  private WorkbenchLanguage() {}

  /** Completion, hover, fixes and the other editing services. */
  public static LanguageServices services() {
    return SERVICES;
  }

  public static Catalog catalog() {
    return ANALYZER.catalog();
  }

  static Analysis analyse(Path file, String text, BooleanSupplier cancelled) {
    return ANALYZER.analyze(file, text, EDITORS, cancelled);
  }
}
