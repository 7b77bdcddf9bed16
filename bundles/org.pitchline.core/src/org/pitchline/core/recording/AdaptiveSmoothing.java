package org.pitchline.core.recording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * Smooths the noise out of one column without flattening its peaks.
 *
 * <p>No one window suits a whole trace: a wide one erases a short stop, and a narrow one turns
 * noise into load. So the column is smoothed over a ladder of windows. The widest that is needed
 * gives the first estimate, and each narrower one then replaces the pulses that it shows better.
 * Choosing the window locally in this way is known as Lepski's method.
 *
 * <p>A pulse that is much longer than its window is <em>resolved</em>: a narrower window would not
 * raise it. One that no window resolves may be any height.
 */
final class AdaptiveSmoothing {
  /** The widest window leaves noise that can reach this share of the peak acceleration. */
  private static final double WANTED_ERROR = 0.02;

  /** A pulse can be measured while the noise reaches no more than this share of its height. */
  private static final double TOLERABLE_ERROR = 0.25;

  private static final double WIDEST_WINDOW = 1.0 / 12;
  private static final double WINDOW_RATIO = 1.4;

  /** A ramp of this many windows keeps 97 % of its height. A jump in speed looks 1.3 long. */
  private static final double RESOLVING_WINDOWS = 2.1;

  /** A ramp of this many steps keeps its height. A jump in speed looks up to 2 long. */
  private static final double RESOLVING_STEPS = 2.7;

  /** A pulse matters if it has this share of the peak, or changes the speed by the next share. */
  private static final double TELLING_PEAK = 0.5;

  private static final double TELLING_SPEED = 0.1;

  /** A change of this share of the top speed is ripple or rounding, not a ramp. */
  private static final double RIPPLE = 0.01;

  /** A window, and the largest acceleration that it shows, with the reach of its noise. */
  private record Rung(double window, double peak, double error) {}

  private final DerivedColumn derived;
  private final TimeSeries series;
  private final BitSet unresolved = new BitSet();
  private final List<Rung> ladder = new ArrayList<>();
  private double certainPeak;
  private double[] speed;
  private double[] acceleration;
  private double topSpeed;

  private AdaptiveSmoothing(DerivedColumn derived) {
    this.derived = derived;
    this.series = derived.series();
  }

  static ColumnEstimate of(DerivedColumn derived) {
    return new AdaptiveSmoothing(derived).estimate();
  }

  private ColumnEstimate estimate() {
    climbLadder();
    Rung widest = ladder.get(ladder.size() - 1);
    speed = derived.speed(widest.window());
    acceleration = derived.acceleration(widest.window());
    if (widest.window() > 0) {
      series.extendEnds(speed, acceleration, widest.window());
    }
    topSpeed = TimeSeries.peak(speed);
    for (Pulse pulse : pulses(acceleration, widest)) {
      judge(pulse, widest);
    }
    for (int rung = ladder.size() - 2; rung >= 0; rung--) {
      refine(ladder.get(rung));
    }
    double speedError = derived.speedError(widest.window());
    boolean steady = speedError < RIPPLE * topSpeed && certainPeak == 0;
    return new ColumnEstimate(
        derived.column(),
        speed,
        acceleration,
        widest.window(),
        speedError,
        widest.error(),
        ladder.get(0).error(),
        certainPeak,
        steepestUnresolved(),
        !steady && widest.error() > TOLERABLE_ERROR * certainPeak);
  }

  /** Widens the window until its noise is small beside the highest peak that is surely real. */
  private void climbLadder() {
    double window = 0;
    while (true) {
      var rung =
          new Rung(
              window,
              TimeSeries.peak(derived.acceleration(window)),
              derived.accelerationError(window));
      ladder.add(rung);
      certainPeak = Math.max(certainPeak, rung.peak() - rung.error());
      window = window == 0 ? WINDOW_RATIO * series.usualStep() : nextWindow(window);
      if (rung.error() <= WANTED_ERROR * certainPeak
          || derived.column() == MotionColumn.ACCELERATION
          || !(window <= WIDEST_WINDOW * series.duration())) {
        return;
      }
    }
  }

  /** The last step up the ladder is a half one where that is enough. */
  private double nextWindow(double window) {
    double half = window * Math.sqrt(WINDOW_RATIO);
    return derived.accelerationError(half) <= WANTED_ERROR * certainPeak
        ? half
        : window * WINDOW_RATIO;
  }

  private void refine(Rung rung) {
    if (rung.peak() <= rung.error()) {
      return;
    }
    double[] finerSpeed = derived.speed(rung.window());
    double[] finer = derived.acceleration(rung.window());
    double speedError = derived.speedError(rung.window());
    for (Pulse pulse : pulses(finer, rung)) {
      if (showsMore(pulse, rung, Math.signum(finer[pulse.top()]))) {
        for (int row = pulse.first(); row < pulse.end(); row++) {
          acceleration[row] = finer[row];
          speed[row] = Math.abs(finerSpeed[row]) > speedError ? finerSpeed[row] : speed[row];
        }
        unresolved.clear(pulse.first(), pulse.end());
        judge(pulse, rung);
      }
    }
    int last = series.lastFitting(rung.window());
    for (int row = series.firstFitting(rung.window()); row <= last; row++) {
      speed[row] =
          Math.max(
              finerSpeed[row] - speedError, Math.min(finerSpeed[row] + speedError, speed[row]));
    }
  }

  /** Whether a pulse is surely higher than the estimate, or measures one that was unresolved. */
  private boolean showsMore(Pulse pulse, Rung rung, double sign) {
    double known = 0;
    boolean open = false;
    for (int row = pulse.first(); row < pulse.end(); row++) {
      known = Math.max(known, sign * acceleration[row]);
      open |= unresolved.get(row);
    }
    return pulse.peak() - rung.error() > known || open && isMeasurable(pulse, rung);
  }

  private void judge(Pulse pulse, Rung rung) {
    // Unsmoothed, each slope of a velocity is given to the rows on both its sides.
    double steps =
        RESOLVING_STEPS + (derived.column() == MotionColumn.VELOCITY && rung.window() == 0 ? 1 : 0);
    double needed =
        Math.hypot(RESOLVING_WINDOWS * rung.window(), steps * series.stepAround(pulse.top()));
    boolean matters =
        pulse.speedChange() > TELLING_SPEED * topSpeed
            || pulse.peak() > TELLING_PEAK * certainPeak && pulse.speedChange() > RIPPLE * topSpeed;
    boolean tooShort = pulse.duration() < needed;
    boolean tooFaint = !isMeasurable(pulse, rung) && pulse.peak() > TELLING_PEAK * certainPeak;
    // A recorded acceleration is used as it stands, so its noise can only make it too high.
    if (matters && (tooShort || tooFaint && derived.column() != MotionColumn.ACCELERATION)) {
      unresolved.set(pulse.top());
    }
  }

  private static boolean isMeasurable(Pulse pulse, Rung rung) {
    return rung.error() <= TOLERABLE_ERROR * pulse.peak();
  }

  private List<Pulse> pulses(double[] values, Rung rung) {
    // The end rows of a position only repeat their neighbours' acceleration.
    int margin = derived.column() == MotionColumn.POSITION ? 1 : 0;
    return Pulse.find(
        series,
        values,
        Math.max(margin, series.firstFitting(rung.window())),
        Math.min(values.length - 1 - margin, series.lastFitting(rung.window())),
        Math.max(rung.error(), 1e-4 * certainPeak));
  }

  private OptionalInt steepestUnresolved() {
    return unresolved.stream()
        .reduce((a, b) -> Math.abs(acceleration[b]) > Math.abs(acceleration[a]) ? b : a);
  }
}
