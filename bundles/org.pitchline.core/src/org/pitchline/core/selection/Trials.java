package org.pitchline.core.selection;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pitchline.core.drive.GearboxChecks;
import org.pitchline.core.drive.Holding;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.MotorChecks;
import org.pitchline.core.drive.MotorDuty;
import org.pitchline.core.drive.Output;
import org.pitchline.core.drive.ShaftTorque;
import org.pitchline.core.drive.Train;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.AxisSpec;

/**
 * Sizes the stages of one axis with any parts, each stage once. What does not depend on a part is
 * shared: the duty between racks, the output torque between gearboxes, the load between motors.
 */
final class Trials {
  /** A stage's sheet, with its outcome unless the input is wrong or leaves it open. */
  record Sized<T>(Sheet sheet, Optional<T> value) {}

  private final AxisSpec spec;
  private final Mechanism mechanism;
  private final Requirements requirements;
  private final Map<Picks, Sized<Output>> outputs = new HashMap<>();
  private final Map<Picks, Sized<Train>> trains = new HashMap<>();
  private final Map<Picks, Map<OptionalDouble, Sized<MotorDuty>>> duties = new HashMap<>();
  private final Map<Option, Map<ShaftTorque, ShaftTorque.Summary>> summaries = new HashMap<>();

  Trials(AxisSpec spec, Mechanism mechanism) {
    this.spec = spec;
    this.mechanism = mechanism;
    this.requirements = new Requirements(spec.requirements());
  }

  /** Tells whether a rack's own stage depends on the gearbox, which brings its pinion. */
  boolean needsGearbox(Option track) {
    return track.part().isPresent() && mechanism.takesPinionFromGearbox(track.part().get());
  }

  Sheet sheet(Stage stage, Picks picks) {
    return switch (stage) {
      case TRACK -> output(picks).sheet();
      case GEARBOX -> train(picks).sheet();
      case MOTOR -> motorSheet(picks);
    };
  }

  Sized<Output> output(Picks picks) {
    boolean shared =
        !needsGearbox(picks.track())
            || picks.gearbox().as(Gearbox.class).flatMap(Gearbox::pinion).isEmpty();
    return outputs.computeIfAbsent(
        new Picks(picks.track(), shared ? Option.NONE : picks.gearbox(), Option.NONE),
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
        picks.with(Stage.MOTOR, Option.NONE),
        key -> sized(sheet -> output(key).value().flatMap(output -> train(sheet, key, output))));
  }

  /** Returns the checks of the motor, where there is one and its load is known. */
  Optional<MotorChecks> motor(Picks picks) {
    return fittedMotor(picks)
        .flatMap(motor -> duty(picks).value().map(duty -> new MotorChecks(duty, motor)));
  }

  /**
   * Returns the motor as it is ordered: with its brake, where the axis needs one or asks for one.
   */
  Optional<Motor> fittedMotor(Picks picks) {
    boolean lifts =
        output(picks).value().filter(output -> output.demand().staticLoad() > 0).isPresent();
    return picks
        .motor()
        .as(Motor.class)
        .map(
            motor ->
                lifts || motor.ratings().isUsers(Rating.BRAKE_TORQUE) ? motor.braked() : motor);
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
    Map<ShaftTorque, ShaftTorque.Summary> known =
        summaries.computeIfAbsent(picks.track(), track -> new HashMap<>());
    return output
        .shaft()
        .map(
            shaft ->
                Train.size(
                    sheet,
                    output,
                    shaft,
                    gearbox,
                    torque ->
                        known.computeIfAbsent(torque, key -> key.over(output.demand().load()))));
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
        .computeIfAbsent(picks.with(Stage.MOTOR, Option.NONE), key -> new HashMap<>())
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
