package org.pitchline.dsl.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.ANALYZER;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.onlyError;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.TextEdit;

/** What a trace's block says, on a cycloidal move of 500 mm in 0.8 s between two rests. */
class TraceBlockTest {
  private static final double PEAK_ACCELERATION = 2 * Math.PI * 0.5 / (0.8 * 0.8);

  @TempDir Path folder;

  private static double millimetres(double time) {
    double u = Math.max(0, Math.min(1, (time - 0.1) / 0.8));
    return 500 * (u - Math.sin(2 * Math.PI * u) / (2 * Math.PI));
  }

  /** Writes a row for every 4 ms. */
  private void log(String heading, DoubleFunction<String> row) throws IOException {
    var text = new StringBuilder(heading.isEmpty() ? "" : heading + "\n");
    for (int tick = 0; tick <= 250; tick++) {
      text.append(row.apply(tick * 0.004)).append('\n');
    }
    Files.writeString(folder.resolve("log.csv"), text);
  }

  private void log(String heading, String format) throws IOException {
    log(heading, time -> String.format(Locale.ROOT, format, time, millimetres(time)));
  }

  private Analysis analyze(String text) {
    return ANALYZER.analyze(folder.resolve("a.axis"), text);
  }

  private Analysis linear(String block) {
    return analyze(
        "linear axis x { mass 100 kg  load_factor 1  duty { trace \"log.csv\" "
            + block
            + " }  rack Kamo.CRA1610A }");
  }

  private static double si(Analysis analysis, ResultKind result) {
    assertEquals(List.of(), errors(analysis));
    return analysis.sizings().get(0).result(result).orElseThrow().value().si();
  }

  private Analysis fixed(Analysis refused, String title) {
    Diagnostic error = onlyError(refused);
    assertEquals("bad_trace", error.code());
    assertEquals(title, error.fixes().get(0).title());
    return analyze(TextEdit.apply(refused.source().text(), error.fixes().get(0).edits()));
  }

  @Test
  void aRefusalListsTheColumnsAndItsFixWritesTheMapping() throws IOException {
    log("sec,enc", "%.3f,%.5f");
    Analysis refused = linear("{ payload 5 kg }");
    assertTrue(onlyError(refused).message().contains("1 'sec', 2 'enc'"));
    Analysis mended =
        fixed(refused, "Write time \"sec\" { scale 1 s }  position \"enc\" { scale 1 mm }");
    assertEquals(105 * PEAK_ACCELERATION, si(mended, ResultKind.PEAK_FORCE), 1);
  }

  @Test
  void ofTwoAxesTheBlockNamesOne() throws IOException {
    log("Time [s];X.Pos [mm];Y.Pos [mm]", "%.3f;%.5f;0");
    Analysis mended = fixed(linear(""), "Write position \"X.Pos\"");
    assertEquals(0.5, si(mended, ResultKind.DUTY_RANGE), 1e-9);
    assertEquals(Status.PASS, mended.sizings().get(0).status());
    assertTrue(
        mended.diagnostics().stream()
            .anyMatch(each -> each.message().contains("'Y.Pos [mm]' is not read")));
  }

  @Test
  void aWrapNamesItsLineAndIsMendedByAModulo() throws IOException {
    log("t;count", time -> time + ";" + (Math.round(millimetres(time) * 100) + 40_000) % 65_536);
    Analysis refused = linear("{ time 1 { scale 1 s }  position 2 { scale 10 um } }");
    assertTrue(
        onlyError(refused).message().startsWith("log.csv, line 129:"),
        onlyError(refused).message());
    Analysis mended = fixed(refused, "Write position 2 { scale 10 um  modulo 65536 }");
    assertEquals(0.5, si(mended, ResultKind.DUTY_RANGE), 1e-9);
  }

  @Test
  void aBadFirstSampleIsCutOff() throws IOException {
    log("Time [s];Position [mm]", time -> time + ";" + (time == 0 ? 412.5 : millimetres(time)));
    Analysis mended = fixed(linear("{}"), "Write from 4 ms");
    assertEquals(100 * PEAK_ACCELERATION, si(mended, ResultKind.PEAK_FORCE), 1);
  }

  @Test
  void aForceColumnIsAnOutsideLoad() throws IOException {
    log("", "%2$.5f   2");
    Analysis analysis =
        linear("{ period 4 ms  position 1 { scale 1 mm }  force 2 { scale -100 N } }");
    assertEquals(100 * PEAK_ACCELERATION + 200, si(analysis, ResultKind.PEAK_FORCE), 1);
  }

  @Test
  void aRecordedMassCountsWhileItIsCarried() throws IOException {
    log(
        "Time [s];Position [mm];LoadMass [kg]",
        time -> time + ";" + millimetres(time) + ";" + (time < 0.05 ? 400 : 50));
    assertEquals(150 * PEAK_ACCELERATION, si(linear(""), ResultKind.PEAK_FORCE), 1);
  }

  @Test
  void aRotaryTraceBringsItsInertiaAndItsBearingLoads() throws IOException {
    log(
        "Time [s];AngularPosition [mrad];MomentOfInertiaOfLoad [kg m²];RadialForce [N];AxialForce [kN];LoadMass [kg]",
        "%.3f;%.5f;3;-400;0.5;10");
    String axis =
        "rotary axis x { inertia 2 kg*m^2  mass 20 kg  load_factor 1  duty { trace \"log.csv\" } ";
    Analysis unit = analyze(axis + "unit Kamo.RGU1610A-C40 { ratio 40 } }");
    assertEquals(400, si(unit, ResultKind.RADIAL_LOAD), 1e-9);
    assertEquals(500 + 30 * 9.80665, si(unit, ResultKind.AXIAL_LOAD), 1e-9);
    assertEquals(5 * PEAK_ACCELERATION, si(analyze(axis + "}"), ResultKind.PEAK_TORQUE), 0.05);
    assertTrue(
        analyze(axis + "ring Kamo.RGF2510A-C30 }").diagnostics().stream()
            .anyMatch(each -> each.message().contains("RadialForce")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time 1  period 4 ms            | conflicting_properties | not both
          position 0                     | out_of_range           | 'position' must be
          position 9                     | bad_trace              | no column 9
          position "Pos"                 | bad_trace              | 2 'Position [mm]'
          position ""                    | wrong_value            | a heading in double quotes
          position { scale 1 mm }        | wrong_value            | a heading in double quotes
          position 2 { scale 1 s }       | wrong_dimension        | a length or an angle
          position 2 { scale 0 mm }      | out_of_range           | 'scale' must be
          position 2 { modulo 360 deg }  | bad_trace              | modulo
          position 2 { factor 2 }        | unknown_property       | scale and modulo
          time 1 { scale -1 s }          | out_of_range           | positive
          time 2                         | bad_trace              | wrong kind
          from 1 s  to 0.5 s             | out_of_range           | later than
          from 5 s                       | bad_trace              | lasts 1 s
          """)
  void aWrongBlockGetsOneErrorThatSaysWhy(String block, String code, String words)
      throws IOException {
    log("Time [s];Position [mm]", "%.3f;%.5f");
    Diagnostic error = onlyError(linear("{ " + block + " }"));
    assertEquals(code, error.code(), error.message());
    assertTrue(error.message().contains(words), error.message());
  }
}
