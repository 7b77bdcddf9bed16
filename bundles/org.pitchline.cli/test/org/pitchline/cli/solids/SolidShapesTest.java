package org.pitchline.cli.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.pitchline.cli.solids.SampleAxes.linear;
import static org.pitchline.cli.solids.SampleAxes.rotary;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.cli.solids.DxfShapes.Figure;
import org.pitchline.cli.solids.OpenCascade.ReadCylinder;
import org.pitchline.cli.solids.OpenCascade.ReadSolid;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.brep.Vector3;
import org.pitchline.export.solid.MachineSolids;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Track;

/** Reads each kind of track back with Open CASCADE, and compares it with its DXF. */
class SolidShapesTest {
  private static final double FLANK = 0.02;
  private static final double EXACT = 1e-4;

  private static final String SPUR =
      "mesh m { normal_module 3 mm teeth 11 rack_height 30 mm }\n"
          + linear(
              "a",
              100,
              "rack { mesh m lengths 94.248 mm thickness 20 mm hole_pitch 47 mm hole_diameter 9 mm hole_height 10 mm }");

  @TempDir Path folder;

  static Stream<Named<String>> tracks() {
    return Stream.of(
        named("side holes", linear("a", 400, "rack Kamo.CRA2510A { pieces 500 mm, 300 mm }")),
        named("taps", linear("a", 100, "rack Kamo.CRA1610A { holes bottom }")),
        named("cut by the buyer", linear("a", 200, "rack Kamo.CRE3212A")),
        named(
            "helical",
            linear("a", 500, "rack Apex.026MR { pieces 2 of 500 mm } gearbox Apex.L-24-5-33")),
        named("spur, undercut", SPUR),
        named("whole ring", rotary("a", 360, "ring Kamo.RGF1010A-C30")),
        named("ring with a boss", rotary("a", 360, "ring Kamo.RFC4012A-C48")),
        named("arc", rotary("a", 90, "ring Kamo.RGD2510A-C90")),
        named("internal ring", rotary("a", 360, "ring Kamo.UFC4012A-C36")),
        named("closed internal segments", rotary("a", 360, "ring Kamo.UGD2510A-C120")),
        named("unit", rotary("a", 360, "unit Kamo.RGU1610A-C40 { ratio 40 }")));
  }

  @ParameterizedTest
  @MethodSource("tracks")
  void solidsAreValidAgreeWithTheDxfAndMeshWithoutOverlap(String spec) throws Exception {
    Machine machine = SampleAxes.layOut(spec);
    var track = (Track) machine.getAxes().get(machine.getAxes().size() - 1).getMechanism();
    machine.getAxes().removeIf(axis -> axis.getMechanism() != track);
    Point centre = pinionCentre(track);
    // A twentieth of a millimetre at the pitch circle.
    double degrees = Math.toDegrees(0.1 / track.getPinion().getPitchDiameter());
    OpenCascade found =
        OpenCascade.read(
            new MachineSolids(machine, false),
            folder,
            "solids",
            "overlaps",
            "turned " + centre.x() + " " + centre.y() + " " + degrees);
    DxfShapes dxf = DxfShapes.of(machine);

    assertSound(found, track);
    for (int i = 0; i < track.getPieces().size(); i++) {
      Piece piece = track.getPieces().get(i);
      ReadSolid solid = found.solids().get(i);
      List<Figure> outline = outlineOf(dxf, track, i);
      double area =
          Math.abs(outline.get(0).area() - (outline.size() > 1 ? outline.get(1).area() : 0));
      double expected = area * track.getThickness() + bossLessHoles(track, piece);
      assertEquals(expected, solid.volume(), 0.002 * expected, "volume");
      assertFollows(outline, solid, track);
    }
    assertHolesAgree(dxf, found, track);
    ReadSolid pinion = found.solids().get(track.getPieces().size());
    assertEquals(0, centre.distanceTo(flat(pinion.centre())), 0.002, "centre of the pinion");
    assertEquals(track.getThickness() / 2, pinion.centre().z(), 0.002);
    assertTrue(found.overlapWhenTurned() > 0.01, "The pinion has play, or is out of mesh");
  }

  @ParameterizedTest
  @MethodSource("tracks")
  void plainSolidsReachToTheTipsAndKeepTheirHoles(String spec) throws Exception {
    Machine machine = SampleAxes.layOut(spec);
    var track = (Track) machine.getAxes().get(machine.getAxes().size() - 1).getMechanism();
    machine.getAxes().removeIf(axis -> axis.getMechanism() != track);
    OpenCascade found =
        OpenCascade.read(new MachineSolids(machine, true), folder, "solids", "overlaps");

    assertSound(found, track);
    for (int i = 0; i < track.getPieces().size(); i++) {
      Piece piece = track.getPieces().get(i);
      double area =
          track instanceof Ring ring
              ? (disc(ring.getOuterDiameter()) - disc(ring.getInnerDiameter()))
                  * piece.getSize()
                  / 360
              : piece.getSize() * ((RackRun) track).getHeight();
      double expected = area * track.getThickness() + bossLessHoles(track, piece);
      assertEquals(expected, found.solids().get(i).volume(), 1e-4 * expected);
    }
    assertHolesAgree(DxfShapes.of(machine), found, track);
  }

  /** Kamo's CPA1610B: discs of Ø67 and 12 thick, 14.5 apart, a hub of Ø33 and a bore of Ø20. */
  @Test
  void aRollerPinionHasItsPinsAndItsBoreAndWeighsWhatKamoSays() throws Exception {
    Machine machine = SampleAxes.layOut(linear("a", 100, "rack Kamo.CRA1610A"));
    ReadSolid pinion =
        OpenCascade.read(new MachineSolids(machine, false), folder, "solids").solids().get(1);
    assertEquals(0.71, pinion.volume() * 7.85e-6, 0.02);
    assertEquals(
        List.of(10L, 1L, 1L, 2L),
        Stream.of(8, 20, 33, 67)
            .map(
                size ->
                    pinion.cylinders().stream()
                        .filter(face -> near(2 * face.radius(), size))
                        .count())
            .toList());
    assertEquals(List.of(), missingOf(DxfShapes.of(machine), 4, List.of(pinion)));
  }

  @Test
  void aPinionWithoutPublishedDiscsIsItsPinsAlone() throws Exception {
    Machine machine = SampleAxes.layOut(linear("a", 100, "rack RAS.CRA1010A"));
    var assembly = new MachineSolids(machine, false);
    OpenCascade found = OpenCascade.read(assembly, folder, "solids", "overlaps");
    assertEquals(1 + 10, found.solids().size());
    assertEquals(disc(4) * 5.7, found.solids().get(10).volume(), EXACT);
    assertEquals(List.of(), missingOf(DxfShapes.of(machine), 2, found.solids()));
    found.overlaps().forEach(shared -> assertEquals(0, shared, EXACT));
    assertTrue(assembly.omissions().get(0).contains("not published"));
  }

  private static void assertSound(OpenCascade found, Track track) {
    for (OpenCascade.ReadPart part : found.parts()) {
      assertTrue(part.valid() && part.volume() > 0 && part.tolerance() < EXACT, part::toString);
    }
    assertEquals(track.getPieces().size() + 1, found.solids().size());
    assertFalse(found.overlaps().isEmpty() && track.getPieces().size() > 1);
    found.overlaps().forEach(shared -> assertEquals(0, shared, EXACT, "overlap"));
  }

  /** Every edge that is not a hole's or the boss's lies on the outline, once it is unslanted. */
  private static void assertFollows(List<Figure> outline, ReadSolid solid, Track track) {
    // Apex's rack is right-handed: with the teeth up, its front face lies to the left of its back.
    double lean =
        track.getPinion() instanceof InvolutePinion gear
            ? -Math.tan(Math.toRadians(gear.getHelixAngle()))
            : 0;
    double boss = track instanceof Ring ring ? ring.getBossDiameter() / 2 : 0;
    List<ReadCylinder> others =
        solid.cylinders().stream()
            .filter(face -> flat(face.origin()).radius() > 1 || near(face.radius(), boss))
            .toList();
    for (Vector3 point : solid.edgePoints()) {
      var inSection =
          new Point(point.x() - lean * (point.z() - track.getThickness() / 2), point.y());
      assertTrue(
          outline.stream().anyMatch(figure -> figure.distanceTo(inSection) <= FLANK)
              || others.stream().anyMatch(face -> near(fromAxis(face, point), face.radius())),
          point::toString);
    }
  }

  /**
   * Each circle of the DXF is a cylinder of the right length, and no hole is only in the solids.
   */
  private static void assertHolesAgree(DxfShapes dxf, OpenCascade found, Track track) {
    List<ReadCylinder> holes =
        found.solids().stream()
            .limit(track.getPieces().size())
            .flatMap(solid -> solid.cylinders().stream())
            .filter(face -> flat(face.origin()).radius() > 1)
            .toList();
    List<Figure> circles =
        Stream.concat(dxf.on("HOLES").stream(), dxf.on("COUNTERBORES").stream()).toList();
    assertEquals(circles.size(), holes.size());
    double thickness = track.getThickness();
    for (Figure circle : circles) {
      Point centre = circle.points().get(0);
      // A tap is drawn from below, in a view that starts one thickness under the rack.
      boolean tap = !(track instanceof Ring) && centre.y() < 0;
      var onAxis =
          tap
              ? new Vector3(centre.x(), 0, 2 * thickness + centre.y())
              : new Vector3(centre.x(), centre.y(), 0);
      List<ReadCylinder> same =
          holes.stream()
              .filter(
                  face -> near(face.radius(), circle.radius()) && near(fromAxis(face, onAxis), 0))
              .toList();
      assertEquals(1, same.size(), circle::toString);
      assertEquals(1, Math.abs(tap ? same.get(0).axis().y() : same.get(0).axis().z()), EXACT);
      if (circle.layer().equals("COUNTERBORES")) {
        assertTrue(same.get(0).most().z() > thickness - EXACT, "It is in the front face");
      }
    }
  }

  /** Returns the DXF's pins of a radius that no solid has, at the start of the stroke. */
  private static List<Figure> missingOf(DxfShapes dxf, double radius, List<ReadSolid> solids) {
    List<Figure> pins =
        dxf.on("PINION").stream()
            .filter(circle -> near(circle.radius(), radius))
            .limit(10)
            .toList();
    assertEquals(10, pins.size());
    return pins.stream()
        .filter(
            pin ->
                solids.stream()
                    .flatMap(solid -> solid.cylinders().stream())
                    .noneMatch(
                        face -> near(flat(face.origin()).distanceTo(pin.points().get(0)), 0)))
        .toList();
  }

  /** One closed line, or two for a ring in one piece. */
  private static List<Figure> outlineOf(DxfShapes dxf, Track track, int piece) {
    List<Figure> all =
        dxf.on("OUTLINE").stream().filter(figure -> figure.points().size() != 4).toList();
    return track.getPieces().get(0).getSize() == 360 ? all : List.of(all.get(piece));
  }

  private static double bossLessHoles(Track track, Piece piece) {
    double through = track.getThickness();
    double volume = 0;
    if (track instanceof Ring ring && ring.getBossDiameter() > 0) {
      through = ring.getBossThickness();
      volume =
          (disc(ring.getBossDiameter()) - disc(ring.getInnerDiameter()))
              * (through - ring.getThickness());
    }
    for (Hole hole : piece.getHoles()) {
      double shank = disc(hole.getDiameter());
      volume -= shank * (hole.getKind() == HoleKind.TAP ? hole.getDepth() : through);
      volume -= (disc(hole.getCounterboreDiameter()) - shank) * hole.getCounterboreDepth();
    }
    return volume;
  }

  private static Point pinionCentre(Track track) {
    return track instanceof Ring
        ? Point.polar(track.getCentreDistance(), Math.toRadians(track.getStrokeStart()))
        : new Point(track.getStrokeStart(), track.getCentreDistance());
  }

  private static double fromAxis(ReadCylinder face, Vector3 point) {
    return point.minus(face.origin()).cross(face.axis()).length();
  }

  private static Point flat(Vector3 point) {
    return new Point(point.x(), point.y());
  }

  private static double disc(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  private static boolean near(double a, double b) {
    return Math.abs(a - b) < EXACT;
  }
}
