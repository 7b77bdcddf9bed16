package org.pitchline.dsl.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.errors;
import static org.pitchline.dsl.Specs.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Ramp;
import org.pitchline.core.motion.Step;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.Requirement;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;
import org.pitchline.dsl.vocabulary.Vocabulary;

class ReadingTest {
  private static LinearSpec linear(String statements) {
    return spec(LinearSpec.class, "linear axis x { mass 1 kg " + statements + " }");
  }

  @Test
  void readsEachFormOfMove() {
    assertEquals(
        List.of(
            new Step.Move(
                5, new Profile.Trapezoid(1, new Ramp.Time(0.5), new Ramp.Time(0.5)), 7, 3),
            new Step.Move(-5, new Profile.Trapezoid(1, new Ramp.Rate(2), new Ramp.Time(1)), 0, 0),
            new Step.Dwell(2, 9, 4),
            new Step.Move(1, new Profile.JerkLimited(1, 2, 2, 30), 0, 0),
            new Step.Move(
                1, new Profile.Timed(3, OptionalDouble.of(1), OptionalDouble.empty()), 0, 0),
            new Step.Move(1, new Profile.Cam(3, CamLaw.POLYNOMIAL_345), 0, 0)),
        linear(
                """
            duty {
              move 5 m { speed 1 m/s  accel 0.5 s  force 7 N  payload 3 kg }
              move -5 m { decel 1 s  accel 2 m/s^2  speed 1 m/s }
              dwell 2 s { force 9 N  payload 4 kg }
              move 1 m { speed 1 m/s  accel 2 m/s^2  jerk 30 m/s^3 }
              move 1 m { time 3 s  accel 1 s }
              move 1 m { time 3 s  law polynomial_345 }
            }
            """)
            .service()
            .duty());
  }

  @Test
  void phasesInRpmSuitBothKindsOfAxis() {
    String duty = "duty d { phase 1 s { speed 5 rpm  torque 2 Nm }  dwell 1 s } ";
    assertEquals(
        spec(LinearSpec.class, duty + "linear axis x { duty d  rack Kamo.CRA1610A }")
            .service()
            .duty(),
        spec(RotarySpec.class, duty + "rotary axis x { duty d }").service().duty());
  }

  @Test
  void everyWordIsALegalNameWhereverLinesBreak() {
    List<String> words = new ArrayList<>(Vocabulary.keys());
    words.addAll(Vocabulary.DECLARATIONS);
    words.addAll(List.of("axis", "of", "premium", "Kamo"));
    String text =
        "let # = 2 let other = # * 1 m duty # { move # m { time # s } dwell 1 s { payload # kg } } part motor # { }"
            + " linear axis # { mass 1 kg duty # } linear axis x { drives # duty # motor # carries # friction #"
            + " pinion { } mass 1 kg load_factor # rack Kamo.CRA2510A { pieces # of # m / #, # of 1 m } }";
    LinearSpec expected = spec(LinearSpec.class, text.replace("#", "plain"));
    for (String word : words) {
      for (String gap : List.of(" ", "\n")) {
        LinearSpec read = spec(LinearSpec.class, text.replace("#", word).replace(" ", gap));
        assertEquals(expected.service(), read.service(), word);
        assertEquals(expected.output(), read.output(), word);
      }
    }
  }

  @Test
  void aUnitSymbolNamesAnythingButALet() {
    for (String unit : List.of("s", "m", "g", "N", "min")) {
      assertTrue(Units.isSymbol(unit));
      String text =
          "duty # { move 1 m { time 2 s } } part motor # { } linear axis # { mass 1 kg duty # } linear axis x { mass 2 kg duty # carries # motor # }";
      assertEquals(
          unit, spec(LinearSpec.class, text.replace("#", unit)).load().carried().get(0).axis());
    }
  }

  @Test
  void readsPartsInAnyLetterCaseWithTheirOptions() {
    LinearSpec x =
        linear(
            "DUTY rack kamo.cra2510a { pieces 2 of 1 m, 0.5 m  holes bottom }  gearbox auto kamo  motor auto");
    assertEquals(
        new PartChoice.Catalogued(new PartName("Kamo", "CRA2510A")),
        ((LinearDrive.ByRack) x.output()).part().choice());
    assertEquals(
        List.of(new PieceGroup(2, 1), new PieceGroup(1, 0.5)),
        ((LinearDrive.ByRack) x.output()).pieces());
    assertTrue(((LinearDrive.ByRack) x.output()).bottomHoles());
    assertEquals(
        new PartChoice.Auto(Optional.of("Kamo")), x.drive().gearbox().orElseThrow().choice());
    assertEquals(new PartChoice.Auto(Optional.empty()), x.drive().motor().orElseThrow().choice());
  }

  @Test
  void figuresAtAUseReplaceThoseOfThePartAndTheirAlternatives() {
    PartSpec motor =
        spec(
                LinearSpec.class,
                "part motor M { rated_torque 2 Nm  peak_torque 9 Nm  mass 1 kg  code \"A\" }"
                    + " linear axis x { mass 1 kg DUTY motor M { overload 3  mass 4 kg } }")
            .drive()
            .motor()
            .orElseThrow();
    assertEquals(
        Map.of(Rating.RATED_TORQUE, 2.0, Rating.OVERLOAD, 3.0, Rating.MASS, 4.0),
        motor.figures().ratings());
    assertEquals(Optional.of("A"), motor.figures().code());
  }

  @ParameterizedTest
  @CsvSource({
    ">=, AT_LEAST",
    "≥, AT_LEAST",
    "＞＝, AT_LEAST",
    "≧, AT_LEAST",
    "<=, AT_MOST",
    "≤, AT_MOST"
  })
  void readsARequirement(String sign, Bound bound) {
    assertEquals(
        List.of(new Requirement(ResultKind.LIFE, bound, 7200)),
        linear("DUTY require life " + sign + " 2 h").requirements());
  }

  @Test
  void aUnitsLifeIsInHoursOrInTurnsAndTheLaterFormWins() {
    RotarySpec x =
        spec(
            RotarySpec.class,
            "part unit U { ratio 9  rated_life 2 h } rotary axis x { inertia 1 kg*m^2"
                + " duty { move 1 rev { time 1 s } } unit U { rated_life 5 rad } }");
    assertEquals(
        Map.of(Rating.RATIO, 9.0, Rating.RATED_TURNS, 5.0),
        ((RotaryDrive.ByUnit) x.output()).part().figures().ratings());
  }

  @Test
  void aDensityGivesTheMassOfABody() {
    RotarySpec x =
        spec(
            RotarySpec.class,
            "rotary axis x { duty { move 1 rev { time 1 s } } disc { diameter 2 m  bore 1 m  thickness 0.5 m  density 8 kg/m^3 }"
                + " block { length 2 m  width 3 m  thickness 0.5 m  density 4 kg/m^3  count 2  radius 1 m  speed_ratio 3 } }");
    assertEquals(3 * Math.PI, x.load().bodies().get(0).mass(), 1e-12);
    assertEquals(
        new Body(new Body.Block(2, 3), 12, true, 2, 1, OptionalDouble.empty(), 3),
        x.load().bodies().get(1));
  }

  /** A property that no reader asked for would be accepted, and then ignored. */
  @ParameterizedTest
  @CsvSource({
    "LINEAR_AXIS, linear axis x { # }",
    "ROTARY_AXIS, rotary axis x { # }",
    "INDEXER, indexer x { # }",
    "MESH, mesh x { # }"
  })
  void everyPropertyOfEveryBlockIsRead(BlockType type, String frame) {
    for (Property property : type.properties()) {
      if (property.value() != Plain.NOTHING) {
        String text = frame.replace("#", property.key() + " (1 kg^9)");
        assertTrue(
            errors(analyze(text)).stream()
                .anyMatch(
                    error ->
                        error.region().offset() >= frame.indexOf('#')
                            && !error.code().equals("missing_property")),
            text);
      }
      property
          .block()
          .ifPresent(
              inner ->
                  everyPropertyOfEveryBlockIsRead(inner, frame.replace("#", opening(property))));
    }
  }

  private static String opening(Property property) {
    String value =
        property.value() instanceof ValueType.Amount amount
            ? " 1 " + amount.kinds().get(0).units().get(0)
            : switch (property.block().orElseThrow()) {
              case STEEL -> " plain";
              case TRACE -> " \"log.csv\"";
              case COLUMN -> " 1";
              default -> "";
            };
    return property.key() + value + " { # }";
  }
}
