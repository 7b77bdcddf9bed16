package org.pitchline.export.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Plot;

class TicksTest {
  private static Ticks of(double... values) {
    var scale = new Plot.Scale("", DisplayUnit.NONE);
    var curve =
        new Plot.Curve(
            "", false, DoubleStream.of(values).mapToObj(y -> new Plot.Point(0, y)).toList());
    return Ticks.of(new Plot(Plot.Subject.LOAD, scale, scale, List.of(curve)), Plot.Point::y, 5);
  }

  @Test
  void scaleRunsBetweenRoundNumbersAndHoldsZero() {
    assertEquals(List.of(-500.0, 0.0, 500.0, 1000.0, 1500.0), of(-120, 1319).values());
    assertEquals(List.of(0.0, 20.0, 40.0, 60.0, 80.0, 100.0), of(90, 100).values());
    assertEquals(0.25, of(-120, 1319).share(0));
  }

  @Test
  void nothingToPlotStillHasAScale() {
    assertEquals(List.of(0.0, 1.0), of().values());
    assertEquals(List.of(0.0, 1.0), of(0, Double.POSITIVE_INFINITY).values());
  }
}
