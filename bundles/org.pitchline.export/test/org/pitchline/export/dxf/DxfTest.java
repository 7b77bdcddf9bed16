package org.pitchline.export.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.export.DrawingFormat;
import org.pitchline.export.Stored;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.Track;

/** Reads DXF files back, group by group, and compares them with the layout. */
class DxfTest {
  /** One entity or record: the values under each of its group codes. */
  private record Entity(String type, String section, Map<Integer, List<String>> groups) {
    String text(int code) {
      return groups.getOrDefault(code, List.of("")).get(0);
    }

    double number(int code) {
      return Double.parseDouble(text(code));
    }

    DoubleSummaryStatistics range(int code) {
      return groups.get(code).stream().mapToDouble(Double::parseDouble).summaryStatistics();
    }
  }

  private static List<Entity> read(Machine machine) throws IOException {
    List<String> lines = Stored.text(out -> DrawingFormat.DXF.write(machine, out)).lines().toList();
    List<Entity> entities = new ArrayList<>();
    String section = "";
    for (int i = 0; i < lines.size(); i += 2) {
      int code = Integer.parseInt(lines.get(i).trim());
      if (code == 0) {
        section = lines.get(i + 1).equals("SECTION") ? lines.get(i + 3) : section;
        entities.add(new Entity(lines.get(i + 1), section, new HashMap<>()));
      } else {
        entities
            .get(entities.size() - 1)
            .groups()
            .computeIfAbsent(code, key -> new ArrayList<>())
            .add(lines.get(i + 1));
      }
    }
    assertEquals("EOF", entities.get(entities.size() - 1).type());
    return entities;
  }

  private static List<Entity> drawn(List<Entity> all, String type, String layer) {
    return all.stream()
        .filter(
            each ->
                each.section().equals("ENTITIES")
                    && each.type().equals(type)
                    && each.text(8).equals(layer))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "economy", "helical", "arc", "inner", "table"})
  void everyHoleIsACircleAtItsTruePosition(String name) throws IOException {
    Machine machine = Stored.only(name);
    List<Hole> holes = Stored.holes(machine.getAxes().get(0));
    List<Entity> circles = drawn(read(machine), "CIRCLE", "HOLES");
    assertFalse(holes.isEmpty());
    assertEquals(holes.size(), circles.size());
    for (int i = 0; i < holes.size(); i++) {
      assertEquals(holes.get(i).getX(), circles.get(i).number(10), 1e-6);
      assertEquals(holes.get(i).getY(), circles.get(i).number(20), 1e-6);
      assertEquals(holes.get(i).getDiameter() / 2, circles.get(i).number(40), 1e-6);
    }
  }

  @Test
  void aCounterboreIsACircleOnALayerOfItsOwn() throws IOException {
    Machine machine = Stored.only("helical");
    List<Hole> holes = Stored.holes(machine.getAxes().get(0));
    holes.get(0).setCounterboreDiameter(11);
    holes.get(0).setCounterboreDepth(7);
    List<Entity> all = read(machine);
    assertEquals(
        List.of(List.of(62.5, 8.0, 5.5)),
        drawn(all, "CIRCLE", "COUNTERBORES").stream()
            .map(circle -> List.of(circle.number(10), circle.number(20), circle.number(40)))
            .toList());
    assertEquals(holes.size(), drawn(all, "CIRCLE", "HOLES").size());
  }

  /** Apex prints the slant of its 24 mm wide rack as 8.5 mm. */
  @Test
  void aHelicalRackHasSlantedEndsInAViewFromBelow() throws IOException {
    Machine machine = Stored.only("helical");
    int pieces = ((Track) machine.getAxes().get(0).getMechanism()).getPieces().size();
    List<Entity> all = read(machine);
    List<Entity> below = drawn(all, "LWPOLYLINE", "MARKS");
    assertEquals(pieces, below.size());
    assertEquals(pieces, drawn(all, "LWPOLYLINE", "OUTLINE").size());
    assertEquals(List.of("-48", "-48", "-24", "-24"), below.get(0).groups().get(20));
    assertEquals(8.5 / 2, below.get(0).number(10), 0.01);
    assertEquals(-8.5 / 2, below.get(0).range(10).getMin(), 0.01);
  }

  @Test
  void tapsAreCirclesInAViewFromBelow() throws IOException {
    Machine machine = Stored.only("tapped");
    List<Double> taps =
        Stored.holes(machine.getAxes().get(0)).stream()
            .filter(hole -> hole.getKind() == HoleKind.TAP)
            .map(Hole::getX)
            .toList();
    List<Entity> below =
        drawn(read(machine), "CIRCLE", "HOLES").stream()
            .filter(circle -> circle.number(20) < 0)
            .toList();
    assertEquals(List.of(37.5, 137.5), taps.subList(0, 2));
    assertEquals(taps, below.stream().map(circle -> circle.number(10)).toList());
  }

  @Test
  void eachPieceIsOneClosedOutlineWithAllItsTeeth() throws IOException {
    Machine machine = Stored.only("x");
    List<Piece> pieces = ((Track) machine.getAxes().get(0).getMechanism()).getPieces();
    List<Entity> outlines = drawn(read(machine), "LWPOLYLINE", "OUTLINE");
    assertEquals(pieces.size(), outlines.size());
    for (int i = 0; i < pieces.size(); i++) {
      Entity outline = outlines.get(i);
      assertEquals("1", outline.text(70));
      assertEquals(outline.number(90), outline.range(10).getCount());
      assertEquals(pieces.get(i).getStart(), outline.range(10).getMin(), 1e-6);
      assertEquals(
          pieces.get(i).getStart() + pieces.get(i).getSize(), outline.range(10).getMax(), 1e-6);
      assertEquals(0, outline.range(20).getMin(), 1e-6);
      assertEquals(
          2 * pieces.get(i).getTeeth(), Collections.frequency(outline.groups().get(20), "30.5"));
    }
  }

  @Test
  void aRunOfTooManyTeethKeepsItsPiecesAndHoles() throws IOException {
    Machine machine = Stored.only("x");
    ((Track) machine.getAxes().get(0).getMechanism()).getPieces().get(5).setSize(1e9);
    List<Entity> all = read(machine);
    assertEquals(
        Collections.nCopies(6, "4"),
        drawn(all, "LWPOLYLINE", "OUTLINE").stream().map(each -> each.text(90)).toList());
    assertEquals(58, drawn(all, "CIRCLE", "HOLES").size());
  }

  @Test
  void dimensionsAreRealAndMeasureWhatTheySay() throws IOException {
    List<Entity> dimensions = drawn(read(Stored.only("x")), "DIMENSION", "DIMENSIONS");
    assertEquals(
        List.of(5000.0, 992.0, 992.0, 992.0, 992.0, 992.0, 224.0, 5184.0),
        dimensions.stream().map(each -> each.number(14) - each.number(13)).toList());
    assertEquals("stroke <>", dimensions.get(0).text(1));
  }

  @Test
  void fileIsInMillimetresAndAllThatItNamesIsDefined() throws IOException {
    Machine machine = Stored.machine();
    assertTrue(
        Stored.text(out -> DrawingFormat.DXF.write(machine, out))
            .contains("$INSUNITS\r\n 70\r\n4\r\n"));
    List<Entity> all = read(machine);
    Set<String> handles = new HashSet<>(Set.of("0"));
    Set<String> names = new HashSet<>();
    for (Entity each : all.subList(1, all.size())) {
      String handle = each.text(5) + each.text(105);
      assertTrue(handle.isEmpty() || handles.add(handle), "handle used twice");
      assertTrue(
          handle.isEmpty() || Long.parseLong(handle, 16) < Long.parseLong(all.get(0).text(5), 16));
      names.add(each.type() + " " + each.text(2));
    }
    for (Entity each : all) {
      assertTrue(each.text(330).isEmpty() || handles.contains(each.text(330)), "owner");
      assertTrue(each.text(8).isEmpty() || names.contains("LAYER " + each.text(8)), "layer");
      assertTrue(each.text(6).isEmpty() || names.contains("LTYPE " + each.text(6)), "line type");
      if (each.type().equals("DIMENSION")) {
        assertTrue(names.containsAll(List.of("BLOCK " + each.text(2), "DIMSTYLE " + each.text(3))));
      }
    }
  }

  @Test
  void aSecondAxisLiesBelowTheFirstAtTheOriginThatItStates() throws IOException {
    List<Entity> all = read(Stored.only("x", "economy"));
    Entity outline = drawn(all, "LWPOLYLINE", "OUTLINE").get(6);
    assertTrue(outline.range(20).getMax() < 0);
    String origin = "0, " + Math.round(outline.range(20).getMin());
    assertTrue(
        drawn(all, "TEXT", "TEXT").stream().anyMatch(text -> text.text(1).equals(origin)), origin);
  }

  @Test
  void aUsersTextHoldsNoControlCode() throws IOException {
    Machine machine = Stored.hostile();
    machine.getAxes().get(0).setName("a\r\n  0\r\nEOF");
    List<String> texts =
        drawn(read(machine), "TEXT", "TEXT").stream().map(text -> text.text(1)).toList();
    assertEquals("a    0  EOF", texts.get(0));
    assertEquals("=1+1;@A1 <script>\"&amp; %%%%%%d \\U+005CU+0041 ^ J _x0041_ 橫梁", texts.get(1));
  }
}
