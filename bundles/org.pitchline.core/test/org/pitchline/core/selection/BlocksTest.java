package org.pitchline.core.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.result.InputException;
import org.pitchline.core.spec.PartFigures;

/** What a block may do to a catalogue part, and what it means under {@code auto}. */
class BlocksTest {
  private static Listing listing(String model) {
    return new Listing(
        new PartName("Acme", model), "Acme Ltd", "", "Part", "Made up", model, false);
  }

  private static Part ring(String model, boolean internal, double diameter, double torque) {
    Ratings ratings =
        Ratings.of(
            Map.of(
                Rating.TEETH,
                100.0,
                Rating.PINION_TEETH,
                10.0,
                Rating.PITCH_DIAMETER,
                diameter,
                Rating.RATED_TORQUE,
                torque,
                Rating.MASS,
                10 * diameter));
    return new Ring(
        listing(model), ratings, Gearing.UNKNOWN, internal, List.of(), Optional.empty());
  }

  private static final List<Part> RINGS =
      List.of(ring("S", false, 0.5, 100), ring("I", true, 1, 200), ring("L", false, 1.5, 300));

  private static PartFigures block(
      Map<Rating, Double> ratings,
      List<Double> lengths,
      boolean internal,
      Optional<String> flange) {
    return new PartFigures(
        ratings, Optional.empty(), Optional.empty(), lengths, Optional.empty(), internal, flange);
  }

  private static List<String> narrowed(PartFigures block) {
    return PartFilter.narrow(PartKind.RING, RINGS, block).stream()
        .map(part -> part.name().model())
        .toList();
  }

  private static String refusal(Part part, PartFigures block) {
    return assertThrows(InputException.class, () -> UserParts.withFigures(part, block))
        .getMessage();
  }

  @Test
  void aBlockReplacesARatingAndMayRepeatASize() {
    Part part =
        UserParts.withFigures(
            RINGS.get(0), PartFigures.of(Map.of(Rating.RATED_TORQUE, 80.0, Rating.TEETH, 100.0)));
    assertEquals(OptionalDouble.of(80), part.rating(Rating.RATED_TORQUE));
    assertTrue(part.ratings().isUsers(Rating.RATED_TORQUE));
    assertFalse(part.ratings().isUsers(Rating.TEETH));
  }

  @ParameterizedTest
  @EnumSource(names = {"TEETH", "PINION_TEETH", "PITCH_DIAMETER", "SEGMENT"})
  void aBlockCannotChangeWhatARingIs(Rating rating) {
    assertTrue(
        refusal(RINGS.get(0), PartFigures.of(Map.of(rating, 3.0))).contains(rating.keyword()));
  }

  @Test
  void aBlockCannotTurnARingInsideOut() {
    assertTrue(
        refusal(RINGS.get(0), block(Map.of(), List.of(), true, Optional.empty()))
            .contains("internal"));
  }

  @Test
  void aRackKeepsToTheLengthsThatAreMade() {
    var none = OptionalDouble.empty();
    var rack =
        new Rack(
            listing("R"),
            Ratings.NONE,
            Gearing.UNKNOWN,
            List.of(Rack.Length.plain(1), Rack.Length.plain(0.5)),
            none,
            none,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            ToothBuild.UNSTATED);
    var half =
        (Rack) UserParts.withFigures(rack, block(Map.of(), List.of(0.5), false, Optional.empty()));
    assertEquals(List.of(Rack.Length.plain(0.5)), half.lengths());
    assertTrue(
        refusal(rack, block(Map.of(), List.of(3.0), false, Optional.empty()))
            .contains("only in 1000 or 500 mm"));
  }

  @Test
  void aRatioLiesWithinItsSeries() {
    var gearbox =
        new Gearbox(
            listing("G"),
            Ratings.of(Map.of(Rating.LEAST_RATIO, 10.0, Rating.MOST_RATIO, 40.0)),
            Optional.empty(),
            MotorSeat.UNKNOWN,
            List.of(),
            false);
    assertEquals(
        OptionalDouble.of(40),
        UserParts.withFigures(gearbox, PartFigures.of(Map.of(Rating.RATIO, 40.0)))
            .rating(Rating.RATIO));
    assertTrue(
        refusal(gearbox, PartFigures.of(Map.of(Rating.RATIO, 41.0))).contains("from 10 to 40"));
  }

  @Test
  void aFlangeIsForTheMotorsOwnShaft() {
    var motor = new Motor(listing("M"), Ratings.of(Map.of(Rating.SHAFT, 0.014)), List.of());
    assertTrue(
        refusal(motor, block(Map.of(), List.of(), false, Optional.of("C0311"))).contains("11 mm"));
  }

  @Test
  void underAutoABlockNarrowsTheChoiceAndChangesNoPart() {
    assertEquals(List.of("I"), narrowed(block(Map.of(), List.of(), true, Optional.empty())));
    assertEquals(List.of("I", "L"), narrowed(PartFigures.of(Map.of(Rating.RATED_TORQUE, 200.0))));
    assertEquals(List.of("S", "I"), narrowed(PartFigures.of(Map.of(Rating.MASS, 10.0))));
    assertEquals(
        List.of(RINGS.get(2)),
        PartFilter.narrow(
            PartKind.RING, RINGS, PartFigures.of(Map.of(Rating.PITCH_DIAMETER, 1.2))));
  }

  @Test
  void aBlockThatNoPartMeetsSaysWhatThereIs() {
    PartFigures large =
        block(Map.of(Rating.RATED_TORQUE, 250.0), List.of(), true, Optional.empty());
    assertEquals(
        "No ring with internal teeth that auto can choose has rated_torque 250 Nm or more. The nearest is 200 Nm.",
        assertThrows(InputException.class, () -> narrowed(large)).getMessage());
    assertTrue(
        assertThrows(
                InputException.class,
                () -> narrowed(PartFigures.of(Map.of(Rating.PEAK_TORQUE, 1.0))))
            .getMessage()
            .contains("name the part"));
  }
}
