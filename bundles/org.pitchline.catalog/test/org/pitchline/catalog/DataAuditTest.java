package org.pitchline.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.Tolerances;
import org.pitchline.core.part.features.Toothing;

/** Holds every row to the identities of physics and geometry, which a slip of a digit breaks. */
class DataAuditTest {
  private static final Catalog CATALOG = VendorCatalog.standard();

  private static <P extends Part> List<P> all(PartKind kind, Class<P> type) {
    return CATALOG.parts(kind).stream().map(type::cast).toList();
  }

  private static double si(Part part, Rating rating) {
    return part.rating(rating).orElseThrow();
  }

  private static void near(double expected, double actual, double share, Object what) {
    assertEquals(expected, actual, share * Math.abs(expected), what.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "PINION,22",
    "RACK,27",
    "RING,95",
    "RING_UNIT,95",
    "GEARBOX,269",
    "MOTOR,358",
    "INDEX_UNIT,23"
  })
  void holdsEveryPartUnderANameOfItsOwn(PartKind kind, int count) {
    assertEquals(
        count,
        CATALOG.parts(kind).stream()
            .map(part -> part.name() + " " + part.rating(Rating.RATIO))
            .distinct()
            .count());
    assertEquals(count, CATALOG.parts(kind).size());
    for (Part part : CATALOG.parts(kind)) {
      assertEquals(
          Optional.of(part.name()),
          CATALOG.resolve(kind, part.name().toString().toLowerCase(Locale.ROOT)));
    }
  }

  @Test
  void aRacksLengthIsTeethTimesPitch() {
    for (Row row : Row.read("rack_lengths")) {
      Part rack = CATALOG.variants(PartKind.RACK, row.name()).get(0);
      assertEquals(
          row.count("teeth").orElseThrow() * si(rack, Rating.PITCH),
          row.length("length"),
          0.05e-3,
          row.name().toString());
    }
  }

  @Test
  void aRacksHolesLieInsideItAndItsMassGoesWithItsLength() {
    for (Rack rack : all(PartKind.RACK, Rack.class)) {
      for (Rack.Length length : rack.lengths()) {
        if (!length.bottom()) {
          double last =
              rack.firstHole().orElseThrow()
                  + (length.holes().orElseThrow() - 1) * si(rack, Rating.HOLE_PITCH);
          assertTrue(
              last + si(rack, Rating.HOLE_DIAMETER) / 2 < length.size(),
              rack.name() + " " + length);
        } else if (rack.taps().isPresent()) {
          assertTrue(
              rack.taps().get().first()
                      + (length.holes().orElseThrow() - 1) * rack.taps().get().pitch()
                  < length.size(),
              rack.name() + " " + length);
        }
        length
            .mass()
            .ifPresent(
                mass ->
                    near(
                        si(rack, Rating.MASS) * length.size() / rack.lengths().get(0).size(),
                        mass,
                        0.21,
                        rack.name()));
      }
    }
  }

  /** CPA4012B's printed maximum torque is 5 % under its force's. We keep the lower figure. */
  @Test
  void aPinionsTorqueIsItsRacksForceTimesItsRadius() {
    Map<Rating, Rating> pairs =
        Map.of(
            Rating.RATED_FORCE,
            Rating.RATED_TORQUE,
            Rating.PEAK_FORCE,
            Rating.PEAK_TORQUE,
            Rating.STATIC_FORCE,
            Rating.STATIC_TORQUE);
    for (Rack rack : all(PartKind.RACK, Rack.class)) {
      rack.gearing()
          .pinion()
          .ifPresent(
              pinion -> {
                near(
                    pinion.toothing().orElseThrow().teeth() * si(rack, Rating.PITCH),
                    si(rack, Rating.TRAVEL),
                    1e-9,
                    rack.name());
                pairs.forEach(
                    (force, torque) ->
                        pinion
                            .rating(torque)
                            .ifPresent(
                                printed ->
                                    near(
                                        si(rack, force) * si(rack, Rating.TRAVEL) / (2 * Math.PI),
                                        printed,
                                        "CRE4012A".equals(rack.name().model()) ? 0.05 : 0.01,
                                        rack.name())));
              });
    }
  }

  @Test
  void thePinsReachTheRootOfTheRack() {
    for (Row row : Row.read("racks")) {
      if (row.has("root_height_mm")) {
        var rack = (Rack) CATALOG.variants(PartKind.RACK, row.name()).get(0);
        var pins = (Toothing.Roller) rack.gearing().pinion().orElseThrow().toothing().orElseThrow();
        assertEquals(
            row.length("root_height"),
            rack.axisHeight().orElseThrow() - pins.pinCircleRadius() - pins.pinDiameter() / 2,
            0.051e-3,
            row.name().toString());
      }
    }
  }

  @Test
  void aRingAndItsPinionFillTheirCentreDistance() {
    for (Ring ring : all(PartKind.RING, Ring.class)) {
      double diameter = si(ring, Rating.PITCH_DIAMETER);
      double pinion = diameter * si(ring, Rating.PINION_TEETH) / si(ring, Rating.TEETH);
      Ring.Body body = ring.body().orElseThrow();
      assertEquals(
          body.centreDistance(),
          (ring.internal() ? diameter - pinion : diameter + pinion) / 2,
          0.002e-3,
          ring.name().toString());
      assertTrue(
          body.innerDiameter() < Math.min(diameter, body.boltCircle())
              && Math.max(diameter, body.boltCircle()) < body.outerDiameter(),
          ring.name().toString());
      if (!ring.segments().isEmpty()) {
        near(
            si(ring, Rating.SEGMENT),
            2 * Math.PI * ring.segments().get(0).teeth() / si(ring, Rating.TEETH),
            1e-9,
            ring.name());
        assertEquals(0, (int) si(ring, Rating.TEETH) % ring.segments().get(0).teeth());
        assertTrue(ring.gearing().jig().isPresent(), ring.name().toString());
      }
    }
  }

  /** The UGF and UGD rings are rated up to 22 % above their racks, throughout the series. */
  @Test
  void aRingsTorqueIsThePinionsForceTimesItsRadius() {
    for (Ring ring : all(PartKind.RING, Ring.class)) {
      Pinion pinion = ring.gearing().pinion().orElseThrow();
      double force = si(pinion, Rating.RATED_TORQUE) * 2 * Math.PI / si(pinion, Rating.TRAVEL);
      near(
          force * si(ring, Rating.PITCH_DIAMETER) / 2,
          si(ring, Rating.RATED_TORQUE),
          ring.listing().series().startsWith("UG") ? 0.23 : 0.06,
          ring.name());
      assertFalse(ring.gearing().accuracy().isEmpty(), ring.name().toString());
    }
  }

  @Test
  void aUnitsInputInertiaHoldsItsOutputsAndItIsNoStrongerThanItsRing() {
    for (RingUnit unit : all(PartKind.RING_UNIT, RingUnit.class)) {
      Ring ring = unit.ring().orElseThrow();
      double ratio = si(unit, Rating.RATIO);
      assertEquals(0, ratio % si(ring, Rating.TEETH), unit.name().toString());
      assertTrue(
          si(unit, Rating.PEAK_TORQUE) <= si(ring, Rating.PEAK_TORQUE), unit.name().toString());
      unit.rating(Rating.INPUT_INERTIA)
          .ifPresent(
              input ->
                  assertTrue(
                      input > si(unit, Rating.INERTIA) / (ratio * ratio), unit.name().toString()));
      if (unit.bearing().orElseThrow() instanceof RingUnit.CrossRoller roller) {
        // The moment is printed to 10 Nm and the load to 100 N.
        assertEquals(
            2 * si(unit, Rating.RATED_MOMENT) / roller.pitchDiameter(),
            si(unit, Rating.RADIAL_LOAD),
            2 * 10 / roller.pitchDiameter() + 100,
            unit.name().toString());
      }
    }
  }

  @Test
  void ratingsRiseFromContinuousToStatic() {
    List<Rating> rising =
        List.of(
            Rating.RATED_TORQUE, Rating.PEAK_TORQUE, Rating.STATIC_TORQUE, Rating.EMERGENCY_TORQUE);
    for (PartKind kind : PartKind.values()) {
      for (Part part : CATALOG.parts(kind)) {
        List<Double> known =
            rising.stream().flatMap(rating -> part.rating(rating).stream().boxed()).toList();
        assertEquals(known.stream().sorted().toList(), known, part.name().toString());
      }
    }
  }

  @Test
  void aMotorsPowerIsTorqueTimesSpeed() {
    for (Motor motor : all(PartKind.MOTOR, Motor.class)) {
      near(
          si(motor, Rating.POWER),
          si(motor, Rating.RATED_TORQUE) * si(motor, Rating.RATED_SPEED),
          0.03,
          motor.name());
    }
  }

  @Test
  void apexsFeedForceIsItsPeakTorqueOnTheWorkingCircle() {
    for (Gearbox gearbox : all(PartKind.GEARBOX, Gearbox.class)) {
      if (gearbox.ratings().has(Rating.FEED_FORCE)) {
        Pinion pinion = gearbox.pinion().orElseThrow();
        var teeth = (Toothing.Involute) pinion.toothing().orElseThrow();
        assertEquals(si(pinion, Rating.PINION_DIAMETER), teeth.outerDiameter(), 0.002e-3);
        near(
            si(gearbox, Rating.PEAK_TORQUE)
                / (teeth.referenceDiameter() / 2 + teeth.shift() * teeth.normalModule()),
            si(gearbox, Rating.FEED_FORCE),
            1e-3,
            gearbox.name());
      }
    }
  }

  @Test
  void allowableMountingIsNeverTighterThanRecommended() {
    Stream<Gearing> gearings =
        Stream.concat(
            all(PartKind.RACK, Rack.class).stream().map(Rack::gearing),
            all(PartKind.RING, Ring.class).stream().map(Ring::gearing));
    gearings
        .filter(gearing -> gearing.tolerances().size() == 2)
        .forEach(
            gearing -> {
              Tolerances tight =
                  Tolerances.of(gearing.tolerances(), MountingClass.RECOMMENDED).orElseThrow();
              Tolerances loose =
                  Tolerances.of(gearing.tolerances(), MountingClass.ALLOWABLE).orElseThrow();
              assertTrue(
                  tight.parallelism() < loose.parallelism()
                      && tight.runout() < loose.runout()
                      && tight.jointStep().orElse(0) <= loose.jointStep().orElse(0));
            });
  }
}
