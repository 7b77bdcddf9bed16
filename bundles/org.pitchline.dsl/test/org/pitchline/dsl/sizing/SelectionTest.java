package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.selection.PartOrder;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.PinionSpec;

/** {@code auto} on the vendors' catalogue: the order that it promises, and what it says. */
class SelectionTest {
  private static final Catalog CATALOG = VendorCatalog.standard();
  private static final Sizer SIZER = new Sizer(CATALOG);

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

  private static PartSpec named(Part part) {
    OptionalDouble ratio = part.rating(Rating.RATIO);
    return new PartSpec(
        new PartChoice.Catalogued(part.name()),
        ratio.isPresent()
            ? PartFigures.of(Map.of(Rating.RATIO, ratio.getAsDouble()))
            : PartFigures.NONE);
  }

  /** Sizes every combination in full, in the promised order, and takes the first that is sound. */
  private static Optional<List<Part>> exhaustive(LinearSpec spec) {
    List<Part> motors = ordered(PartKind.MOTOR, Optional.of("Yaskawa"));
    for (Part rack : ordered(PartKind.RACK, Optional.of("Kamo"))) {
      if (!lasts(size(spec, rack, Optional.empty(), Optional.empty()))) {
        continue;
      }
      for (double power : motors.stream().mapToDouble(SelectionTest::power).distinct().toArray()) {
        Optional<Sizing> sound =
            ordered(PartKind.GEARBOX, Optional.of("Neugart")).stream()
                .flatMap(
                    gearbox ->
                        motors.stream()
                            .filter(motor -> power(motor) == power)
                            .map(
                                motor ->
                                    size(spec, rack, Optional.of(gearbox), Optional.of(motor))))
                .filter(SelectionTest::isSound)
                .findFirst();
        if (sound.isPresent()) {
          return sound.map(Sizing::parts);
        }
      }
    }
    return Optional.empty();
  }

  private static double power(Part motor) {
    return motor.rating(Rating.POWER).orElse(Double.MAX_VALUE);
  }

  private static Sizing size(
      LinearSpec spec, Part rack, Optional<Part> gearbox, Optional<Part> motor) {
    var drive =
        new DriveTrain(
            PinionSpec.DEFAULT, gearbox.map(SelectionTest::named), motor.map(SelectionTest::named));
    var variant =
        new LinearSpec(
            "x",
            spec.service(),
            spec.load(),
            spec.margin(),
            LinearDrive.ByRack.plain(named(rack)),
            drive,
            motor.isPresent() ? spec.requirements() : List.of());
    return SIZER.keepingParts(variant).apply(variant);
  }

  private static boolean lasts(Sizing sizing) {
    Set<String> unsound = Set.of("short_life", "high_inertia_ratio", "torque_limit_too_low");
    return sizing.status() == Status.PASS
        && sizing.findings().stream().noneMatch(finding -> unsound.contains(finding.code()));
  }

  private static boolean isSound(Sizing sizing) {
    return lasts(sizing)
        && sizing.check(ResultKind.MOTOR_PEAK_TORQUE).orElseThrow().utilisation().orElseThrow()
            <= 0.8
        && sizing.part(PartKind.MOTOR).orElseThrow().rating(Rating.SHAFT).orElse(0)
            <= sizing.part(PartKind.GEARBOX).orElseThrow().rating(Rating.BORE).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"20,0.2,''", "120,0.8,require life >= 50000 h", "60,1.5,require inertia_ratio <= 4"})
  void thePrunedSearchPicksWhatAnExhaustiveOneDoes(double mass, double speed, String require) {
    Sized sized =
        linear(mass, speed, "rack auto Kamo  gearbox auto Neugart  motor auto Yaskawa " + require);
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
            "rotary axis r { inertia 1 kg*m^2  torque 14 Nm  duty { move 1 rad { time 3 s } }  ring"
                + " auto }");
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
