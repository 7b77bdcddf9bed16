package org.pitchline.core.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.core.Draft.AUTO;
import static org.pitchline.core.Draft.CATALOG;
import static org.pitchline.core.Draft.geared;
import static org.pitchline.core.Draft.named;
import static org.pitchline.core.SizingAssertions.message;
import static org.pitchline.core.SizingAssertions.says;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchline.core.Draft;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;

/** {@code auto} against a search that sizes every combination, and what it says of its choice. */
class DriveSearchTest {
  private static Draft drawn(long seed) {
    var random = new Random(seed * 7919);
    random.nextLong();
    Draft axis =
        new Draft()
            .mass(5 + 250 * Math.pow(random.nextDouble(), 2))
            .thereAndBack(
                0.5 + 2 * random.nextDouble(),
                0.1 + 1.5 * random.nextDouble(),
                0.5 + 5 * random.nextDouble(),
                0)
            .dwell(6 * random.nextDouble());
    if (random.nextInt(3) == 0) {
      axis.upright();
    }
    if (random.nextInt(4) == 0) {
      axis.stopsIn(0.05 + 0.2 * random.nextDouble());
    }
    if (random.nextInt(4) == 0) {
      axis.requires(ResultKind.INERTIA_RATIO, Bound.AT_MOST, 2 + 6 * random.nextDouble());
    }
    if (random.nextInt(4) == 0) {
      axis.requires(ResultKind.MOTOR_RMS_TORQUE, Bound.AT_MOST, 0.2 + random.nextDouble());
    }
    return axis;
  }

  private static Draft allAuto(Draft axis) {
    return axis.on(AUTO).gearbox(AUTO).motor(AUTO);
  }

  private static double figure(Sizing sizing, PartKind kind, Rating rating) {
    return sizing.part(kind).orElseThrow().rating(rating).orElseThrow();
  }

  /** The size of the rack, the power of the motor and the mass of the gearbox. */
  private static List<Double> sizes(Sizing sizing) {
    return List.of(
        figure(sizing, PartKind.RACK, Rating.PITCH),
        figure(sizing, PartKind.MOTOR, Rating.POWER),
        figure(sizing, PartKind.GEARBOX, Rating.MASS));
  }

  private static boolean sound(Sizing sizing) {
    return sizing.status() == Status.PASS
        && Stream.of(
                FindingCode.SHORT_LIFE,
                FindingCode.HIGH_INERTIA_RATIO,
                FindingCode.HOLDING_OVERLOAD,
                FindingCode.TORQUE_LIMIT_TOO_LOW)
            .noneMatch(code -> says(sizing, code))
        && sizing.check(ResultKind.MOTOR_PEAK_TORQUE).orElseThrow().utilisation().orElseThrow()
            <= 0.8
        && figure(sizing, PartKind.MOTOR, Rating.SHAFT)
            <= figure(sizing, PartKind.GEARBOX, Rating.BORE) + 1e-9;
  }

  private static Optional<List<Double>> exhaustive(Draft axis) {
    var found = new ArrayList<List<Double>>();
    for (Part rack : CATALOG.parts(PartKind.RACK)) {
      for (Part gearbox : CATALOG.parts(PartKind.GEARBOX)) {
        for (Part motor : CATALOG.parts(PartKind.MOTOR)) {
          Sizing sizing =
              axis.on(named(rack.name().model()))
                  .gearbox(
                      geared(gearbox.name().model(), gearbox.rating(Rating.RATIO).orElseThrow()))
                  .motor(named(motor.name().model()))
                  .linear();
          if (sound(sizing)) {
            found.add(sizes(sizing));
          }
        }
      }
    }
    return found.stream()
        .min(
            Comparator.<List<Double>, Double>comparing(one -> one.get(0))
                .thenComparing(one -> one.get(1))
                .thenComparing(one -> one.get(2)));
  }

  @Test
  void thePrunedSearchAgreesWithAnExhaustiveOne() {
    int withDrive = 0;
    for (long seed = 0; seed < 30; seed++) {
      Optional<List<Double>> best = exhaustive(drawn(seed));
      assertEquals(
          best,
          Optional.of(allAuto(drawn(seed)).linear())
              .filter(DriveSearchTest::sound)
              .map(DriveSearchTest::sizes),
          "seed " + seed);
      withDrive += best.isPresent() ? 1 : 0;
    }
    assertTrue(withDrive >= 10 && withDrive < 30, "the draw should hold both kinds: " + withDrive);
  }

  private static Draft slide(double mass, double speed) {
    return new Draft().mass(mass).thereAndBack(2, speed, 2, 0).dwell(10);
  }

  @Test
  void aMotorThatCanBeFullyCheckedGoesBeforeASmallerOneThatCannot() {
    Sizing sizing = allAuto(slide(2, 0.2)).linear();
    assertEquals(Status.PASS, sizing.status());
    assertEquals(100, figure(sizing, PartKind.MOTOR, Rating.POWER));
  }

  @Test
  void theNoteSaysWhatRuledOutTheNextSmallerPart() {
    assertTrue(
        message(slide(400, 0.5).on(AUTO).linear(), FindingCode.AUTO_CHOICE)
            .contains(
                "The next smaller, Acme.R1, is ruled out. Peak force 1200 N exceeds R1's 1000 N."));
  }

  @Test
  void whereNothingPassesThereIsOneMessage() {
    Sizing sizing = allAuto(slide(2000, 0.5)).linear();
    assertEquals(
        1,
        sizing.findings().stream().filter(finding -> finding.severity() == Severity.ERROR).count());
    assertTrue(
        message(sizing, FindingCode.NO_CANDIDATE)
            .contains("6000 N exceeds R4's 4000 N. It carries 66 % of this load"));
  }

  /** At 2 m/s the pinion turns at 955 rpm, and a ratio of 20 takes the gearbox past its 4000. */
  @Test
  void aRatioThatCannotDoIsAnsweredWithThoseThatWould() {
    PartSpec slow = new PartSpec(AUTO.choice(), PartFigures.of(Map.of(Rating.RATIO, 20.0)));
    String message =
        message(
            new Draft().mass(20).thereAndBack(200, 2, 2, 0).on(named("R2")).gearbox(slow).linear(),
            FindingCode.NO_CANDIDATE);
    assertTrue(message.contains("needs a ratio of at most 4."), message);
    assertTrue(message.contains("shuts out Acme.G1 with ratio 3, which would do"), message);
  }

  @Test
  void theComparisonStartsWithTheChoiceAndEndsWithTheAxisOwnDrive() {
    Sizing best = allAuto(slide(100, 0.5)).linear();
    List<WholeDrive> drives =
        new Sizer(CATALOG)
            .drives(
                slide(100, 0.5)
                    .on(named("R4"))
                    .gearbox(geared("G4", 5))
                    .motor(named("H16"))
                    .linearSpec());
    assertEquals(best.part(PartKind.MOTOR), drives.get(0).motor());
    assertEquals(best.part(PartKind.GEARBOX), drives.get(0).gearbox());
    WholeDrive own = drives.get(drives.size() - 1);
    assertTrue(own.current());
    assertEquals(4 + 8, own.mass().orElseThrow());
    assertEquals(OptionalDouble.empty(), own.price());
  }
}
