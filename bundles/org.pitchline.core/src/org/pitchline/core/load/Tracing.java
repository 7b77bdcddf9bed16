package org.pitchline.core.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.core.motion.Samples;
import org.pitchline.core.motion.Stretch;

/** Thins a signal over a duty to the points that a plot needs. */
public final class Tracing {
  private static final int BUCKETS = 300;

  /** One point of the duty, with the signal's value there. */
  public record Sample(double time, double speed, double value) {}

  private Tracing() {}

  /** Returns the lowest and highest sample of each of a few hundred runs, in order of time. */
  public static List<Sample> of(LoadCycle duty, LoadCycle.Signal signal) {
    LoadCycle load = duty.stateAtPeakOf(signal);
    List<Stretch> stretches = load.cycle().stretches().stream().map(Stretch::plotted).toList();
    long total = stretches.stream().mapToLong(stretch -> stretch.samples().size()).sum();
    int run = total <= 2 * BUCKETS ? 1 : (int) (total / BUCKETS);
    var kept = new ArrayList<Sample>();
    var bucket = new ArrayList<Sample>();
    double start = 0;
    for (Stretch stretch : stretches) {
      Samples samples = stretch.samples();
      for (int i = 0; i < samples.size(); i++) {
        bucket.add(
            new Sample(start + samples.time(i), samples.speed(i), load.at(signal, stretch, i)));
        if (bucket.size() == run) {
          keepExtremes(bucket, kept);
        }
      }
      start += stretch.duration();
    }
    keepExtremes(bucket, kept);
    return kept;
  }

  private static void keepExtremes(List<Sample> bucket, List<Sample> kept) {
    if (!bucket.isEmpty()) {
      Comparator<Sample> byValue = Comparator.comparingDouble(Sample::value);
      Stream.of(Collections.min(bucket, byValue), Collections.max(bucket, byValue))
          .distinct()
          .sorted(Comparator.comparingDouble(Sample::time))
          .forEach(kept::add);
      bucket.clear();
    }
  }
}
