package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Candidate;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Status;
import org.pitchline.core.selection.PartFilter;
import org.pitchline.core.selection.PartOrder;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.PinionSpec;
import org.pitchline.core.spec.RackSpec;

/** {@code auto} against a search that prunes nothing, and against the order that it promises. */
class SelectionTest {
  private static final Catalog CATALOG = VendorCatalog.standard();
  private static final Sizer SIZER = new Sizer(CATALOG);
  private static final String MOTOR =
      "motor auto Mitsubishi { inertia 0.25 kg*cm^2  overload 2.9  mass 1.2 kg }";

  private static Sized linear(double mass, double speed, String parts) {
    return Sized.of(
        "linear axis x { mass "
            + mass
            + " kg  friction 0.02  duty { move 2 m { speed "
            + speed
            + " m/s  accel 0.25 s }  dwell 3 s } "
            + parts
            + " }");
  }

  private static List<Part> ordered(PartKind kind, Optional<String> vendor) {
    return PartOrder.of(CATALOG, kind, vendor, part -> 0).stream()
        .filter(part -> kind != PartKind.GEARBOX || part.ratings().has(Rating.RATIO))
        .toList();
  }

  private static PartSpec named(Part part, PartFigures figures) {
    return new PartSpec(
        new PartChoice.Catalogued(part.name()),
        part.ratings().has(Rating.RATIO)
            ? PartFigures.of(Map.of(Rating.RATIO, part.rating(Rating.RATIO).orElseThrow()))
            : figures);
  }

  /** Sizes every combination in full, in order, and takes the first that passes and lasts. */
  private static Optional<List<Part>> exhaustive(LinearSpec spec) {
    var auto = (PartChoice.Auto) spec.rack().orElseThrow().part().choice();
    List<Part> motors =
        PartFilter.narrow(
            PartKind.MOTOR,
            ordered(PartKind.MOTOR, Optional.of("Mitsubishi")),
            spec.drive().motor().orElseThrow().figures());
    for (Part rack : ordered(PartKind.RACK, auto.vendor())) {
      var rackSpec =
          new RackSpec(
              named(rack, PartFigures.NONE), Optional.empty(), Optional.empty(), false, List.of());
      for (Part gearbox : ordered(PartKind.GEARBOX, Optional.empty())) {
        for (Part motor : motors) {
          var drive =
              new DriveTrain(
                  PinionSpec.DEFAULT,
                  Optional.of(named(gearbox, PartFigures.NONE)),
                  Optional.of(named(motor, PartFigures.NONE)));
          Sizing sizing =
              SIZER.size(
                  new LinearSpec(
                      "x",
                      spec.service(),
                      spec.load(),
                      spec.margin(),
                      Optional.of(rackSpec),
                      drive,
                      spec.requirements()));
          if (passesAndLasts(sizing)) {
            return Optional.of(sizing.parts());
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A shaft that is not published is no matter of strength or speed, so it may stay unknown. */
  private static boolean passesAndLasts(Sizing sizing) {
    return sizing.status().compareTo(Status.UNKNOWN) <= 0
        && sizing.checks().stream()
            .allMatch(check -> check.status() == Status.PASS || check.result() == ResultKind.SHAFT)
        && sizing.findings().stream().noneMatch(finding -> "short_life".equals(finding.code()));
  }

  @ParameterizedTest
  @CsvSource({
    "'',20,0.2,''",
    "Kamo,20,0.1,require life >= 5000 h",
    "Kamo,30,0.3,require accuracy <= 130 um"
  })
  void thePrunedSearchPicksWhatAnExhaustiveOneDoes(
      String vendor, double mass, double speed, String require) {
    Sized sized =
        linear(mass, speed, "rack auto " + vendor + "  gearbox auto " + MOTOR + " " + require);
    assertEquals(exhaustive((LinearSpec) sized.spec()), Optional.of(sized.sizing().parts()));
  }

  @Test
  void racksGoByPitchThenVendorThenSeries() {
    List<String> order =
        ordered(PartKind.RACK, Optional.empty()).stream()
            .map(part -> part.name().toString())
            .filter(name -> name.contains("3212"))
            .toList();
    assertEquals(
        List.of("Kamo.CRA3212A", "Kamo.CRC3212A", "Kamo.CRS3212A", "Kamo.CRE3212A", "RAS.CRA3212A"),
        order);
  }

  /** The 1010 rings of 30 and 50 teeth carry 11 and 19 Nm, and that of 70 teeth 27 Nm. */
  @Test
  void theLightestRingOfTheFinestPitchIsChosen() {
    Sized sized =
        Sized.of(
            "rotary axis r { inertia 1 kg*m^2  torque 14 Nm  duty { move 1 rad { time 3 s } }  ring auto }");
    assertEquals("Kamo.RGF1010A-C70", sized.part(PartKind.RING));
  }

  @Test
  void aNamedGearboxNarrowsTheRacks() {
    assertEquals(
        "Kamo.CRC3212A",
        linear(50, 0.5, "rack auto  gearbox Kamo.NSP32C { ratio 19 }").part(PartKind.RACK));
  }

  @Test
  void aNamedMotorThatNothingHelpsStillGetsItsRack() {
    Sized sized =
        linear(300, 1, "rack auto Kamo  motor { rated_torque 0.01 Nm }")
            .rules("motor_rms_torque", Status.FAIL)
            .isSilentOn("no_candidate");
    assertEquals("Kamo.CRA2010A", sized.part(PartKind.RACK));
  }

  @Test
  void withNoCandidateTheNearestMissIsNamed() {
    Sized sized =
        linear(4000, 1, "rack auto  gearbox auto  motor auto")
            .says("no_candidate", "CRC4012A", "peak_force");
    assertEquals(Status.FAIL, sized.sizing().status());
  }

  @Test
  void aMotorWithoutInertiaIsProvisional() {
    linear(50, 0.3, "rack Kamo.CRA1610A  gearbox Kamo.PSR110 { ratio 19 }  motor auto Fuji")
        .says("provisional_motor")
        .rules("motor_rms_torque", Status.UNKNOWN);
  }

  @Test
  void everyCandidateBeforeTheChoiceHasItsReason() {
    List<Candidate> candidates =
        SIZER.candidates(linear(300, 1, "rack auto Kamo").spec(), PartKind.RACK);
    Candidate first =
        candidates.stream()
            .filter(candidate -> candidate.rejection().isEmpty())
            .findFirst()
            .orElseThrow();
    assertTrue(first.chosen());
    assertEquals(
        1.5 * (1200 + 0.02 * 300 * Sized.G) / 2200, first.utilisation().orElseThrow(), 1e-9);
    assertTrue(candidates.get(0).rejection().orElseThrow().contains("exceeds CRA1010A's 250 N"));
  }

  @Test
  void aSetWithNoPublishedLifeIsTheLastResort() {
    assertEquals("Kamo.CRA1010A", linear(20, 0.1, "rack auto  gearbox auto").part(PartKind.RACK));
    assertEquals(
        "Apex.0206R", linear(20, 2.5, "rack auto  gearbox Apex.L-24-5-33").part(PartKind.RACK));
  }
}
