package org.pitchline.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchline.catalog.own.PartAudit;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.part.listing.Provenance;

/** Holds the motors and gearboxes to what their makers' figures must satisfy. */
class DriveAuditTest {
  private static final Catalog CATALOG = VendorCatalog.standard();

  private static double si(Part part, Rating rating) {
    return part.rating(rating).orElseThrow();
  }

  private static List<Motor> motors() {
    return CATALOG.parts(PartKind.MOTOR).stream().map(Motor.class::cast).toList();
  }

  private static Motor motor(String vendor, String model) {
    return (Motor) CATALOG.variants(PartKind.MOTOR, new PartName(vendor, model)).get(0);
  }

  private static List<Part> planetary() {
    return CATALOG.parts(PartKind.GEARBOX).stream()
        .filter(part -> part.ratings().has(Rating.BORE))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(PartKind.class)
  void everyFigureHasItsOrigin(PartKind kind) {
    for (Part part : CATALOG.parts(kind)) {
      for (Rating rating : part.ratings().known()) {
        assertFalse(
            part.ratings().origin(rating).orElseThrow().source().isBlank(),
            part.name() + " " + rating);
      }
    }
  }

  @Test
  void aMotorWithADataSheetCanBeSized() {
    List<Motor> sheets =
        motors().stream().filter(motor -> motor.ratings().has(Rating.INERTIA)).toList();
    assertEquals(131, sheets.size());
    for (Motor motor : sheets) {
      double overload = si(motor, Rating.PEAK_TORQUE) / si(motor, Rating.RATED_TORQUE);
      assertTrue(overload > 2.4 && overload < 3.9, motor.name() + " overloads " + overload);
      assertTrue(
          si(motor, Rating.MAX_SPEED) > si(motor, Rating.RATED_SPEED), motor.name().toString());
      // A slip in the unit of inertia is a factor of 10 000, and this range spans 100.
      double runUp =
          si(motor, Rating.INERTIA)
              * si(motor, Rating.RATED_SPEED)
              / si(motor, Rating.RATED_TORQUE);
      assertTrue(runUp > 0.002 && runUp < 0.2, motor.name() + " runs up in " + runUp + " s");
    }
  }

  @Test
  void aBrakeAddsInertiaAndMassAndHoldsTheRatedTorque() {
    for (Motor motor : motors()) {
      Motor braked = motor.braked();
      for (Rating rating : List.of(Rating.INERTIA, Rating.MASS)) {
        braked
            .rating(rating)
            .ifPresent(
                figure -> assertTrue(figure > si(motor, rating), motor.name() + " " + rating));
      }
      braked
          .rating(Rating.BRAKE_TORQUE)
          .ifPresent(
              torque ->
                  assertTrue(torque >= si(motor, Rating.RATED_TORQUE), motor.name().toString()));
      assertFalse(motor.ratings().has(Rating.BRAKE_TORQUE), motor.name().toString());
    }
  }

  @Test
  void aBrakeVersionNeverBorrowsThePlainMotorsFigures() {
    Motor braked = motor("Mitsubishi", "HG-KR73").braked();
    assertEquals(1.37e-4, si(braked, Rating.INERTIA), 1e-12);
    assertEquals(2.4, si(braked, Rating.BRAKE_TORQUE));
    assertEquals(OptionalDouble.empty(), braked.rating(Rating.MASS));
    assertEquals("HG-KR73B", braked.listing().codePattern());
  }

  @Test
  void aFlangeCodeEndsInTheMotorsShaftAndIsMadeForItsReducer() {
    var seats = new HashMap<String, MotorSeat>();
    for (Part part : CATALOG.parts(PartKind.GEARBOX)) {
      MotorSeat seat = ((Gearbox) part).seat();
      seat.flangeFamily().ifPresent(family -> seats.put(family, seat));
    }
    for (Motor motor : motors()) {
      for (Motor.Flange flange : motor.flanges()) {
        String what = motor.name() + " " + flange;
        assertEquals(si(motor, Rating.SHAFT), flange.shaft().orElseThrow(), 1e-9, what);
        assertTrue(
            seats.get(flange.family()).flanges().stream().anyMatch(flange.code()::startsWith),
            what);
      }
    }
  }

  @Test
  void whereTwoTablesDifferTheLowerRatingStandsWithItsOwnOrigin() {
    Motor motor = motor("Yaskawa", "SGM7A-06A");
    assertEquals(1.75, si(motor, Rating.RATED_TORQUE));
    assertEquals(
        Provenance.THIRD_PARTY,
        motor.ratings().origin(Rating.RATED_TORQUE).orElseThrow().provenance());
    assertEquals(
        Provenance.CITED, motor.ratings().origin(Rating.INERTIA).orElseThrow().provenance());
  }

  @Test
  void aPlanetaryGearboxsFiguresAgreeWithEachOther() {
    assertEquals(208, planetary().size());
    for (Row row : Row.read("planetary_gearboxes")) {
      assertEquals(
          row.count("ratio").orElseThrow() <= 10 ? 1 : 2,
          row.count("stages").orElseThrow(),
          row.name().toString());
    }
    for (Part gearbox : planetary()) {
      String what = gearbox.name() + " at " + si(gearbox, Rating.RATIO);
      assertTrue(si(gearbox, Rating.RATED_SPEED) < si(gearbox, Rating.MAX_SPEED), what);
      boolean oneStage = si(gearbox, Rating.RATIO) <= 10;

      assertEquals(oneStage ? 0.97 : 0.94, si(gearbox, Rating.EFFICIENCY), 0.021, what);
      double arm = si(gearbox, Rating.RATED_MOMENT) / si(gearbox, Rating.RADIAL_LOAD);
      assertTrue(arm > 0.03 && arm < 0.16, what + " has its bearing " + arm + " m from the load");
      if ("Apex".equals(gearbox.name().vendor())) {
        assertEquals(
            1.8, si(gearbox, Rating.PEAK_TORQUE) / si(gearbox, Rating.RATED_TORQUE), 1e-9, what);
        assertEquals(
            3, si(gearbox, Rating.EMERGENCY_TORQUE) / si(gearbox, Rating.RATED_TORQUE), 1e-9, what);
      }
    }
  }

  /** The print has its two middle columns the other way round, which this identity rules out. */
  @Test
  void aSetsTopFeedSpeedIsItsTopInputSpeedAtThePinion() {
    for (Part part : CATALOG.parts(PartKind.GEARBOX)) {
      if (part.ratings().has(Rating.MAX_LINE_SPEED)) {
        double travel = si(((Gearbox) part).pinion().orElseThrow(), Rating.TRAVEL);
        assertEquals(
            si(part, Rating.MAX_SPEED) / si(part, Rating.RATIO) * travel / (2 * Math.PI),
            si(part, Rating.MAX_LINE_SPEED),
            0.05,
            part.name().toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"series", "remarks"})
  void guidanceNamesOnlySeriesAndModelsThatExist(String table) {
    var known = new HashSet<String>();
    for (String parts :
        List.of(
            "racks",
            "rings",
            "pinions",
            "jigs",
            "gearboxes",
            "planetary_gearboxes",
            "ring_units",
            "index_units",
            "motors")) {
      for (Row row : Row.read(parts)) {
        known.add(row.text("vendor") + " " + row.text("series"));
        known.add(row.text("vendor") + " " + row.text("model"));
      }
    }
    for (Row row : Row.read(table)) {
      Stream.concat(row.list("series").stream(), row.list("models").stream())
          .map(name -> row.text("vendor") + " " + name)
          .forEach(name -> assertTrue(known.contains(name), name));
    }
  }

  @ParameterizedTest
  @EnumSource(PartKind.class)
  void everyPartPassesTheAuditThatAFirmsTableIsHeldTo(PartKind kind) {
    for (Part part : CATALOG.parts(kind)) {
      assertEquals(List.of(), PartAudit.of(part), part.name().toString());
    }
  }
}
