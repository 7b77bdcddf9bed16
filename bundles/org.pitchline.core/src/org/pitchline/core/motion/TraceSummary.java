package org.pitchline.core.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A few thousand samples that stand in for a long trace, so that the time to size an axis does not
 * grow with the length of its log.
 */
final class TraceSummary implements Samples {
  private static final int PLOT_RUNS = 600;

  private final TraceSample[] samples;

  private TraceSummary(List<TraceSample> samples) {
    this.samples = samples.toArray(TraceSample[]::new);
    Arrays.sort(this.samples, Comparator.comparingDouble(TraceSample::time));
  }

  /** Returns samples that give the trace's peaks and means under any load, never lower. */
  static Samples forSizing(Samples trace) {
    List<TraceSample> kept = new ArrayList<>(PeakSamples.of(trace));
    kept.addAll(MeanSamples.of(trace));
    kept.add(TraceSample.corner(trace, trace.size() - 1));
    return new TraceSummary(kept);
  }

  /** Returns the real samples with the extremes of each short run, which draw the same curves. */
  static Samples forPlots(Samples trace) {
    List<IntToDoubleFunction> curves =
        List.of(trace::speed, trace::acceleration, i -> TraceSample.recordedLoad(trace, i));
    IntStream.Builder kept = IntStream.builder().add(0).add(trace.size() - 1);
    int run = trace.size() / PLOT_RUNS + 1;
    for (int first = 0; first < trace.size(); first += run) {
      int end = Math.min(trace.size(), first + run);
      for (IntToDoubleFunction curve : curves) {
        kept.add(highest(first, end, curve)).add(highest(first, end, i -> -curve.applyAsDouble(i)));
      }
    }
    return new TraceSummary(
        kept.build().distinct().mapToObj(i -> TraceSample.corner(trace, i)).toList());
  }

  private static int highest(int first, int end, IntToDoubleFunction curve) {
    int best = first;
    double highest = curve.applyAsDouble(first);
    for (int i = first + 1; i < end; i++) {
      double value = curve.applyAsDouble(i);
      if (value > highest) {
        best = i;
        highest = value;
      }
    }
    return best;
  }

  @Override
  public boolean isSequence() {
    return false;
  }

  @Override
  public int size() {
    return samples.length;
  }

  @Override
  public double time(int index) {
    return samples[index].time();
  }

  @Override
  public double weight(int index) {
    return samples[index].weight();
  }

  @Override
  public double speed(int index) {
    return samples[index].speed();
  }

  @Override
  public double acceleration(int index) {
    return samples[index].acceleration();
  }

  @Override
  public double direction(int index) {
    return Math.signum(speed(index));
  }

  @Override
  public double outsideLoad(int index) {
    return samples[index].outsideLoad();
  }

  @Override
  public double friction(int index) {
    return samples[index].friction();
  }

  @Override
  public double payload(int index) {
    return samples[index].payload();
  }
}
