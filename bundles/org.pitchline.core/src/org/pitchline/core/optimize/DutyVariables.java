package org.pitchline.core.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Step;

/**
 * The speeds and ramps of a duty as the coordinates of a point. They are logarithms, in which
 * loads, speeds and lives are all close to straight lines. Moves that load the axis alike share
 * theirs, so that they come out alike.
 */
final class DutyVariables {
  /** No machine comes near this speed or acceleration. A figure that gets there has no limit. */
  private static final double CEILING = Math.log(1e6);

  /** A move with the coordinates of its figures. Two figures may have the same. */
  record Coordinates(Step.Move move, int speed, int accel, int decel) {
    Pace at(double[] point) {
      return new Pace(move, Math.exp(point[speed]), Math.exp(point[accel]), Math.exp(point[decel]))
          .reached();
    }

    Map<MoveFigure, Integer> byFigure() {
      return move.profile() instanceof Profile.Cam
          ? Map.of(MoveFigure.TIME, speed)
          : Map.of(MoveFigure.SPEED, speed, MoveFigure.ACCEL, accel, MoveFigure.DECEL, decel);
    }

    BitSet all() {
      BitSet all = setOf(accel);
      all.set(decel);
      all.set(speed);
      return all;
    }
  }

  /** What makes two moves interchangeable. */
  private record Likeness(double distance, double resistance, double payload, Profile profile) {}

  private final List<Step> duty;
  private final List<Coordinates> distinct = new ArrayList<>();
  private final Map<Integer, Coordinates> byStep = new TreeMap<>();
  private final List<MoveFigure> figures = new ArrayList<>();

  /**
   * Finds the variables of a duty.
   *
   * @param reversible whether a move loads the axis alike in both directions
   * @param tieRamps whether ramps that are written equal stay equal
   */
  DutyVariables(List<Step> duty, boolean reversible, boolean tieRamps) {
    this.duty = duty;
    var known = new HashMap<Likeness, Coordinates>();
    for (int i = 0; i < duty.size(); i++) {
      if (duty.get(i) instanceof Step.Move move) {
        double distance = reversible ? Math.abs(move.distance()) : move.distance();
        Coordinates shared =
            known.computeIfAbsent(
                new Likeness(distance, move.resistance(), move.payload(), move.profile()),
                likeness -> add(move, tieRamps));
        byStep.put(i, new Coordinates(move, shared.speed(), shared.accel(), shared.decel()));
      }
    }
  }

  static BitSet setOf(int coordinate) {
    var set = new BitSet();
    set.set(coordinate);
    return set;
  }

  private Coordinates add(Step.Move move, boolean tieRamps) {
    Pace pace = Pace.of(move);
    int speed = add(MoveFigure.SPEED);
    int accel = pace.hasRamps() ? add(MoveFigure.ACCEL) : speed;
    boolean ownDecel = pace.hasRamps() && !(tieRamps && pace.writtenWithEqualRamps());
    var coordinates = new Coordinates(move, speed, accel, ownDecel ? add(MoveFigure.DECEL) : accel);
    distinct.add(coordinates);
    return coordinates;
  }

  private int add(MoveFigure figure) {
    figures.add(figure);
    return figures.size() - 1;
  }

  int size() {
    return figures.size();
  }

  BitSet all() {
    var all = new BitSet();
    all.set(0, size());
    return all;
  }

  BitSet ramps() {
    var ramps = new BitSet();
    for (int i = 0; i < size(); i++) {
      ramps.set(i, figures.get(i) != MoveFigure.SPEED);
    }
    return ramps;
  }

  /** Returns one move of each kind. */
  List<Coordinates> distinct() {
    return distinct;
  }

  /** Returns every move, by its index in the duty. */
  Map<Integer, Coordinates> byStep() {
    return byStep;
  }

  /** Returns the coordinates of the move that one coordinate belongs to. */
  BitSet ofSameMove(int coordinate) {
    return distinct.stream()
        .map(Coordinates::all)
        .filter(own -> own.get(coordinate))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the point of a duty with the same steps. */
  double[] pointOf(List<Step> steps) {
    double[] point = new double[size()];
    byStep.forEach((step, at) -> put(point, at, Pace.of((Step.Move) steps.get(step)).reached()));
    return point;
  }

  /** Plays some figures faster by the factor e^amount, as far as their moves can reach them. */
  double[] quickened(double[] point, BitSet which, double amount) {
    double[] next = point.clone();
    for (int i = which.nextSetBit(0); i >= 0; i = which.nextSetBit(i + 1)) {
      next[i] = Math.min(CEILING, next[i] + figures.get(i).order() * amount);
    }
    for (Coordinates move : distinct) {
      if (which.get(move.speed()) || which.get(move.accel()) || which.get(move.decel())) {
        put(next, move, move.at(next));
      }
    }
    return next;
  }

  /** Tells whether a figure is out of reach of any more, because of its move's distance or jerk. */
  boolean exhausted(double[] point, int coordinate) {
    return quickened(point, setOf(coordinate), 0.01)[coordinate] < point[coordinate] + 0.002;
  }

  boolean unlimited(double[] point) {
    for (double coordinate : point) {
      if (coordinate > CEILING - 1e-6) {
        return true;
      }
    }
    return false;
  }

  private static void put(double[] point, Coordinates at, Pace pace) {
    point[at.decel()] = Math.log(pace.decel());
    point[at.accel()] = Math.log(pace.accel());
    point[at.speed()] = Math.log(pace.speed());
  }

  /** Returns the seconds that all moves take. */
  double time(double[] point) {
    double time = 0;
    for (Coordinates move : byStep.values()) {
      time += move.at(point).time();
    }
    return time;
  }

  List<Step> dutyAt(double[] point) {
    var steps = new ArrayList<Step>(duty);
    byStep.forEach((step, move) -> steps.set(step, move.at(point).exact()));
    return steps;
  }

  /**
   * Returns the duty as it would be written.
   *
   * @param speedShare scales each speed before it is rounded
   * @param rampShare scales each acceleration
   */
  List<Step> roundedAt(double[] point, WrittenUnits units, double speedShare, double rampShare) {
    var steps = new ArrayList<Step>(duty);
    byStep.forEach(
        (step, move) -> {
          Pace pace = move.at(point);
          var scaled =
              new Pace(
                  pace.move(),
                  pace.speed() * (pace.hasRamps() ? speedShare : rampShare),
                  pace.accel() * rampShare,
                  pace.decel() * rampShare);
          steps.set(step, scaled.reached().rounded(figure -> units.of(step, figure)));
        });
    return List.copyOf(steps);
  }
}
