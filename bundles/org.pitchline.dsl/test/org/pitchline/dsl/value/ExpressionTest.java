package org.pitchline.dsl.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.onlyError;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.dsl.Specs;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.vocabulary.QuantityKind;

class ExpressionTest {
  private static Quantity value(String expression) {
    Analysis analysis = analyze("let a = " + expression);
    assertEquals(List.of(), errors(analysis));
    return Specs.firstValue(analysis);
  }

  private static String symbol(Unit unit) {
    return unit.symbols().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "2 + 3 * 4, 14, NUMBER",
    "10 - 4 - 3, 3, NUMBER",
    "12 / 4 / 3, 1, NUMBER",
    "2^3^2, 512, NUMBER",
    "-2^2, -4, NUMBER",
    "2^-1, 0.5, NUMBER",
    "20_000 * 2e-4 * .5, 2, NUMBER",
    "85 %, 0.85, NUMBER",
    "6 m / 2 s, 3, SPEED",
    "6 m / 2 s / s, 3, ACCELERATION",
    "10 m / 2 m/s, 5, TIME",
    "3 m / s ^ 2, 3, ACCELERATION",
    "3 m/s ^ 2, 3, ACCELERATION",
    "3 m·s⁻², 3, ACCELERATION",
    "0.9 kg*m^2, 0.9, INERTIA",
    "46 kg×cm², 0.0046, INERTIA",
    "10^3 mm, 1, LENGTH",
    "(20 + 5) kg, 25, MASS",
    "sqrt(9 m^2), 3, LENGTH",
    "0.5 g, 4.903325, ACCELERATION",
    "98.0665 N / g, 10, MASS",
    "196.133 Nm/2 m/g, 10, MASS",
    "1 ft − 2 in, 0.254, LENGTH",
    "1 lbf, 4.4482216152605, FORCE",
    "5 μm + 5 µm + 5 um, 15e-6, LENGTH",
    "（３００＋２０）　ｍｍ, 0.32, LENGTH",
    "90° + 60 arcmin * 90, 3.141592653589793, ANGLE",
    "30 rpm / pi, 1, ANGULAR_SPEED",
    "1 rev / 2 min, 0.05235987755982988, ANGULAR_SPEED",
    "later * 2 let later = 4 kg, 8, MASS",
    "stroke let stroke = let let let = 5 m, 5, LENGTH",
    "質量 + Größe_2 + भार let 質量 = 1 t let Größe_2 = 2 kg let भार = 3 kg, 1005, MASS",
    "n mm let n = 250, 0.25, LENGTH"
  })
  void meansWhatTheReferenceSays(String expression, double si, QuantityKind kind) {
    assertEquals(si, value(expression).value(), Math.abs(si) * 1e-12);
    assertEquals(kind.dimension(), value(expression).dimension());
  }

  @Test
  void everyUnitThatAFixOffersIsOfItsKind() {
    for (QuantityKind kind : QuantityKind.values()) {
      kind.units()
          .forEach(unit -> assertEquals(kind.dimension(), value("2 " + unit).dimension(), unit));
    }
  }

  @Property(tries = 200, seed = "1")
  void aQuotientTimesItsDivisorIsTheDividend(
      @ForAll @DoubleRange(min = 0.01, max = 1e6) double number,
      @ForAll Unit top,
      @ForAll Unit bottom) {
    String dividend = number + " " + symbol(top);
    Quantity back = value(dividend + " / 3 " + symbol(bottom) + " * 3 " + symbol(bottom));
    assertEquals(top.quantity().dimension(), back.dimension());
    assertEquals(1, back.value() / (number * top.quantity().value()), 1e-12);
  }

  @Property(tries = 300, seed = "1")
  void unitsAddOnlyWithinOneDimension(@ForAll Unit one, @ForAll Unit other) {
    String sum = "2 " + symbol(one) + " + 3 " + symbol(other);
    if (one.quantity().dimension().equals(other.quantity().dimension())) {
      assertEquals(
          1,
          value(sum).value() / (2 * one.quantity().value() + 3 * other.quantity().value()),
          1e-12);
    } else {
      assertEquals("wrong_dimension", onlyError(analyze("let a = " + sum)).code());
    }
  }
}
