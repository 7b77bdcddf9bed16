package org.pitchline.core.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pitchline.core.quantity.DisplayUnit;

/**
 * The speed and acceleration at each row of a recording, from the best of its columns.
 *
 * @param source the column that the acceleration comes from
 * @param window the widest window in seconds over which noise was averaged; 0 where it was not
 * @param speedError how far the noise that is left can move the speed
 */
public record RecordedMotion(
    double[] position,
    double[] speed,
    double[] acceleration,
    MotionColumn source,
    double window,
    double speedError,
    List<TraceFlaw> flaws) {
  /** Noise that reaches less than this share of the peak leaves a column as good as any. */
  private static final double CLEAN = 0.02;

  /** A noisier column takes over where it surely shows this much more, as behind a filter. */
  private static final double SHOWS_MORE = 1.05;

  /** A speed that falls to this share within two rows of its top may have lost a tenth there. */
  private static final double POINTED = 0.68;

  /** Works the motion out. Time rises strictly, and a position or a velocity is among them. */
  public static RecordedMotion of(double[] time, Map<MotionColumn, double[]> columns) {
    var series = new TimeSeries(time);
    List<ColumnEstimate> estimates =
        columns.keySet().stream()
            .sorted(Comparator.comparingInt(MotionColumn::order))
            .map(each -> AdaptiveSmoothing.of(new DerivedColumn(series, each, columns.get(each))))
            .toList();
    ColumnEstimate forAcceleration =
        best(
            estimates,
            ColumnEstimate::rawError,
            each -> TimeSeries.peak(each.acceleration()),
            ColumnEstimate::certainPeak);
    ColumnEstimate forSpeed =
        best(
            estimates.stream().filter(each -> each.column() != MotionColumn.ACCELERATION).toList(),
            each ->
                each.rawError() == 0 ? 0 : each.speedError() + each.window() * each.certainPeak(),
            each -> TimeSeries.peak(each.speed()),
            each -> certainSpeed(each, series));
    List<TraceFlaw> flaws = new ArrayList<>();
    double[] velocity = columns.get(MotionColumn.VELOCITY);
    double[] position = columns.get(MotionColumn.POSITION);
    if (velocity == null || !isTableOfCorners(series, velocity)) {
      unresolved(forAcceleration, series)
          .or(() -> hiddenTip(forSpeed, series))
          .ifPresent(flaws::add);
      for (int next = 1; next < estimates.size(); next++) {
        ColumnComparison.of(series, estimates.get(next - 1), estimates.get(next))
            .ifPresent(flaws::add);
      }
    } else if (position != null) {
      ColumnComparison.ofCorners(series, velocity, position).ifPresent(flaws::add);
    }
    return new RecordedMotion(
        position != null ? position : series.integral(forSpeed.speed()),
        forSpeed.speed(),
        forAcceleration.acceleration(),
        forAcceleration.column(),
        forAcceleration.window(),
        forSpeed.speedError(),
        List.copyOf(flaws));
  }

  /** Takes the cleanest column, or the most direct of the clean ones, unless another shows more. */
  private static ColumnEstimate best(
      List<ColumnEstimate> estimates,
      ToDoubleFunction<ColumnEstimate> error,
      ToDoubleFunction<ColumnEstimate> peak,
      ToDoubleFunction<ColumnEstimate> certainPeak) {
    ColumnEstimate highest =
        estimates.stream().max(Comparator.comparingDouble(certainPeak)).orElseThrow();
    double shown = certainPeak.applyAsDouble(highest);
    return estimates.stream()
        .filter(each -> each == highest || SHOWS_MORE * peak.applyAsDouble(each) >= shown)
        .min(Comparator.comparingDouble(each -> Math.max(CLEAN * shown, error.applyAsDouble(each))))
        .orElseThrow();
  }

  /** A speed derived from positions can overshoot at a corner by what one step adds to it. */
  private static double certainSpeed(ColumnEstimate estimate, TimeSeries series) {
    double overshoot =
        estimate.column() == MotionColumn.POSITION
            ? estimate.certainPeak() * series.usualStep() / 2
            : 0;
    return TimeSeries.peak(estimate.speed()) - estimate.speedError() - overshoot;
  }

  private static Optional<TraceFlaw> unresolved(ColumnEstimate estimate, TimeSeries series) {
    if (estimate.isResolved()) {
      return Optional.empty();
    }
    int row = estimate.unresolvedRow().orElse(0);
    String ramp = "the ramp at " + DisplayUnit.S.show(series.time(row));
    if (estimate.window() == 0 && !estimate.drowned()) {
      return Optional.of(
          new TraceFlaw(
              TraceFlaw.Kind.COARSE,
              "is too coarse for its ramps: with a sample every "
                  + DisplayUnit.S.show(series.stepAround(row))
                  + ", "
                  + ramp
                  + " may be steeper than it shows. Record at least four samples in each ramp."));
    }
    return Optional.of(
        new TraceFlaw(
            TraceFlaw.Kind.NOISY,
            "is too noisy for its ramps: the height of "
                + (estimate.drowned() ? "its peak acceleration" : ramp)
                + " depends on the window that it is smoothed over, and may be more than it shows."
                + " Record the commanded motion, or a cleaner signal at a higher rate."));
  }

  /** The tip of a triangular move can lie between two rows, or be rounded off by the window. */
  private static Optional<TraceFlaw> hiddenTip(ColumnEstimate estimate, TimeSeries series) {
    double[] speed = estimate.speed();
    int top = 0;
    for (int row = 1; row < speed.length; row++) {
      top = Math.abs(speed[row]) > Math.abs(speed[top]) ? row : top;
    }
    int reach = 2 * Math.max(1, (int) Math.round(estimate.window() / series.usualStep()));
    double beside =
        Math.max(
            Math.abs(speed[Math.max(0, top - reach)]),
            Math.abs(speed[Math.min(speed.length - 1, top + reach)]));
    if (beside >= POINTED * Math.abs(speed[top])) {
      return Optional.empty();
    }
    return Optional.of(
        new TraceFlaw(
            estimate.window() == 0 ? TraceFlaw.Kind.COARSE : TraceFlaw.Kind.NOISY,
            "has too few clean samples around its top speed at "
                + DisplayUnit.S.show(series.time(top))
                + ", which may be higher than it shows. Record it at a higher rate."));
  }

  /**
   * A planned profile lists only its corners, at uneven times, and is straight between them. It is
   * exact however few its rows are.
   */
  private static boolean isTableOfCorners(TimeSeries series, double[] speed) {
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    int evenSteps = 0;
    int straightRows = 0;
    for (int row = 0; row + 1 < speed.length; row++) {
      shortest = Math.min(shortest, series.step(row));
      longest = Math.max(longest, series.step(row));
      if (row > 0) {
        evenSteps += isNear(series.step(row - 1), series.step(row), 0.2) ? 1 : 0;
        straightRows +=
            isNear(series.slope(speed, row - 1), series.slope(speed, row), 1e-3) ? 1 : 0;
      }
    }
    int inner = speed.length - 2;
    return longest > 1.4 * shortest && evenSteps <= 0.6 * inner && straightRows <= inner / 4;
  }

  private static boolean isNear(double a, double b, double share) {
    return Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
  }
}
