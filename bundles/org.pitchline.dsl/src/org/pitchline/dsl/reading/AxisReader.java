package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.part.Base;
import org.pitchline.core.part.Finish;
import org.pitchline.core.part.Grade;
import org.pitchline.core.part.MountingClass;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.LinearLoad;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.Mounting;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.PinionSpec;
import org.pitchline.core.spec.RackSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.core.spec.Service;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scope.Sized;
import org.pitchline.dsl.scope.Steps;
import org.pitchline.dsl.vocabulary.Travel;

/** Reads one linear or rotary axis. */
final class AxisReader {
  private final Library library;
  private final Entries axis;

  AxisReader(Library library, Entries axis) {
    this.library = library;
    this.axis = axis;
  }

  LinearSpec linear() {
    Optional<Steps> duty = duty(Travel.LINEAR);
    if (needsLoad(duty)) {
      axis.need("mass");
    }
    LinearLoad load =
        new LinearLoad(
            axis.amount("mass"),
            axis.amount("friction"),
            axis.amount("force").orElse(0),
            axis.amount("incline").orElse(0),
            axis.amount("counterweight").orElse(0),
            (int) Math.rint(axis.amount("drives").orElse(1)),
            axis.amount("load_share"),
            carried());
    return new LinearSpec(
        axis.owner().name(),
        service(duty),
        load,
        axis.amount("margin"),
        axis.get("rack").map(this::rack),
        drive(),
        Requirements.read(axis, SpecKind.LINEAR));
  }

  RotarySpec rotary() {
    Optional<Steps> duty = duty(Travel.ROTARY);
    if (needsLoad(duty)) {
      TurningLoad.needInertia(axis);
    }
    axis.exclude("unit", "ring", "a unit holds its own ring");
    axis.exclude("unit", "gearbox", "a unit holds its own gearbox");
    if (!axis.has("ring")) {
      axis.get("pinion")
          .ifPresent(
              entry ->
                  entry.report(
                      Code.CONFLICTING_PROPERTIES,
                      "'pinion' goes with a 'ring', and this axis has none."));
    }
    RotaryDrive output =
        axis.get("ring")
            .map(this::ring)
            .or(() -> axis.get("unit").map(this::unit))
            .orElseGet(RotaryDrive.Direct::new);
    return new RotarySpec(
        axis.owner().name(),
        service(duty),
        TurningLoad.read(axis),
        output,
        drive(),
        Requirements.read(axis, SpecKind.ROTARY));
  }

  private static boolean needsLoad(Optional<Steps> duty) {
    return duty.isPresent() && !duty.get().steps().isEmpty() && !duty.get().hasPhases();
  }

  private Optional<Steps> duty(Travel travel) {
    Optional<Entry> given = axis.need("duty").filter(AxisReader::hasValueOrBlock);
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Entry entry = given.get();
    if (entry.hasBlock()) {
      return Optional.of(new DutyReader(library, Optional.of(travel)).read(entry.block()));
    }
    Optional<Steps> named = entry.named(axis.owner().scope().duties());
    named
        .flatMap(Steps::travel)
        .filter(other -> other != travel)
        .ifPresent(
            other ->
                entry.report(
                    Code.WRONG_DIMENSION,
                    "This duty is for a "
                        + other.adjective()
                        + " axis, and the axis is "
                        + travel.adjective()
                        + "."));
    return named;
  }

  private static boolean hasValueOrBlock(Entry entry) {
    if (entry.hasValue() && entry.hasBlock()) {
      entry.report(
          Code.WRONG_VALUE,
          "In an axis, " + quote(entry.key()) + " takes a name or a block, not both.");
      return false;
    }
    return true;
  }

  private Service service(Optional<Steps> duty) {
    return new Service(
        duty.map(Steps::steps).orElse(List.of()),
        axis.amount("stroke"),
        axis.amount("load_factor"),
        axis.amount("life_load_factor"),
        axis.amount("bias").orElse(0),
        axis.get("emergency_stop")
            .flatMap(entry -> entry.quantity(entry.kinds()))
            .map(DutyReader::ramp),
        axis.get("mounting").filter(AxisReader::hasValueOrBlock).flatMap(AxisReader::mounting),
        axis.choice("base", Base.class));
  }

  private static Optional<Mounting> mounting(Entry entry) {
    if (!entry.hasBlock()) {
      return entry.choice(MountingClass.class).map(Mounting.Stated::new);
    }
    Entries measured = entry.block();
    if (measured.all().isEmpty()) {
      measured.reportMissing("at least one measured value, such as 'parallelism'.");
    }
    return Optional.of(
        new Mounting.Measured(
            measured.amount("parallelism"),
            measured.amount("runout"),
            measured.amount("side_parallelism"),
            measured.amount("joint_step"),
            measured.amount("centre_offset")));
  }

  private List<Carried> carried() {
    List<Carried> carried = new ArrayList<>();
    Set<String> riders = new HashSet<>();
    for (Entry entry : axis.all("carries")) {
      Optional<Sized> rider = entry.named(axis.owner().scope().axes());
      if (rider.isPresent()) {
        carried.add(rider.get().sizing().asCarried());
        List<String> added = new ArrayList<>(rider.get().riders());
        added.add(0, rider.get().spec().name());
        added.stream()
            .filter(riders::contains)
            .findFirst()
            .ifPresent(
                twice ->
                    entry.report(
                        Code.DUPLICATE_PROPERTY,
                        "This would count "
                            + quote(twice)
                            + " twice: 'carries' includes all that the other axis carries."));
        riders.addAll(added);
      }
    }
    return List.copyOf(carried);
  }

  private RackSpec rack(Entry entry) {
    PartReader part = new PartReader(library, entry);
    Entries options = part.block();
    return new RackSpec(
        part.read(),
        options.choice("grade", Grade.class),
        options.choice("finish", Finish.class),
        options.get("holes").flatMap(Entry::word).filter("bottom"::equals).isPresent(),
        Figures.pieces(options));
  }

  private RotaryDrive ring(Entry entry) {
    PartReader part = new PartReader(library, entry);
    Entries options = part.block();
    return new RotaryDrive.ByRing(
        part.read(),
        options.choice("grade", Grade.class),
        options.choice("finish", Finish.class),
        options.has("fixed"),
        Figures.pieces(options));
  }

  private RotaryDrive unit(Entry entry) {
    PartReader part = new PartReader(library, entry);
    return new RotaryDrive.ByUnit(part.read(), part.block().has("cover"));
  }

  private DriveTrain drive() {
    return new DriveTrain(
        axis.get("pinion").map(entry -> pinion(entry.block())).orElse(PinionSpec.DEFAULT),
        part("gearbox"),
        part("motor"));
  }

  private Optional<PartSpec> part(String key) {
    return axis.get(key).map(entry -> new PartReader(library, entry).read());
  }

  private static PinionSpec pinion(Entries pinion) {
    return new PinionSpec(
        pinion.choice("grade", Grade.class),
        pinion.choice("finish", Finish.class),
        pinion.has("lubricator"),
        pinion.amount("inertia"));
  }
}
