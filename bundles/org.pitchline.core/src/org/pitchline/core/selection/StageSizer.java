package org.pitchline.core.selection;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pitchline.core.drive.GearboxChecks;
import org.pitchline.core.drive.Holding;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.MotorChecks;
import org.pitchline.core.drive.MotorDuty;
import org.pitchline.core.drive.MotorEstimate;
import org.pitchline.core.drive.MotorFigures;
import org.pitchline.core.drive.Output;
import org.pitchline.core.drive.Shaft;
import org.pitchline.core.drive.ShaftTorque;
import org.pitchline.core.drive.Train;
import org.pitchline.core.drive.Transmission;
import org.pitchline.core.load.Demand;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.Requirement;

/**
 * Sizes the stages of one axis with any parts, each stage once. What does not depend on a part is
 * shared: the duty between racks, the output torque between gearboxes, the load between motors.
 */
final class StageSizer {
  /** A stage's sheet, with its outcome unless the input is wrong or leaves it open. */
  record Sized<T>(Sheet sheet, Optional<T> value) {}

  /** The estimate of a motor's load behind one transmission. */
  record Estimate(MotorEstimate load, Transmission drive) {
    MotorEstimate.Use use(MotorFigures motor) {
      return load.use(motor, drive);
    }

    double inertiaRatio(MotorFigures motor) {
      return load.inertiaRatio(motor, drive);
    }
  }

  /** All that an estimate depends on, besides the duty. */
  private record Losses(ShaftTorque output, double efficiency) {}

  private final AxisSpec spec;
  private final double mostInertiaRatio;
  private final Mechanism mechanism;
  private final Requirements requirements;
  private final Map<Picks, Sized<Output>> outputs = new HashMap<>();
  private final Map<Picks, Sized<Train>> trains = new HashMap<>();
  private final Map<Picks, Map<OptionalDouble, Sized<MotorDuty>>> duties = new HashMap<>();
  private final Map<Demand, Map<ShaftTorque, ShaftTorque.Summary>> summaries =
      new IdentityHashMap<>();
  private final Map<Demand, Map<Losses, MotorEstimate>> estimates = new IdentityHashMap<>();

  StageSizer(AxisSpec spec, Mechanism mechanism) {
    this.spec = spec;
    this.mechanism = mechanism;
    this.requirements = new Requirements(spec.requirements());
    this.mostInertiaRatio =
        spec.requirements().stream()
            .filter(
                wanted ->
                    wanted.result() == ResultKind.INERTIA_RATIO && wanted.bound() == Bound.AT_MOST)
            .mapToDouble(Requirement::limit)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Tells whether a rack's own stage depends on the gearbox, which brings its pinion. */
  boolean needsGearbox(SlotOption track) {
    return track.part().isPresent() && mechanism.takesPinionFromGearbox(track.part().get());
  }

  Sheet sheet(Stage stage, Picks picks) {
    return switch (stage) {
      case TRACK -> output(picks).sheet();
      case GEARBOX -> train(picks).sheet();
      case MOTOR -> motorSheet(picks);
    };
  }

  /** Returns a fresh sheet that holds all three stages. */
  Sheet wholeSheet(Picks picks) {
    var whole = new Sheet(spec.kind());
    for (Stage stage : Stage.values()) {
      whole.include(sheet(stage, picks));
    }
    return whole;
  }

  Sized<Output> output(Picks picks) {
    boolean shared =
        !needsGearbox(picks.track())
            || picks.gearbox().as(Gearbox.class).flatMap(Gearbox::pinion).isEmpty();
    return outputs.computeIfAbsent(
        new Picks(picks.track(), shared ? SlotOption.NONE : picks.gearbox(), SlotOption.NONE),
        key ->
            sized(
                sheet ->
                    Optional.of(
                        mechanism.size(
                            sheet,
                            key.track().part(),
                            key.gearbox().as(Gearbox.class),
                            key.track().isTrial()))));
  }

  Sized<Train> train(Picks picks) {
    return trains.computeIfAbsent(
        picks.with(Stage.MOTOR, SlotOption.NONE),
        key -> sized(sheet -> output(key).value().flatMap(output -> train(sheet, key, output))));
  }

  /** Returns the checks of the motor, where there is one and its load is known. */
  Optional<MotorChecks> motor(Picks picks) {
    return fittedMotor(picks)
        .flatMap(motor -> duty(picks).value().map(duty -> new MotorChecks(duty, motor)));
  }

  Optional<Motor> fittedMotor(Picks picks) {
    return picks.motor().fitted(lifts(picks));
  }

  /** Tells whether the axis has a static load, and so needs a brake. */
  boolean lifts(Picks picks) {
    return output(picks).value().filter(output -> output.demand().staticLoad() > 0).isPresent();
  }

  /** Returns the highest inertia ratio that the user's requirements allow. */
  double mostInertiaRatio() {
    return mostInertiaRatio;
  }

  /** Returns the gearbox's mean torque or mean speed over its rating, without sizing it in full. */
  double gearboxUse(Picks picks) {
    Optional<Output> output = output(picks).value().filter(found -> found.shaft().isPresent());
    Optional<Gearbox> gearbox = picks.gearbox().as(Gearbox.class);
    if (output.isEmpty() || gearbox.isEmpty()) {
      return 0;
    }
    Shaft shaft = output.get().shaft().orElseThrow();
    double torque = summary(output.get(), ShaftTorque.of(shaft, gearbox)).mean();
    double speed =
        output.get().demand().cycle().movingSpeed()
            * shaft.gain()
            * gearbox.get().rating(Rating.RATIO).orElseThrow();
    return Math.max(
        torque / gearbox.get().rating(Rating.RATED_TORQUE).orElse(Double.MAX_VALUE),
        speed / gearbox.get().rating(Rating.RATED_SPEED).orElse(Double.MAX_VALUE));
  }

  /** Returns the cheap estimate of the load on any motor, where the driven shaft is known. */
  Optional<Estimate> estimate(Picks picks) {
    Optional<Gearbox> gearbox = picks.gearbox().as(Gearbox.class);
    return output(picks)
        .value()
        .flatMap(
            output ->
                output
                    .shaft()
                    .map(
                        shaft -> {
                          Transmission drive =
                              Transmission.of(
                                  Train.reducer(shaft, gearbox), ShaftTorque.of(shaft, gearbox));
                          MotorEstimate load =
                              estimates
                                  .computeIfAbsent(output.demand(), key -> new HashMap<>())
                                  .computeIfAbsent(
                                      new Losses(drive.output(), drive.efficiency()),
                                      key ->
                                          new MotorEstimate(
                                              output.demand(), key.output(), key.efficiency()));
                          return new Estimate(load, drive);
                        }));
  }

  private ShaftTorque.Summary summary(Output output, ShaftTorque torque) {
    return summaries
        .computeIfAbsent(output.demand(), key -> new HashMap<>())
        .computeIfAbsent(torque, key -> key.over(output.demand().load()));
  }

  private Optional<Train> train(Sheet sheet, Picks picks, Output output) {
    Optional<Gearbox> gearbox = picks.gearbox().as(Gearbox.class);
    if (gearbox.isPresent()) {
      sheet.use(gearbox.get());
      GearboxChecks.matchPinion(gearbox.get(), output.shaft());
      if (output.shaft().isEmpty()) {
        unchecked(sheet, ResultKind.GEARBOX_PEAK_TORQUE, gearbox.get());
      }
    }

    return output
        .shaft()
        .map(shaft -> Train.size(sheet, output, shaft, gearbox, torque -> summary(output, torque)));
  }

  /** With neither a reducer nor a motor, nobody has asked about the motor's side. */
  private Sized<MotorDuty> duty(Picks picks) {
    OptionalDouble inertia =
        fittedMotor(picks)
            .map(motor -> motor.rating(Rating.INERTIA))
            .orElse(OptionalDouble.empty());
    Optional<Train> train =
        train(picks)
            .value()
            .filter(
                found ->
                    found.transmission().reducer().isPresent() || picks.motor().part().isPresent());
    if (train.isEmpty()) {
      return new Sized<>(new Sheet(spec.kind()), Optional.empty());
    }
    return duties
        .computeIfAbsent(picks.with(Stage.MOTOR, SlotOption.NONE), key -> new HashMap<>())
        .computeIfAbsent(
            inertia,
            key -> {
              var sheet = new Sheet(spec.kind());
              return new Sized<>(sheet, sheet.attempt(() -> MotorDuty.of(sheet, train.get(), key)));
            });
  }

  private Sheet motorSheet(Picks picks) {
    Sheet sheet = new Sheet(spec.kind()).include(duty(picks).sheet());
    motor(picks)
        .ifPresentOrElse(
            checks -> checks.check(sheet),
            () ->
                picks
                    .motor()
                    .part()
                    .ifPresent(
                        motor -> {
                          sheet.use(motor);
                          unchecked(sheet, ResultKind.MOTOR_PEAK_TORQUE, motor);
                        }));
    train(picks).value().ifPresent(train -> Holding.check(sheet, train, fittedMotor(picks)));
    requirements.checkOn(sheet);
    requirements.closeOn(sheet, output(picks).sheet(), train(picks).sheet());
    return sheet;
  }

  private <T> Sized<T> sized(Function<Sheet, Optional<T>> calculation) {
    var sheet = new Sheet(spec.kind());
    Optional<T> value = sheet.attempt(() -> calculation.apply(sheet)).flatMap(Function.identity());
    requirements.checkOn(sheet);
    return new Sized<>(sheet, value);
  }

  private static void unchecked(Sheet sheet, ResultKind result, Part part) {
    sheet.block(
        Obstacle.Kind.UNKNOWN,
        sheet.unknown(
            result,
            Topic.of(part.kind()).place(),
            part.name().model()
                + " cannot be checked without a rack whose travel per pinion turn is known."),
        Obstacle.FAR);
  }
}
