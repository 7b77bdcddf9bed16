package org.pitchline.core.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "1319.13,1319",
    "21258.89,21 259",
    "-1234567.8,-1 234 568",
    "0.0031234,0.003123",
    "2.5,2.5",
    "0,0",
    "9999.7,10 000",
    "1.23456e15,1.235e15",
    "Infinity,unlimited"
  })
  void writesFourDigitsForAReader(double value, String text) {
    assertEquals(text, Numbers.format(value));
  }

  @Test
  void anOverloadNeverReadsAsAHundredPerCent() {
    assertEquals("100 %", Numbers.percent(1));
    assertEquals("101 %", Numbers.percent(1.001));
  }

  @Property(tries = 200, seed = "1")
  void wholeMillimetresSurviveTheTripThroughMetres(
      @ForAll @IntRange(min = 1, max = 9_000_000) int millimetres) {
    assertEquals(millimetres, DisplayUnit.MM.show(DisplayUnit.MM.toSi(millimetres)).value());
  }
}
