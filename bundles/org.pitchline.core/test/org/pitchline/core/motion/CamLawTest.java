package org.pitchline.core.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamLawTest {
  /** The characteristic values of the standard laws, as handbooks of cam design print them. */
  @ParameterizedTest
  @CsvSource({
    "MODIFIED_SINE,1.7596,5.5280,0.9873",
    "MODIFIED_TRAPEZOID,2,4.8881,1.6550",
    "MODIFIED_CONSTANT_VELOCITY,1.2753,8.0127,0.7155",
    "CYCLOIDAL,2,6.2832,1.2990",
    "POLYNOMIAL_345,1.875,5.7735,1.1595"
  })
  void derivesItsCharacteristicValues(CamLaw law, double vm, double am, double qm) {
    assertEquals(vm, law.peakSpeed(), 5e-5);
    assertEquals(am, law.peakAcceleration(), 5e-5);
    assertEquals(qm, law.torqueFactor(), 5e-5);
  }

  @Property(tries = 300, seed = "2")
  void speedAndAccelerationAreTheDerivatives(
      @ForAll CamLaw law, @ForAll @IntRange(min = 1, max = 999) int thousandths) {
    double u = thousandths / 1000.0;
    double h = 1e-7;
    assertEquals((law.position(u + h) - law.position(u - h)) / (2 * h), law.speed(u), 1e-6);
    assertEquals((law.speed(u + h) - law.speed(u - h)) / (2 * h), law.acceleration(u), 1e-4);
  }
}
