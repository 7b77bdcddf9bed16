package org.pitchline.core;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.features.Options;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Guidance;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;

/** A small catalogue of round figures, so that a test's expected values can be followed by hand. */
public final class MadeUpCatalog implements Catalog {
  /** The pitch radius of every pinion, in metres. */
  public static final double RADIUS = 0.02;

  public static final double RATED_TURNS = 1e8;

  private final List<Part> parts = new ArrayList<>();

  /** Fills the shelves with racks of 1, 2 and 4 kN, and gearboxes and motors to drive them. */
  public MadeUpCatalog() {
    for (int size : new int[] {1, 2, 4}) {
      parts.add(rack(size));
    }
    for (int size : new int[] {1, 2, 4}) {
      for (int ratio : new int[] {3, 5, 10, 20}) {
        parts.add(gearbox(size, ratio));
      }
    }
    for (int size : new int[] {1, 2, 4, 8, 16}) {
      parts.add(motor("M" + size, size, 1e-5));
      parts.add(motor("H" + size, size, 6e-5));
    }
    parts.add(
        new Motor(
            listing("Bare"),
            Ratings.of(
                Map.of(
                    Rating.POWER, 50.0, Rating.RATED_TORQUE, 0.2, Rating.RATED_SPEED, rpm(3000))),
            List.of()));
    parts.add(unit("Roller", new RingUnit.CrossRoller(20_000, 0.2, 0.05)));
    parts.add(
        unit(
            "Guided", new RingUnit.GuideBlocks(5000, 20_000, 5, 0.5, 0.1, OptionalDouble.empty())));
  }

  public static double rpm(double speed) {
    return DisplayUnit.RPM.toSi(speed);
  }

  private static Listing listing(String model) {
    return new Listing(
        new PartName("Acme", model),
        "Acme",
        model.substring(0, 1),
        model,
        "Acme's catalogue",
        model,
        false,
        new Guidance(0, Set.of(), Set.of(Method.ROLLER_SELECTION), Set.of(), List.of()));
  }

  private static Rack rack(int size) {
    var pinion =
        new Pinion(
            listing("P" + size),
            Ratings.of(Map.of(Rating.PRESSURE_ANGLE, Math.toRadians(30))),
            Optional.empty(),
            PinionBody.UNKNOWN,
            Options.ANY,
            false,
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());
    Ratings ratings =
        Ratings.of(
            Map.of(
                Rating.TRAVEL,
                Quantity.TURN * RADIUS,
                Rating.PITCH,
                0.005 * size,
                Rating.RATED_FORCE,
                600.0 * size,
                Rating.PEAK_FORCE,
                1000.0 * size,
                Rating.STATIC_FORCE,
                2000.0 * size,
                Rating.RATED_TURNS,
                RATED_TURNS * Quantity.TURN,
                Rating.MAX_LINE_SPEED,
                3.0,
                Rating.MASS,
                2.0));
    var gearing =
        new Gearing(
            Optional.of(pinion),
            Optional.empty(),
            Options.ANY,
            List.of(),
            List.of(),
            Optional.empty());
    return new Rack(
        listing("R" + size),
        ratings,
        gearing,
        List.of(Rack.Length.plain(1)),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        ToothBuild.UNSTATED);
  }

  private static Gearbox gearbox(int size, int ratio) {
    var ratings =
        new EnumMap<Rating, Double>(
            Map.of(
                Rating.RATIO,
                (double) ratio,
                Rating.EFFICIENCY,
                0.9,
                Rating.INERTIA,
                1e-5 * size,
                Rating.RATED_TORQUE,
                15.0 * size,
                Rating.PEAK_TORQUE,
                30.0 * size,
                Rating.EMERGENCY_TORQUE,
                45.0 * size,
                Rating.RATED_SPEED,
                rpm(4000),
                Rating.MAX_SPEED,
                rpm(6000)));
    ratings.putAll(
        Map.of(
            Rating.RADIAL_LOAD,
            1000.0 * size,
            Rating.AXIAL_LOAD,
            1000.0 * size,
            Rating.LOAD_SPEED,
            rpm(100),
            Rating.MASS,
            1.0 * size,
            Rating.BORE,
            0.01 + 0.002 * size));
    return new Gearbox(
        listing("G" + size),
        Ratings.of(ratings),
        Optional.empty(),
        MotorSeat.UNKNOWN,
        List.of(),
        false);
  }

  private static Motor motor(String model, int size, double inertiaPerSize) {
    double torque = 0.32 * size;
    Ratings ratings =
        Ratings.of(
            Map.of(
                Rating.POWER,
                100.0 * size,
                Rating.RATED_TORQUE,
                torque,
                Rating.PEAK_TORQUE,
                3 * torque,
                Rating.RATED_SPEED,
                rpm(3000),
                Rating.MAX_SPEED,
                rpm(5000),
                Rating.INERTIA,
                inertiaPerSize * size,
                Rating.MASS,
                0.5 * size,
                Rating.SHAFT,
                0.008 + 0.0005 * size));
    Ratings braked =
        Ratings.of(
            Map.of(
                Rating.INERTIA,
                1.2 * inertiaPerSize * size,
                Rating.MASS,
                0.7 * size,
                Rating.BRAKE_TORQUE,
                1.5 * torque));
    return new Motor(
        listing(model),
        ratings,
        List.of(),
        Optional.of(
            new Motor.BrakeVersion(listing(model).orderedAs("Acme", model + "B", false), braked)));
  }

  private static RingUnit unit(String model, RingUnit.Bearing bearing) {
    var ratings =
        new EnumMap<Rating, Double>(
            Map.of(
                Rating.RATIO,
                50.0,
                Rating.RATED_TORQUE,
                500.0,
                Rating.PEAK_TORQUE,
                1000.0,
                Rating.RATED_SPEED,
                rpm(3000),
                Rating.RATED_LIFE,
                DisplayUnit.H.toSi(10_000),
                Rating.MASS,
                20.0,
                Rating.RATED_MOMENT,
                300.0,
                Rating.RADIAL_LOAD,
                5000.0));
    return new RingUnit(
        listing(model),
        Ratings.of(ratings),
        Quantity.TURN,
        Optional.empty(),
        Optional.of(bearing),
        MotorSeat.UNKNOWN);
  }

  @Override
  public List<Part> parts(PartKind kind) {
    return parts.stream().filter(part -> part.kind() == kind).toList();
  }

  @Override
  public List<Part> variants(PartKind kind, PartName name) {
    return parts(kind).stream().filter(part -> part.name().equals(name)).toList();
  }

  @Override
  public Optional<PartName> resolve(PartKind kind, String typed) {
    return parts(kind).stream()
        .map(Part::name)
        .filter(name -> name.toString().equals(typed))
        .findFirst();
  }

  @Override
  public List<PartName> nearest(PartKind kind, String typed) {
    return List.of();
  }

  @Override
  public List<String> vendors(PartKind kind) {
    return List.of("Acme");
  }

  @Override
  public List<Part> search(String words) {
    return List.of();
  }

  @Override
  public List<Citation> publishers(Method method) {
    return List.of();
  }

  @Override
  public OrderCode orderCode(Listing listing, CodeField... fields) {
    return new OrderCode(listing.codePattern(), "");
  }

  @Override
  public OptionalDouble boltTorque(int thread, BoltClass strength, Base base) {
    return OptionalDouble.empty();
  }
}
