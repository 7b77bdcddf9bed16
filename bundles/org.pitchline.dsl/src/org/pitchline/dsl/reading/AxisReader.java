package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.PinionSupport;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearLoad;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.Mounting;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.PinionSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.core.spec.Service;
import org.pitchline.dsl.axis.Carries;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.GearboxUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.MotorUse;
import org.pitchline.dsl.axis.MountingChoice;
import org.pitchline.dsl.axis.PinionBlock;
import org.pitchline.dsl.axis.RackUse;
import org.pitchline.dsl.axis.RingUnitUse;
import org.pitchline.dsl.axis.RingUse;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.vocabulary.Travel;

/** Reads one linear or rotary axis. */
final class AxisReader {

  private static final String TWICE =
      "This would count %s twice: 'carries' includes all that the other axis carries.";

  private final Entries axis;

  AxisReader(Entries axis) {

    this.axis = axis;
  }

  LinearSpec linear() {
    Optional<Steps> duty = duty(Travel.LINEAR);
    if (needsLoad(duty)) {
      axis.need(Key.MASS);
    }
    LinearLoad load =
        new LinearLoad(
            axis.amount(Key.MASS),
            axis.amount(Key.FRICTION),
            axis.amount(Key.FORCE).orElse(0),
            axis.amount(Key.INCLINE).orElse(0),
            axis.amount(Key.COUNTERWEIGHT).orElse(0),
            axis.count(Key.DRIVES),
            axis.amount(Key.LOAD_SHARE),
            carried());
    return new LinearSpec(
        axis.name(),
        service(duty),
        load,
        axis.amount(Key.MARGIN),
        axis.get(RackUse.class).map(this::rack).orElseGet(LinearDrive.None::new),
        drive(),
        RequirementReader.read(axis, SpecKind.LINEAR));
  }

  RotarySpec rotary() {
    Optional<Steps> duty = duty(Travel.ROTARY);
    if (needsLoad(duty)) {
      RotaryLoadReader.needInertia(axis);
    }
    axis.exclude(axis.get(RingUnitUse.class), axis.get(RingUse.class), "a unit holds its own ring");
    axis.exclude(
        axis.get(RingUnitUse.class), axis.get(GearboxUse.class), "a unit holds its own gearbox");
    Optional<Entry> pinion = axis.get(PinionBlock.class);
    if (pinion.isPresent() && axis.get(RingUse.class).isEmpty()) {
      pinion
          .get()
          .report(
              Code.CONFLICTING_PROPERTIES, "'pinion' goes with a 'ring', and this axis has none.");
    }
    RotaryDrive output =
        axis.get(RingUse.class)
            .map(this::ring)
            .or(() -> axis.get(RingUnitUse.class).map(this::unit))
            .orElseGet(RotaryDrive.Direct::new);
    return new RotarySpec(
        axis.name(),
        service(duty),
        RotaryLoadReader.read(axis),
        output,
        drive(),
        RequirementReader.read(axis, SpecKind.ROTARY));
  }

  private static boolean needsLoad(Optional<Steps> duty) {
    return duty.isPresent() && !duty.get().steps().isEmpty() && !duty.get().hasPhases();
  }

  private Optional<Steps> duty(Travel travel) {
    Optional<Entry> given = axis.get(DutyUse.class);
    if (given.isEmpty()) {
      axis.reportMissing("'duty': the cycle that the axis repeats, as a duty's name or its steps.");
      return Optional.empty();
    }
    Entry entry = given.get();
    if (((DutyUse) entry.syntax()).getDuty() == null) {
      return Optional.of(new DutyReader(Optional.of(travel)).read(entry.block()));
    }
    Optional<Steps> named = entry.named(Steps.class);
    Travel found = named.flatMap(Steps::travel).orElse(travel);
    if (found != travel) {
      entry.report(
          Code.WRONG_DIMENSION,
          "This duty is for a %s axis, and the axis is %s.".formatted(found, travel));
    }
    return named;
  }

  private Service service(Optional<Steps> duty) {
    return new Service(
        duty.map(Steps::steps).orElse(List.of()),
        axis.amount(Key.STROKE),
        axis.amount(Key.LOAD_FACTOR),
        axis.amount(Key.LIFE_LOAD_FACTOR),
        axis.amount(Key.BIAS).orElse(0),
        axis.get(Key.EMERGENCY_STOP).flatMap(Entry::quantity).map(DutyReader::ramp),
        axis.get(MountingChoice.class).flatMap(AxisReader::mounting),
        axis.choice(Key.BASE, Base.class));
  }

  private static Optional<Mounting> mounting(Entry entry) {
    if (((MountingChoice) entry.syntax()).getWord() != null) {
      return entry.choice(MountingClass.class).map(Mounting.Stated::new);
    }
    Entries measured = entry.block();
    if (measured.all().isEmpty()) {
      measured.reportMissing("at least one measured value, such as 'parallelism'.");
    }
    return Optional.of(
        new Mounting.Measured(
            measured.amount(Key.PARALLELISM),
            measured.amount(Key.RUNOUT),
            measured.amount(Key.SIDE_PARALLELISM),
            measured.amount(Key.JOINT_STEP),
            measured.amount(Key.CENTRE_OFFSET)));
  }

  private List<Carried> carried() {
    List<Carried> carried = new ArrayList<>();
    Set<String> riders = new HashSet<>();
    for (Entry entry : axis.all(Carries.class)) {
      for (SizedSpec rider : entry.named(SizedSpec.class).stream().toList()) {
        carried.add(rider.sizing().asCarried());
        Optional<String> twice = rider.withRiders().stream().filter(riders::contains).findFirst();
        twice.ifPresent(
            name -> entry.report(Code.DUPLICATE_PROPERTY, TWICE.formatted(quote(name))));
        riders.addAll(rider.withRiders());
      }
    }
    return List.copyOf(carried);
  }

  private LinearDrive rack(Entry entry) {
    PartReader part = new PartReader(entry);
    Entries options = part.block();
    return new LinearDrive.ByRack(
        part.read(),
        options.choice(Key.GRADE, Grade.class),
        options.choice(Key.FINISH, Finish.class),
        options.get(Key.HOLES).flatMap(Entry::word).filter("bottom"::equals).isPresent(),
        RatingsReader.pieces(options));
  }

  private RotaryDrive ring(Entry entry) {
    PartReader part = new PartReader(entry);
    Entries options = part.block();
    return new RotaryDrive.ByRing(
        part.read(),
        options.choice(Key.GRADE, Grade.class),
        options.choice(Key.FINISH, Finish.class),
        options.has(Key.FIXED),
        RatingsReader.pieces(options));
  }

  private RotaryDrive unit(Entry entry) {
    PartReader part = new PartReader(entry);
    return new RotaryDrive.ByUnit(part.read(), part.block().has(Key.COVER));
  }

  private DriveTrain drive() {
    return new DriveTrain(
        axis.get(PinionBlock.class).map(entry -> pinion(entry.block())).orElse(PinionSpec.DEFAULT),
        part(GearboxUse.class),
        part(MotorUse.class));
  }

  private Optional<PartSpec> part(Class<? extends Statement> use) {
    return axis.get(use).map(entry -> new PartReader(entry).read());
  }

  private static PinionSpec pinion(Entries pinion) {
    return new PinionSpec(
        pinion.choice(Key.GRADE, Grade.class),
        pinion.choice(Key.FINISH, Finish.class),
        pinion.has(Key.LUBRICATOR),
        pinion.amount(Key.INERTIA),
        pinion.has(Key.SUPPORTED),
        pinion.choice(Key.SUPPORT, PinionSupport.class));
  }
}
