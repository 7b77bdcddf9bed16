package org.pitchline.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Ramp;
import org.pitchline.core.motion.Step;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearLoad;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.PinionSpec;
import org.pitchline.core.spec.Requirement;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotaryLoad;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.core.spec.Service;
import org.pitchline.core.spec.ShaftLoad;

/** An axis as a test states it, in SI units, to be sized against the {@link MadeUpCatalog}. */
public final class Draft {
  public static final double G = 9.80665;
  public static final Catalog CATALOG = new MadeUpCatalog();
  public static final PartSpec AUTO =
      new PartSpec(new PartChoice.Auto(Optional.empty()), PartFigures.NONE);

  private static final OptionalDouble NONE = OptionalDouble.empty();

  private final List<Step> duty = new ArrayList<>();
  private final List<Carried> carried = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();
  private OptionalDouble mass = NONE;
  private OptionalDouble inertia = NONE;
  private OptionalDouble tilt = NONE;
  private OptionalDouble height = NONE;
  private double incline;
  private double counterweight;
  private double force;
  private int drives = 1;
  private boolean supported;
  private Optional<Ramp> stop = Optional.empty();
  private Optional<PartSpec> track = Optional.empty();
  private Optional<PartSpec> gearbox = Optional.empty();
  private Optional<PartSpec> motor = Optional.empty();

  /** Names a catalogue part. */
  public static PartSpec named(String model) {
    return named(model, Map.of());
  }

  /** Names a catalogue part, with figures laid over it. */
  public static PartSpec named(String model, Map<Rating, Double> figures) {
    return new PartSpec(
        new PartChoice.Catalogued(new PartName("Acme", model)), PartFigures.of(figures));
  }

  public static PartSpec geared(String model, double ratio) {
    return named(model, Map.of(Rating.RATIO, ratio));
  }

  public static PartSpec own(Map<Rating, Double> figures) {
    return new PartSpec(new PartChoice.Own(""), PartFigures.of(figures));
  }

  /** Returns point masses at a radius, at an angle in degrees if one is given. */
  public static Body point(double mass, double radius, int count, double... degrees) {
    return new Body(
        new Body.Point(),
        mass,
        false,
        count,
        radius,
        Arrays.stream(degrees).map(Math::toRadians).findFirst(),
        1);
  }

  /** Adds a trapezoid out, with a payload, and the same back without. */
  public Draft thereAndBack(double distance, double speed, double acceleration, double payload) {
    var profile =
        new Profile.Trapezoid(speed, new Ramp.Rate(acceleration), new Ramp.Rate(acceleration));
    return step(new Step.Move(distance, profile, 0, payload))
        .step(new Step.Move(-distance, profile, 0, 0));
  }

  public Draft dwell(double time) {
    return step(new Step.Dwell(time, 0, 0));
  }

  public Draft step(Step step) {
    duty.add(step);
    return this;
  }

  public Draft mass(double kg) {
    mass = OptionalDouble.of(kg);
    return this;
  }

  public Draft inertia(double value) {
    inertia = OptionalDouble.of(value);
    return this;
  }

  public Draft tilted(double degrees, double centreHeight) {
    tilt = OptionalDouble.of(Math.toRadians(degrees));
    height = OptionalDouble.of(centreHeight);
    return this;
  }

  public Draft upright() {
    incline = Math.PI / 2;
    return this;
  }

  public Draft counterweight(double kg) {
    counterweight = kg;
    return this;
  }

  public Draft force(double newtons) {
    force = newtons;
    return this;
  }

  public Draft drives(int count) {
    drives = count;
    return this;
  }

  public Draft supported() {
    supported = true;
    return this;
  }

  public Draft stopsIn(double seconds) {
    stop = Optional.of(new Ramp.Time(seconds));
    return this;
  }

  public Draft carries(Sizing rider) {
    carried.add(rider.asCarried());
    return this;
  }

  public Draft bodies(Body... more) {
    bodies.addAll(List.of(more));
    return this;
  }

  public Draft requires(ResultKind result, Bound bound, double limit) {
    requirements.add(new Requirement(result, bound, limit));
    return this;
  }

  /** Sets the rack of a linear axis, or the unit of a rotary one. */
  public Draft on(PartSpec part) {
    track = Optional.of(part);
    return this;
  }

  public Draft gearbox(PartSpec part) {
    gearbox = Optional.of(part);
    return this;
  }

  public Draft motor(PartSpec part) {
    motor = Optional.of(part);
    return this;
  }

  public LinearSpec linearSpec() {
    var load =
        new LinearLoad(
            mass, NONE, force, incline, counterweight, drives, NONE, List.copyOf(carried));
    LinearDrive rack =
        track.<LinearDrive>map(LinearDrive.ByRack::plain).orElseGet(LinearDrive.None::new);
    return new LinearSpec("x", service(), load, NONE, rack, train(), List.copyOf(requirements));
  }

  public Sizing linear() {
    return new Sizer(CATALOG).size(linearSpec());
  }

  public Sizing rotary() {
    var load =
        new RotaryLoad(
            inertia,
            bodies,
            List.of(),
            0,
            NONE,
            tilt,
            ShaftLoad.NONE,
            ShaftLoad.NONE,
            mass,
            height,
            supported);
    RotaryDrive output =
        track
            .<RotaryDrive>map(part -> new RotaryDrive.ByUnit(part, false))
            .orElseGet(RotaryDrive.Direct::new);
    return new Sizer(CATALOG)
        .size(new RotarySpec("c", service(), load, output, train(), requirements));
  }

  private Service service() {
    return new Service(
        List.copyOf(duty), NONE, NONE, NONE, 0, stop, Optional.empty(), Optional.empty());
  }

  private DriveTrain train() {
    return new DriveTrain(
        new PinionSpec(
            Optional.empty(), Optional.empty(), false, NONE, supported, Optional.empty()),
        gearbox,
        motor);
  }
}
