package org.pitchline.export.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pitchline.core.result.Plot;
import org.pitchline.model.drawing.paper.Decimals;

/** One scale of a plot: it runs from a round number to a round number, and always holds zero. */
public record Ticks(double min, double max, double step) {
  /** Returns the scale for one coordinate of a plot's points, with at most about so many steps. */
  public static Ticks of(Plot plot, ToDoubleFunction<Plot.Point> coordinate, int steps) {
    DoubleSummaryStatistics range =
        plot.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(coordinate)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = Math.min(0, range.getMin());
    double high = Math.max(0, range.getMax());
    if (high - low < 1e-12) {
      return new Ticks(0, 1, 1);
    }
    double step = Decimals.roundStep((high - low) / Math.max(1, steps));
    return new Ticks(
        Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step, step);
  }

  /** Returns the values that get a mark, from the least. */
  public List<Double> values() {
    long first = Math.round(min / step);
    int count = (int) (Math.round(max / step) - first + 1);
    return IntStream.range(0, count).mapToObj(i -> (first + i) * step).toList();
  }

  /** Returns where a value lies on the scale, from 0 at its least to 1 at its largest. */
  public double share(double value) {
    return (value - min) / (max - min);
  }
}
