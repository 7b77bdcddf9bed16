package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.core.result.Result;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analyzer;

/** The working that hover and reports show gives the value that stands beside it. */
class WorkingTest {
  /** Results that may be read off, or searched for over the cycle, and say so in words. */
  private static final Set<String> MAY_BE_IN_WORDS =
      Set.of(
          """
          cycle_time duty_range peak_speed peak_power braking_energy peak_braking_power
          motor_emergency_torque shock_factor friction_torque load_mass table_diameter usable_angle
          oil_viscosity rack_length centre_distance shaft parallelism runout side_parallelism
          joint_step centre_offset normal_module transverse_module circular_pitch helix shift
          ideal_pin span_teeth"""
              .split("\\s+"));

  static List<Path> specs() throws IOException {
    return Stream.concat(AcceptanceTest.cases().stream(), ManualTest.examples().stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("specs")
  void eachWorkingGivesItsValue(Path spec) {
    List<Sizing> sizings = new Analyzer().analyze(spec).sizings();
    assertAll(
        sizings.stream()
            .flatMap(sizing -> sizing.results().stream())
            .map(result -> () -> assertGivesItsValue(result)));
  }

  private static void assertGivesItsValue(Result result) {
    var formula = new Formula(result.working());
    String shown = result.kind().id() + " = " + result.working().substituted();
    if (formula.isInWords()) {
      assertTrue(MAY_BE_IN_WORDS.contains(result.kind().id()), shown);
    } else if (result.value().unlimited()) {
      assertFalse(Double.isFinite(formula.value()), shown);
    } else {
      double value = result.value().si();
      assertEquals(
          value, assertDoesNotThrow(formula::value, shown), 1e-6 * Math.abs(value) + 1e-12, shown);
    }
  }
}
