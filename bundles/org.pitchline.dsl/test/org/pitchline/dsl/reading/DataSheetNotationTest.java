package org.pitchline.dsl.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.onlyError;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.format.Formatter;
import org.pitchline.dsl.source.TextEdit;

/** Values as data sheets print them. The factors are those of NIST Special Publication 811. */
class DataSheetNotationTest {
  private static final String TURNS =
      " inertia 0.01 kg*m^2  torque 1 Nm  duty { move 100 rev { speed 20 rps  accel 1 s } }";

  private static Quantity last(String lets) {
    Analysis analysis = analyze(lets);
    assertEquals(List.of(), errors(analysis));
    List<Let> all = analysis.tree().declarations(Let.class);
    return Interpreter.read(all.get(all.size() - 1)).value().orElseThrow();
  }

  private static void assertSame(String plain, Quantity found) {
    Quantity expected = last("let expected = " + plain);
    assertEquals(expected.dimension(), found.dimension());
    assertEquals(1, found.value() / expected.value(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 oz           | 0.02834952 kg
          1 ozf          | 0.2780139 N
          1 oz-in        | 0.007061552 Nm
          1in-oz         | 0.007061552 Nm
          1 in-lb        | 0.1129848 Nm
          2 * 1 lb–in    | 0.2259696 Nm
          1 ft-lbf       | 1.355818 Nm
          1 N-m          | 1 Nm
          1 lb-in-s^2    | 0.1129848 kg*m^2
          1 oz-in-s²     | 0.007061552 kg*m^2
          1 lb-in^2      | 2.926397e-4 kg*m^2
          1 kg-cm^2      | 1e-4 kg*m^2
          1 lb*in        | 0.01152125 kg*m
          180 Ncm        | 1.8 Nm
          50 mNm         | 0.05 Nm
          60 ipm         | 0.0254 m/s
          1 fpm          | 0.00508 m/s
          2 rps          | 120 rpm
          6 dps          | 1 rpm
          1 hp           | 745.6999 W
          1 mil          | 25.4 um
          125 µs         | 0.125 ms
          5/8 in         | 15.875 mm
          -5/8 in        | -15.875 mm
          2 in + 1/4 in  | 57.15 mm
          2 * 3/4 in/s   | 38.1 mm/s
          1/4 hp         | 186.425 W
          19°31'42"      | 19.528333 deg
          19° 31′ 42″    | 19.528333 deg
          -0°30'         | -0.5 deg
          90° + 1°1'1''  | 91.016944 deg
          """)
  void eachHasItsValueAndKeepsItWhenFormatted(String typed, String plain) throws Exception {
    assertSame(plain, last("let a = " + typed));
    Analysis analysis = analyze("let a = " + typed);
    assertSame(
        plain, last(TextEdit.apply(analysis.source().text(), Formatter.edits(analysis.source()))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          let hp = 3  let a = 2 mm * hp         | 6 mm
          let mil = 4  let a = 8 m/mil          | 2 m
          let oz = 1 in  let a = 2 * 3 in-oz    | 5 in
          let rps = 2 mm  let a = rps           | 2 mm
          let a = 5 m-mm                        | 4999 mm
          let a = 254 mm * 1/2 in               | 5
          let f = 1/2 s  let a = 8 mm * f       | 4 mm/s
          """)
  void aTextFromBeforeTheseUnitsKeepsItsMeaning(String lets, String plain) {
    assertSame(plain, last(lets));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10,000 h  | 10000
          1,5 m     | 1.5
          1,500 m   |
          3 mN      |
          3 MNm     |
          3 mW      |
          3 nm      |
          3 mph     |
          3 kNm     | kN*m
          3 Nmm     | N*mm
          3 ips     | in/s
          3 RPS     | rps
          3 rmp     | rpm
          """)
  void noFixChangesAValue(String typed, String fix) {
    Diagnostic error = onlyError(analyze("let a = " + typed));
    assertEquals(
        fix == null ? List.of() : List.of(fix),
        error.fixes().stream().map(each -> each.edits().get(0).replacement()).toList());
  }

  @Test
  void minutesStayBelowSixty() {
    assertTrue(onlyError(analyze("let a = 19°61'")).message().contains("below 60"));
  }

  @Test
  void aPitchDiameterGivesTheTravel() {
    Sizing sizing =
        sized(
            "linear axis x { mass 10 kg  DUTY  rack { pinion_pitch_diameter 2 in }  motor { rated_torque 9 Nm } }");
    assertEquals(Math.PI * 0.0508, si(sizing, ResultKind.TRAVEL_PER_MOTOR_REV), 1e-12);
  }

  /** At 40π rad/s the ramp takes (0.01 + 0.001) kg·m² × 40π rad/s² + 1 Nm. */
  @Test
  void powerIsAtTheMotorOrElseAtTheLoad() {
    double speed = 40 * Math.PI;
    Sizing bare = sized("rotary axis x {" + TURNS + " }");
    assertEquals((1 + 0.01 * speed) * speed, si(bare, ResultKind.PEAK_POWER), 1e-9);
    // The ramps turn 10 rev each, with 1 ± 0.4π Nm, and the 80 rev between take 1 Nm. All take 6 s.
    assertEquals((10 * 0.02 * speed + 80) * 2 * Math.PI / 6, si(bare, ResultKind.MEAN_POWER), 1e-9);
    Sizing driven = sized("rotary axis x {" + TURNS + " motor { inertia 0.001 kg*m^2 } }");
    assertEquals((1 + 0.011 * speed) * speed, si(driven, ResultKind.PEAK_POWER), 1e-9);
  }

  /** The RMS torque is 1.28 Nm, which at 3000 rpm is 402 W. */
  @ParameterizedTest
  @CsvSource({"1/2 hp, FAIL", "3/4 hp, PASS"})
  void aRatedPowerGivesTheRatedTorque(String power, Status verdict) {
    Sizing sizing =
        sized(
            "rotary axis x {"
                + TURNS
                + " motor { inertia 0.001 kg*m^2  rated_speed 3000 rpm  rated_power "
                + power
                + " } }");
    assertEquals(
        List.of(verdict),
        sizing.checks().stream()
            .filter(check -> check.result() == ResultKind.MOTOR_RMS_TORQUE)
            .map(check -> check.status())
            .toList());
  }

  @Test
  void aHoldingTorqueIsToldWhichFigureCounts() {
    Diagnostic error = onlyError(analyze("part motor stepper { holding_torque 425 oz-in }"));
    assertTrue(error.message().contains("pull-out curve"), error.message());
  }

  private static Sizing sized(String text) {
    Analysis analysis = analyze(text);
    assertEquals(List.of(), errors(analysis));
    assertEquals(
        List.of(),
        analysis.diagnostics().stream().filter(each -> "no_effect".equals(each.code())).toList());
    return analysis.sizings().get(0);
  }

  private static double si(Sizing sizing, ResultKind result) {
    return sizing.result(result).orElseThrow().value().si();
  }
}
