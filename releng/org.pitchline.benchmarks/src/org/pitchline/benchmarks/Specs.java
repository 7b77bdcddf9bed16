package org.pitchline.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;

/** The texts that the benchmarks size. */
final class Specs {
  static final Path FILE = Path.of("benchmark.axis");

  /** Rack, gearbox and motor are all left to the search. */
  static final String ALL_AUTO =
      """
      linear axis x {
        mass 300 kg  friction 0.01  force 100 N
        duty {
          move 5 m { speed 1 m/s  accel 0.4 s }  dwell 0.5 s
          move -5 m { time 6 s  law modified_sine }  dwell 0.5 s
        }
        rack auto  gearbox auto  motor auto
        require life >= 20000 h
      }
      """;

  private static final String LINEAR =
      """
      linear axis a%d {
        mass %d kg + payload
        friction 0.01
        duty {
          move 5 m { speed 0.5 m/s  accel 0.4 s  payload payload }
          dwell 0.5 s
          move -5 m { speed 0.75 m/s  accel 3 m/s^2  decel 0.6 s }
          dwell 0.5 s
        }
        rack Kamo.CRA2510A { grade premium }
        gearbox Kamo.PSR135 { ratio 19  efficiency 85 %% }
        motor { rated_torque 5 Nm  peak_torque 15 Nm  rated_speed 3000 rpm  inertia 2e-3 kg*m^2 }
        require life >= 20000 h
      }
      """;

  private Specs() {}

  /** Whole linear axes that all differ, and that all change with the payload. */
  static String axes(int count, int payload) {
    var text = new StringBuilder("let payload = " + payload + " kg\n");
    for (int axis = 0; axis < count; axis++) {
      text.append(String.format(Locale.ROOT, LINEAR, axis, 100 + axis % 100));
    }
    return text.toString();
  }

  /** A rack of at least this length, in pieces of 992 mm. */
  static String rack(int metres) {
    return "linear axis x { mass 300 kg  duty { move "
        + metres
        + " m { speed 1 m/s  accel 0.4 s } }  rack Kamo.CRA1610A }";
  }

  /** A full circle of the catalogue's largest ring. */
  static String largestRing(Catalog catalog) {
    Part ring =
        Collections.max(
            catalog.parts(PartKind.RING),
            Comparator.comparingDouble(part -> part.rating(Rating.PITCH_DIAMETER).orElse(0)));
    return "rotary axis c { inertia 50 kg*m^2  duty { move 360 deg { speed 2 rpm  accel 1 s } }  ring "
        + ring.name()
        + " }";
  }

  /**
   * Writes a trace of positions alone, which must be smoothed, and returns a spec that reads it.
   */
  static String trace(Path file, int rows, String drive) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time [ms];Position [um]\n");
      for (int row = 0; row < rows; row++) {
        out.write(row + ";" + Math.round(1e6 * Math.cos(row / 1000.0)) + "\n");
      }
    }
    return "linear axis x { mass 300 kg  duty { trace \"" + file + "\" }  " + drive + " }";
  }

  /** The text of 300 kg with another mass for each edit, so that no sizing is remembered. */
  static String withMass(String text, int edit) {
    return text.replace("300 kg", 250 + edit % 100 + " kg");
  }

  /**
   * Goes from text to verdicts and layout. Wrong input would be timed as fast, so it is refused.
   */
  static Machine layOut(Analyzer analyzer, String text) {
    Analysis analysis = analyzer.analyze(FILE, text);
    if (analysis.hasWrongInput()) {
      throw new IllegalStateException(analysis.diagnostics().toString());
    }
    return LayoutBuilder.build(analysis.title(), analysis.sizings());
  }
}
