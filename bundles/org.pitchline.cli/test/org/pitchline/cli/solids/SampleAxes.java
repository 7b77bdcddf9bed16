package org.pitchline.cli.solids;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;

/** Lightly loaded axes, for tests that are only about their shape. */
final class SampleAxes {
  static final Analyzer ANALYZER = new Analyzer();

  private SampleAxes() {}

  static String linear(String name, int strokeMm, String parts) {
    return "linear axis %s { mass 5 kg duty { move %s mm { time 1000 s } dwell 1 s } %s }\n"
        .formatted(name, strokeMm, parts);
  }

  static String rotary(String name, int strokeDeg, String parts) {
    return "rotary axis %s { inertia 0.1 kg*m^2 stroke %s deg duty { move 5 deg { time 9 s } } %s }\n"
        .formatted(name, strokeDeg, parts);
  }

  static Machine layOut(String text) {
    Analysis analysis = ANALYZER.analyze(Path.of("solids.axis"), text);
    assertFalse(analysis.hasWrongInput(), () -> text + analysis.diagnostics());
    return LayoutBuilder.build(analysis.title(), analysis.sizings());
  }
}
