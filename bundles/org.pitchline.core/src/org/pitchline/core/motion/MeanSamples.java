package org.pitchline.core.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Weighted samples that give the means of a trace. Instants with nearly the same speed,
 * acceleration and loads are merged into their average, wherever in the trace they lie. The groups
 * are the cells of a k-d tree, which always splits the cell that varies most.
 */
final class MeanSamples {
  private static final int MOST_CELLS = 12_000;

  /** The variance within all cells, as a share of the whole, at which splitting can stop. */
  private static final double WANTED_SPREAD = 3e-4;

  private static final int SPEED = 0;
  private static final int ACCELERATION = 1;
  private static final int LOAD = 2;
  private static final int PAYLOAD = 3;

  /** A mean rises only in line with the speed, but with a power of the load. */
  private static final double SPEED_SCALE = 0.2;

  private static final int TRIAL_LOADS = 6;

  /** These cover what the trial loads miss: steady loads, and a life's exponent of 10/3. */
  private static final double MARGIN = 1.25;

  private static final double LEAST_MARGIN = 2e-4;

  /** A range of the members, with the axis along which they vary most, and their mean on it. */
  private record Cell(int first, int end, int axis, double middle, double spread) {}

  private final Samples trace;
  private final int[] members;
  private final float[] weights;

  /** Each member's state, with every signal in units of its own RMS. */
  private final float[][] states = new float[4][];

  private final double[] scales = new double[4];

  private MeanSamples(Samples trace) {
    this.trace = trace;
    this.members = IntStream.range(0, trace.size()).filter(i -> trace.weight(i) > 0).toArray();
    this.weights = new float[members.length];
    double duration = trace.time(trace.size() - 1);
    for (int at = 0; at < members.length; at++) {
      weights[at] = (float) (trace.weight(members[at]) / duration);
    }
    fill(SPEED, trace::speed, SPEED_SCALE);
    fill(ACCELERATION, trace::acceleration, 1);
    fill(LOAD, i -> TraceSample.recordedLoad(trace, i), 1);
    fill(PAYLOAD, trace::payload, 1);
  }

  static List<TraceSample> of(Samples trace) {
    return new MeanSamples(trace).reduce();
  }

  private void fill(int axis, IntToDoubleFunction signal, double importance) {
    double squares = 0;
    for (int at = 0; at < members.length; at++) {
      double value = signal.applyAsDouble(members[at]);
      squares += weights[at] * value * value;
    }
    scales[axis] = squares > 0 ? importance / Math.sqrt(squares) : 0;
    states[axis] = new float[members.length];
    for (int at = 0; at < members.length; at++) {
      states[axis][at] = (float) (scales[axis] * signal.applyAsDouble(members[at]));
    }
  }

  private List<TraceSample> reduce() {
    var cells = new PriorityQueue<>(Comparator.comparingDouble(Cell::spread).reversed());
    int backward = partition(0, members.length, SPEED, -Float.MIN_VALUE);
    int resting = partition(backward, members.length, SPEED, 0);
    int[] edges = {0, backward, resting, members.length};
    for (int direction = 0; direction < 3; direction++) {
      if (edges[direction] < edges[direction + 1]) {
        cells.add(cell(edges[direction], edges[direction + 1]));
      }
    }
    double spread = cells.stream().mapToDouble(Cell::spread).sum();
    while (cells.size() < MOST_CELLS && spread > WANTED_SPREAD && cells.peek().spread() > 0) {
      Cell cell = cells.remove();
      spread -= cell.spread();
      int split = partition(cell.first(), cell.end(), cell.axis(), cell.middle());
      if (split == cell.first() || split == cell.end()) {
        cells.add(new Cell(cell.first(), cell.end(), cell.axis(), cell.middle(), 0));
      } else {
        for (Cell half : List.of(cell(cell.first(), split), cell(split, cell.end()))) {
          cells.add(half);
          spread += half.spread();
        }
      }
    }
    List<TraceSample> averages = new ArrayList<>();
    cells.forEach(cell -> averages.add(average(cell)));
    double factor = 1 + MARGIN * loss(averages) + LEAST_MARGIN;
    return averages.stream().map(each -> each.withWeight(factor * each.weight())).toList();
  }

  private Cell cell(int first, int end) {
    Cell widest = new Cell(first, end, 0, 0, 0);
    for (int axis = 0; axis < states.length; axis++) {
      double total = 0;
      double sum = 0;
      double squares = 0;
      for (int at = first; at < end && scales[axis] > 0; at++) {
        // Lives are weighted by speed, and the RMS torque by time alone.
        double weight = weights[at] * (1 + Math.abs(states[SPEED][at]) / SPEED_SCALE);
        double offset = states[axis][at] - states[axis][first];
        total += weight;
        sum += weight * offset;
        squares += weight * offset * offset;
      }
      if (total > 0 && squares - sum * sum / total > widest.spread()) {
        widest =
            new Cell(
                first, end, axis, states[axis][first] + sum / total, squares - sum * sum / total);
      }
    }
    return widest;
  }

  /** Moves the members up to a value on an axis to the front, and returns where the rest begin. */
  private int partition(int first, int end, int axis, double value) {
    int split = first;
    for (int at = first; at < end; at++) {
      if (states[axis][at] <= value) {
        int member = members[at];
        members[at] = members[split];
        members[split] = member;
        swap(weights, at, split);
        for (float[] state : states) {
          swap(state, at, split);
        }
        split++;
      }
    }
    return split;
  }

  private static void swap(float[] values, int a, int b) {
    float kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }

  private TraceSample average(Cell cell) {
    double seconds = sum(cell, i -> 1);
    return new TraceSample(
        trace.time(members[cell.first()]),
        seconds,
        sum(cell, trace::speed) / seconds,
        sum(cell, trace::acceleration) / seconds,
        sum(cell, trace::outsideLoad) / seconds,
        sum(cell, trace::friction) / seconds,
        sum(cell, trace::payload) / seconds);
  }

  private double sum(Cell cell, IntToDoubleFunction signal) {
    double sum = 0;
    for (int at = cell.first(); at < cell.end(); at++) {
      sum += trace.weight(members[at]) * signal.applyAsDouble(members[at]);
    }
    return sum;
  }

  /**
   * The power of an average is a little below the average of the powers. This returns the largest
   * share that is lost so, over trial mixes of inertia and recorded load, to be added back.
   */
  private double loss(List<TraceSample> averages) {
    double duration = trace.time(trace.size() - 1);
    double loss = 0;
    for (int trial = 0; trial < (scales[LOAD] > 0 ? TRIAL_LOADS : 1); trial++) {
      double inertia = Math.cos(Math.PI * trial / TRIAL_LOADS);
      double recorded = Math.sin(Math.PI * trial / TRIAL_LOADS);
      var whole = new Powers();
      for (int at = 0; at < members.length; at++) {
        whole.add(
            weights[at],
            states[SPEED][at],
            inertia * states[ACCELERATION][at] * (1 + states[PAYLOAD][at])
                + recorded * states[LOAD][at]);
      }
      var merged = new Powers();
      for (TraceSample each : averages) {
        double mass = 1 + scales[PAYLOAD] * each.payload();
        double load = Math.signum(each.speed()) * each.friction() - each.outsideLoad();
        merged.add(
            each.weight() / duration,
            scales[SPEED] * each.speed(),
            inertia * scales[ACCELERATION] * each.acceleration() * mass
                + recorded * scales[LOAD] * load);
      }
      loss = Math.max(loss, whole.excessOver(merged));
    }
    return loss;
  }

  /** The sums behind an RMS and behind a cubic mean that is weighted by speed. */
  private static final class Powers {
    private static final double NEGLIGIBLE = 1e-6;

    private double squares = NEGLIGIBLE;
    private double cubes = NEGLIGIBLE;

    void add(double weight, double speed, double load) {
      squares += weight * load * load;
      cubes += weight * Math.abs(speed * load * load * load);
    }

    double excessOver(Powers other) {
      return Math.max(squares / other.squares, cubes / other.cubes) - 1;
    }
  }
}
