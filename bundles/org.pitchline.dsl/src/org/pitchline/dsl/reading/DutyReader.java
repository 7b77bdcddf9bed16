package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;
import static org.pitchline.dsl.reading.Entries.PLACEHOLDER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Ramp;
import org.pitchline.core.motion.Step;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.DwellStep;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.MoveStep;
import org.pitchline.dsl.axis.PhaseStep;
import org.pitchline.dsl.axis.TraceStep;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Travel;

/** Reads one duty. Where no axis says whether it is linear or rotary, its first value does. */
final class DutyReader {
  private static final List<QuantityKind> TIME = List.of(QuantityKind.TIME);
  private static final List<QuantityKind> RATES =
      List.of(QuantityKind.ACCELERATION, QuantityKind.ANGULAR_ACCELERATION);

  private Optional<Travel> travel;

  DutyReader(Optional<Travel> travel) {

    this.travel = travel;
  }

  Steps read(Entries duty) {
    if (duty.all().isEmpty()) {
      duty.reportMissing("a step: move, dwell, trace or phase.");
    }
    duty.exclude(
        duty.get(PhaseStep.class), duty.get(MoveStep.class), "phases mix only with 'dwell'");
    duty.exclude(
        duty.get(PhaseStep.class), duty.get(TraceStep.class), "phases mix only with 'dwell'");
    List<Step> steps = new ArrayList<>();
    for (Entry step : duty.all()) {
      if (step.clause().is(MoveStep.class)) {
        steps.add(move(step));
      } else if (step.clause().is(DwellStep.class)) {
        steps.add(dwell(step));
      } else {
        (step.clause().is(TraceStep.class) ? trace(step) : phase(step)).ifPresent(steps::add);
      }
    }
    return new Steps(List.copyOf(steps), travel);
  }

  static Ramp ramp(Quantity given) {
    return given.dimension().equals(Dimension.TIME)
        ? new Ramp.Time(given.value())
        : new Ramp.Rate(given.value());
  }

  private Step move(Entry step) {
    double distance = quantity(step).map(Quantity::value).orElse(PLACEHOLDER);
    Entries block = step.block();
    return new Step.Move(distance, profile(block), load(block), amount(block, Key.PAYLOAD, 0));
  }

  private Profile profile(Entries move) {
    move.exclude(Key.SPEED, Key.TIME, "either one fixes the other");
    Optional<CamLaw> law = move.choice(Key.LAW, CamLaw.class);
    if (move.has(Key.TIME) && !move.has(Key.SPEED)) {
      return timed(move, law);
    }
    if (!move.has(Key.SPEED)) {
      move.reportMissing("'speed' and 'accel', or 'time', in its block.");
    } else if (!move.has(Key.TIME)) {
      move.exclude(Key.SPEED, Key.LAW, "a law goes with 'time'");
      move.need(Key.ACCEL);
    }
    double speed = amount(move, Key.SPEED, PLACEHOLDER);
    if (move.has(Key.JERK)) {
      double accel = rate(move, Key.ACCEL).orElse(PLACEHOLDER);
      return new Profile.JerkLimited(
          speed, accel, rate(move, Key.DECEL).orElse(accel), amount(move, Key.JERK, PLACEHOLDER));
    }
    Ramp accel = ramp(move, Key.ACCEL).orElse(new Ramp.Time(PLACEHOLDER));
    return new Profile.Trapezoid(speed, accel, ramp(move, Key.DECEL).orElse(accel));
  }

  private static Profile timed(Entries move, Optional<CamLaw> law) {
    move.exclude(Key.TIME, Key.JERK, "a jerk limit goes with 'speed' and 'accel'");
    move.exclude(Key.LAW, Key.ACCEL, "a law shapes its own ramps");
    move.exclude(Key.LAW, Key.DECEL, "a law shapes its own ramps");
    double time = move.needAmount(Key.TIME);
    return law.isPresent()
        ? new Profile.Cam(time, law.get())
        : new Profile.Timed(time, seconds(move, Key.ACCEL), seconds(move, Key.DECEL));
  }

  private Optional<Ramp> ramp(Entries move, Key key) {
    return move.get(key).flatMap(this::quantity).map(DutyReader::ramp);
  }

  /** With a jerk limit, a ramp cannot be given as a time. */
  private Optional<Double> rate(Entries move, Key key) {
    return move.get(key).flatMap(entry -> quantity(entry, RATES)).map(Quantity::value);
  }

  private static OptionalDouble seconds(Entries move, Key key) {
    Optional<Quantity> time = move.get(key).flatMap(entry -> entry.quantity(TIME));
    return time.isPresent() ? OptionalDouble.of(time.get().value()) : OptionalDouble.empty();
  }

  private Step dwell(Entry step) {
    Entries block = step.block();
    return new Step.Dwell(
        step.amount().orElse(PLACEHOLDER), load(block), amount(block, Key.PAYLOAD, 0));
  }

  private Optional<Step> trace(Entry step) {
    Optional<String> name = step.text();
    Entries block = step.block();
    Optional<Trace> trace = new TraceStepReader(step, block).read(name);
    trace.ifPresent(read -> settle(step, read.rotary() ? Travel.ROTARY : Travel.LINEAR));
    double payload = amount(block, Key.PAYLOAD, 0);
    return trace.map(read -> new Step.Recorded(name.get(), read, payload));
  }

  /** A speed of rotation and a torque suit both kinds of axis: on a linear one, at the pinion. */
  private Optional<Step> phase(Entry step) {
    double time = step.amount().orElse(PLACEHOLDER);
    Entries block = step.block();
    block.exclude(Key.TORQUE, Key.FORCE, "each is the whole load");
    if (!block.has(Key.TORQUE) && !block.has(Key.FORCE)) {
      block.reportMissing("its load, as 'torque' or 'force'.");
    }
    Optional<Quantity> speed = block.need(Key.SPEED).flatMap(this::phaseValue);
    Optional<Quantity> load =
        block.get(Key.TORQUE).or(() -> block.get(Key.FORCE)).flatMap(this::phaseValue);
    return speed.flatMap(given -> load.map(total -> new Step.Phase(time, given, total)));
  }

  private Optional<Quantity> phaseValue(Entry entry) {
    Optional<Quantity> value = entry.quantity();
    if (value.flatMap(DutyReader::travelOf).equals(Optional.of(Travel.LINEAR))) {
      settle(entry, Travel.LINEAR);
    }
    return value;
  }

  /** At most one of the two suits the duty, and the other is reported. */
  private double load(Entries block) {
    return amount(block, Key.FORCE, 0) + amount(block, Key.TORQUE, 0);
  }

  private double amount(Entries block, Key key, double fallback) {
    return block.get(key).flatMap(this::quantity).map(Quantity::value).orElse(fallback);
  }

  private Optional<Quantity> quantity(Entry entry) {
    return quantity(entry, entry.kinds());
  }

  private Optional<Quantity> quantity(Entry entry, List<QuantityKind> kinds) {
    List<QuantityKind> suited = new ArrayList<>(kinds);
    travel.ifPresent(known -> suited.removeIf(kind -> !known.allows(kind)));
    Optional<Quantity> value = entry.quantity(suited.isEmpty() ? kinds : suited);
    value.flatMap(DutyReader::travelOf).ifPresent(found -> settle(entry, found));
    return value;
  }

  private static Optional<Travel> travelOf(Quantity value) {
    return QuantityKind.of(value.dimension()).flatMap(Travel::of);
  }

  private void settle(Entry entry, Travel found) {
    travel = travel.or(() -> Optional.of(found));
    if (travel.get() != found) {
      String message = "This %s is for a %s axis, but the duty is for a %s one.";
      entry.report(
          Code.WRONG_DIMENSION, message.formatted(quote(entry.key()), found, travel.get()));
    }
  }
}
