package org.pitchline.core.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The samples of a trace at which a load can peak, whatever the axis's mass and parts.
 *
 * <p>For one direction and payload, every force and torque rises with the acceleration and with the
 * recorded load, and speed only makes it harder to give. So a sample can be dropped if another is
 * at least as fast and has at least as much of both; what is left is a Pareto front. To bound its
 * size, speeds and accelerations are gathered in narrow bands and rounded to the worse edge of
 * each.
 */
final class PeakSamples {
  private static final int FINEST_BANDS = 2048;
  private static final int MOST_SAMPLES = 8000;
  private static final int BANDS_PER_PAYLOAD_BAND = 16;

  /** Equal bands over the range of a signal. */
  private record Bands(double low, double width, int count) {
    static Bands of(DoubleSummaryStatistics range, int count) {
      return new Bands(range.getMin(), (range.getMax() - range.getMin()) / count, count);
    }

    int of(double value) {
      return width > 0 ? Math.min(count - 1, (int) ((value - low) / width)) : 0;
    }
  }

  private final Samples trace;
  private final Bands speeds;
  private final Bands accelerations;
  private final Bands payloads;
  private final Set<TraceSample> kept = new LinkedHashSet<>();

  private PeakSamples(Samples trace, int bands) {
    this.trace = trace;
    this.speeds = Bands.of(range(i -> Math.abs(trace.speed(i))), bands);
    this.accelerations = Bands.of(range(trace::acceleration), bands);
    this.payloads = Bands.of(range(trace::payload), Math.max(1, bands / BANDS_PER_PAYLOAD_BAND));
  }

  /** Returns the front, in the narrowest bands that keep it small. */
  static List<TraceSample> of(Samples trace) {
    for (int bands = FINEST_BANDS; ; bands /= 2) {
      Set<TraceSample> front = new PeakSamples(trace, bands).find();
      if (front.size() <= MOST_SAMPLES) {
        return new ArrayList<>(front);
      }
    }
  }

  private DoubleSummaryStatistics range(IntToDoubleFunction signal) {
    return IntStream.range(0, trace.size()).mapToDouble(signal).summaryStatistics();
  }

  private Set<TraceSample> find() {
    int groups = 3 * payloads.count();
    int[] starts = new int[groups * speeds.count() + 1];
    int[] order = sortedByBucket(starts);
    for (int group = 0; group < groups && kept.size() <= MOST_SAMPLES; group++) {
      int[] edges =
          Arrays.copyOfRange(starts, group * speeds.count(), (group + 1) * speeds.count() + 1);
      DoubleSummaryStatistics payload =
          Arrays.stream(order, edges[0], edges[speeds.count()])
              .mapToDouble(trace::payload)
              .summaryStatistics();
      if (payload.getCount() > 0) {
        for (int sign = -1; sign <= 1; sign += 2) {
          new Front(sign, payload).sweep(order, edges);
          keepExtremeLoads(order, edges[0], edges[speeds.count()], sign, payload);
        }
      }
    }
    return kept;
  }

  /** A counting sort by direction, then payload, then falling speed. It fills in the starts. */
  private int[] sortedByBucket(int[] starts) {
    for (int i = 0; i < trace.size(); i++) {
      starts[bucket(i) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] order = new int[trace.size()];
    for (int i = 0; i < trace.size(); i++) {
      order[next[bucket(i)]++] = i;
    }
    return order;
  }

  private int bucket(int index) {
    int group = 3 * payloads.of(trace.payload(index)) + (int) trace.direction(index) + 1;
    return (group + 1) * speeds.count() - 1 - speeds.of(Math.abs(trace.speed(index)));
  }

  /** An emergency stop may come in either direction, with or without the help of friction. */
  private void keepExtremeLoads(
      int[] order, int first, int end, int sign, DoubleSummaryStatistics payload) {
    for (int friction = -1; friction <= 1; friction++) {
      int worst = order[first];
      double highest = Double.NEGATIVE_INFINITY;
      for (int at = first; at < end; at++) {
        double load = sign * trace.outsideLoad(order[at]) + friction * trace.friction(order[at]);
        if (load > highest) {
          worst = order[at];
          highest = load;
        }
      }
      keep(worst, trace.speed(worst), trace.acceleration(worst), payload);
    }
  }

  /** A load is linear in the payload, so it is worst at one end of the payload's band. */
  private void keep(int index, double speed, double acceleration, DoubleSummaryStatistics payload) {
    kept.add(TraceSample.corner(trace, index, speed, acceleration, payload.getMin()));
    kept.add(TraceSample.corner(trace, index, speed, acceleration, payload.getMax()));
  }

  /** The front of the largest loads with one sign, built up from the fastest samples down. */
  private final class Front {
    private final int sign;
    private final DoubleSummaryStatistics payload;
    private final double[] acceleration = new double[accelerations.count()];
    private final double[] load = new double[accelerations.count()];
    private final int[] loadSample = new int[accelerations.count()];
    private final boolean[] changed = new boolean[accelerations.count()];

    Front(int sign, DoubleSummaryStatistics payload) {
      this.sign = sign;
      this.payload = payload;
      Arrays.fill(acceleration, Double.NEGATIVE_INFINITY);
      Arrays.fill(load, Double.NEGATIVE_INFINITY);
    }

    void sweep(int[] order, int[] edges) {
      for (int band = 0; band + 1 < edges.length; band++) {
        double fastest = 0;
        boolean grown = false;
        for (int at = edges[band]; at < edges[band + 1]; at++) {
          double speed = trace.speed(order[at]);
          fastest = Math.abs(speed) > Math.abs(fastest) ? speed : fastest;
          grown |= add(order[at]);
        }
        if (grown) {
          keepNewSteps(fastest);
        }
      }
    }

    private boolean add(int index) {
      int band = accelerations.of(trace.acceleration(index));
      int step = sign > 0 ? accelerations.count() - 1 - band : band;
      double itsLoad = sign * TraceSample.recordedLoad(trace, index);
      if (itsLoad > load[step]) {
        load[step] = itsLoad;
        loadSample[step] = index;
        changed[step] = true;
      }
      if (sign * trace.acceleration(index) > acceleration[step]) {
        acceleration[step] = sign * trace.acceleration(index);
        changed[step] = true;
      }
      return changed[step];
    }

    /** From the highest acceleration down, a step is on the front if it has more load. */
    private void keepNewSteps(double speed) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int step = 0; step < load.length; step++) {
        if (load[step] > highest) {
          highest = load[step];
          if (changed[step]) {
            keep(loadSample[step], speed, sign * acceleration[step], payload);
          }
        }
        changed[step] = false;
      }
    }
  }
}
