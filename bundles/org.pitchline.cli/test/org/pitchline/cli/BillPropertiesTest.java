package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillLine;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Category;
import org.pitchline.model.layout.Machine;

/**
 * A bill line is one thing that can be ordered. Every property of every part's block is varied, so
 * one that is added later is taken to be part of the order until it is listed here as a rating.
 */
class BillPropertiesTest {
  private static final long SEED = 11;
  private static final Analyzer ANALYZER = new Analyzer();

  /**
   * What a part bears, weighs or costs, and how it is used: two axes may differ and share a line.
   */
  private static final Set<String> NOT_ORDERED =
      Set.of(
          ("""
          rated_force peak_force static_force rated_life max_speed pitch_error joint_error inertia
          rated_torque peak_torque static_torque efficiency input_inertia rated_speed rated_moment
          radial_load axial_load max_inertia max_load_mass max_table_diameter min_index_time
          no_load_torque emergency_torque load_speed feed_force angular_error backlash stiffness
          overload rated_power torque_at_max_speed max_inertia_ratio mass price
          pin require fixed supported support""")
              .split("\\s+"));

  /** Other ways to give a mesh its {@code shift}, which is tried itself. */
  private static final Set<String> GIVE_THE_SHIFT = Set.of("mounting_distance", "replaces");

  private static final String SHARED =
      """
      duty run { move 2 m { time 9 s }  dwell 9 s }
      duty turn { move 90 deg { time 9 s }  dwell 9 s }
      mesh m0 { normal_module 2 mm  helix 0 deg  teeth 20  rack_height 24 mm }
      mesh m1 { normal_module 2 mm  helix 0 deg  teeth 20  rack_height 24 mm  pressure_angle 25 deg }
      part rack R { vendor "V"  code "R1"  travel 240 mm  pitch 10 mm  hole_pitch 100 mm  hole_diameter 7 mm }
      part ring G { vendor "V"  code "G1"  teeth 120  pinion_teeth 12  pitch_diameter 1 m }
      part unit U { vendor "V"  code "U1"  ratio 50 }
      part unit I { vendor "V"  code "I1" }
      part gearbox B { vendor "V"  code "B1"  ratio 10 }
      part motor M { vendor "V"  code "M1" }
      """;

  private static final String LINEAR = "linear axis NAME { mass 9 kg  duty run  %s }";
  private static final String ROTARY = "rotary axis NAME { inertia 1 kg*m^2  duty turn  %s }";
  private static final String INDEXER = "indexer NAME { cycle_time 9 s  inertia 0.01 kg*m^2  %s }";
  private static final String CAM = "stations 4  index_angle 270 deg  ";

  /** An axis with {@code @} in one block. */
  private record Design(BlockType block, String text) {
    Design(BlockType block, String axis, String parts) {
      this(block, axis.formatted(parts));
    }
  }

  private static final List<Design> DESIGNS =
      List.of(
          new Design(BlockType.RACK, LINEAR, "rack R { @ }"),
          new Design(BlockType.RACK, LINEAR, "rack Kamo.CRA1610A { @ }"),
          new Design(BlockType.RACK, LINEAR, "rack RAS.CRA2010A { code \"X\"  @ }"),
          new Design(BlockType.RACK, LINEAR, "rack { vendor \"V\"  code \"X\"  @ }"),
          new Design(BlockType.RING, ROTARY, "ring G { @ }"),
          new Design(BlockType.RING, ROTARY, "ring Kamo.RGD1610A-C400 { @ }"),
          new Design(BlockType.RING, ROTARY, "ring RAS.CGA1610A-C30 { @ }"),
          new Design(BlockType.PINION, LINEAR, "rack R  pinion { @ }"),
          new Design(BlockType.PINION, LINEAR, "rack Kamo.CRA1610A  pinion { @ }"),
          new Design(
              BlockType.PINION,
              LINEAR,
              "rack Kamo.CRA1610A  gearbox Kamo.SFP85 { ratio 10  code \"X\" }  pinion { @ }"),
          meshed("normal_module 2 mm"),
          meshed("transverse_module 2 mm"),
          meshed("circular_pitch 10 mm"),
          new Design(BlockType.UNIT, ROTARY, "unit U { @ }"),
          new Design(BlockType.UNIT, ROTARY, "unit Kamo.RGU1610A-C40 { ratio 40  @ }"),
          new Design(BlockType.GEARBOX, LINEAR, "rack R  gearbox B { @ }"),
          new Design(
              BlockType.GEARBOX, LINEAR, "rack R  gearbox Apex.AF075 { ratio 5  @ }  motor M"),
          new Design(BlockType.MOTOR, LINEAR, "rack R  gearbox B  motor M { @ }"),
          new Design(BlockType.MOTOR, LINEAR, "rack R  gearbox B  motor Fuji.GYC-152 { @ }"),
          new Design(BlockType.INDEXER_UNIT, INDEXER, CAM + "unit I { @ }"),
          new Design(BlockType.INDEXER_UNIT, INDEXER, CAM + "unit SATA.140DF { @ }"));

  /** A rack and its pinion are made to their mesh. */
  private static Design meshed(String toothSize) {
    return new Design(
        BlockType.MESH,
        "mesh NAME_mesh { %s  teeth 30  rack_height 100 mm  @ }  ".formatted(toothSize)
            + LINEAR.formatted("rack { vendor \"V\"  code \"H\"  mesh NAME_mesh }"));
  }

  /** Tried only where they can matter: on a reducer that is ordered by a flange. */
  private static final Design FLANGED =
      new Design(
          BlockType.MOTOR,
          LINEAR,
          "rack Kamo.CRA1610A  gearbox Kamo.SFP85 { ratio 10 }  motor M { @ }");

  /** What is ordered, as the buyer reads it. */
  private record Thing(String vendor, String code, String description) {
    static Thing of(BillLine line) {
      return new Thing(line.vendor(), line.orderCode(), line.description());
    }
  }

  private static Optional<Bill> bill(List<String> axes) {
    var text = new StringBuilder(SHARED);
    for (int i = 0; i < axes.size(); i++) {
      text.append(axes.get(i).replace("NAME", "a" + i)).append('\n');
    }
    Analysis analysis = ANALYZER.analyze(Path.of("bill.axis"), text.toString());
    return analysis.hasWrongInput()
        ? Optional.empty()
        : Optional.of(Bill.of(List.of(LayoutBuilder.build("m", analysis.sizings()))));
  }

  /** Returns statements that each ask for another thing. Some may be refused, as not made. */
  private static List<String> statements(Property property, Random random) {
    String key = property.key();
    ValueType value = property.value();
    if (value instanceof ValueType.Choice choice) {
      return choice.words().stream().map(word -> key + " " + word).toList();
    } else if (property.isFlag()) {
      return List.of("", key);
    } else if (value == Plain.REQUIREMENT) {
      return List.of();
    } else if (value instanceof ValueType.Named) {
      return List.of(key + " m0", key + " m1");
    } else if (value == Plain.TEXT) {
      return List.of(key + " \"C0414\"", key + " \"C0314\"");
    }
    boolean listed = value instanceof ValueType.Amounts;
    QuantityKind kind =
        listed ? ((ValueType.Amounts) value).kind() : ((ValueType.Amount) value).kinds().get(0);
    String unit = kind.units().isEmpty() ? "" : " " + kind.units().get(0);
    int size = listed ? kind == QuantityKind.LENGTH ? 480 : 18 : 6 * (1 + random.nextInt(2));
    // A brake is ordered or not, whatever it holds.
    return "brake_torque".equals(key)
        ? List.of("", key + " " + size + unit)
        : DoubleStream.of(0.02, 0.04, 1, 2, 5, 10, 11, 20)
            .mapToObj(times -> key + " " + size * times + unit)
            .toList();
  }

  private static List<String> axes(Design design, Property property, Random random) {
    String text = ("flange".equals(property.key()) ? FLANGED : design).text();
    // A statement in the block that is varied gives way to the new one.
    String without =
        text.replaceFirst("\\b" + property.key() + " (\\d+( mm)?|\"X\")(?=[^{}]*@)", "");
    return statements(property, random).stream()
        .map(statement -> without.replace("@", statement))
        .filter(axis -> bill(List.of(axis)).isPresent())
        .toList();
  }

  /** Together, the two axes share no line that would hide their difference. */
  private static void assertApart(String one, String other) {
    List<BillLine> lines = bill(List.of(one, other)).orElseThrow().lines();
    assertTrue(
        lines.stream().anyMatch(line -> line.axes().size() == 1),
        () -> one + " and " + other + " give " + lines);
  }

  @Test
  void noLineMergesPartsThatDifferInAnythingThatIsOrdered() {
    var random = new Random(SEED);
    var untried = new TreeSet<String>();
    var tried = new TreeSet<String>();
    for (Design design : DESIGNS) {
      for (Property property : design.block().properties()) {
        if (!NOT_ORDERED.contains(property.key()) && !GIVE_THE_SHIFT.contains(property.key())) {
          List<String> axes = axes(design, property, random);
          (axes.size() > 1 ? tried : untried).add(design.block() + " " + property.key());
          for (int i = 1; i < axes.size(); i++) {
            assertApart(axes.get(random.nextInt(i)), axes.get(i));
          }
        }
      }
    }
    untried.removeAll(tried);
    assertEquals(Set.of(), untried, "No design takes two values of these");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stations 4  index_angle 270 deg | stations 6  index_angle 270 deg",
        "stations 4  index_angle 270 deg | stations 4  index_angle 120 deg",
        "stations 4  index_time 1 s      | stations 4  index_time 2 s",
        "stations 4  index_time 1 s      | stations 4  index_time 1 s  law cycloidal"
      })
  void aCamIsCutForItsAxis(String one, String other) {
    for (String unit : List.of("  unit I", "  unit SATA.140DF")) {
      assertApart(INDEXER.formatted(one + unit), INDEXER.formatted(other + unit));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Apex.AF075 { ratio 5 }",
        "Neugart.PLN090 { ratio 5 }",
        "Kamo.PSR135 { ratio 19 }",
        "Kamo.SFP85 { ratio 10 }"
      })
  void aGearboxThatIsMadeForItsMotorIsALineForEachMotor(String gearbox) {
    String axis =
        LINEAR.formatted("rack Kamo.CRA1610A  gearbox " + gearbox + "  motor Mitsubishi.");
    Bill bill =
        bill(List.of(
                axis.replace("Mitsubishi.", "Mitsubishi.HK-KT43W"),
                axis.replace("Mitsubishi.", "Mitsubishi.HK-KT63W")))
            .orElseThrow();
    assertEquals(
        2, bill.lines().stream().filter(line -> line.category() == Category.GEARBOX).count());
  }

  @Test
  void partsThatHaveOnlyANameAreToldApartByTheirRatings() {
    List<Machine> machines =
        Stream.of("2.4", "4.8")
            .map(
                torque ->
                    SHARED
                        + LINEAR.formatted(
                            "rack R  motor { vendor \"V\"  rated_torque " + torque + " Nm }"))
            .map(
                text ->
                    LayoutBuilder.build(
                        "m", ANALYZER.analyze(Path.of("bill.axis"), text).sizings()))
            .toList();
    assertEquals(
        List.of(
            "Motor to the designer's figures (rated_torque 2.4 Nm)",
            "Motor to the designer's figures (rated_torque 4.8 Nm)"),
        Bill.of(machines).lines().stream()
            .filter(line -> line.category() == Category.MOTOR)
            .map(BillLine::description)
            .toList());
  }

  @Test
  void aFilesBillIsTheSumOfItsAxesBillsToolsAside() {
    var random = new Random(SEED);
    for (int file = 0; file < 12; file++) {
      var axes = new ArrayList<String>();
      while (axes.size() < 6) {
        Design design = DESIGNS.get(random.nextInt(DESIGNS.size()));
        List<Property> properties = List.copyOf(design.block().properties());
        axes(design, properties.get(random.nextInt(properties.size())), random).stream()
            .limit(2)
            .forEach(axes::add);
      }
      var expected = new HashMap<Thing, Long>();
      for (int i = 0; i < axes.size(); i++) {
        String named = axes.get(i).replace("NAME", "a" + i);
        for (BillLine line : bill(List.of(named)).orElseThrow().lines()) {
          expected.merge(
              Thing.of(line),
              line.quantity(),
              line.category() == Category.TOOL ? Math::max : Long::sum);
        }
      }
      assertEquals(
          expected,
          bill(axes).orElseThrow().lines().stream()
              .collect(Collectors.toMap(Thing::of, BillLine::quantity)),
          axes.toString());
    }
  }
}
