package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.core.geometry.PitchCurve;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.RollerTeeth;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.RollerPinion;
import org.pitchline.model.layout.Track;
import org.pitchline.model.layout.Verdict;

/** Takes every rack, ring and ring unit of the catalogue through sizing, layout and order code. */
class CatalogueLayoutTest {
  private static final Analyzer ANALYZER = new Analyzer();
  private static final double TOLERANCE = 0.005;
  private static final String SWING =
      "inertia 1 kg*m^2 duty { move 20 deg { time 1 s } dwell 1 s } ";

  static List<Part> racks() {
    return ANALYZER.catalog().parts(PartKind.RACK);
  }

  static List<Part> rings() {
    return ANALYZER.catalog().parts(PartKind.RING);
  }

  static List<Part> units() {
    return ANALYZER.catalog().parts(PartKind.RING_UNIT);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("racks")
  void rackCoversItsStroke(Part rack) {
    Axis axis =
        layOut(
            "linear axis a { mass 5 kg duty { move 2.3 m { time 9 s } } rack "
                + rack.name()
                + " }");
    var run = (RackRun) axis.getMechanism();
    assertTrue(length(run) >= 2300 + 2 * run.getStrokeStart(), run.getPart());
    for (Piece piece : run.getPieces()) {
      assertEquals(piece.getSize(), piece.getTeeth() * run.getPitch(), 0.1, run.getPart());
      for (Hole hole : piece.getHoles()) {
        double fromMiddle = Math.abs(hole.getX() - piece.getStart() - piece.getSize() / 2);
        assertTrue(fromMiddle + hole.getDiameter() / 2 < piece.getSize() / 2, run.getPart());
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rings")
  void ringCoversAnArcAndAFullCircle(Part part) {
    for (int stroke : new int[] {100, 360}) {
      Axis axis =
          layOut(
              "rotary axis a { " + SWING + "stroke " + stroke + " deg ring " + part.name() + " }");
      var ring = (Ring) axis.getMechanism();
      assertTrue(
          ring.getUsableAngle() >= stroke && length(ring) >= ring.getUsableAngle() - 1e-6,
          ring.getPart());
      assertEquals(ring.isClosed(), Math.abs(length(ring) - 360) < 1e-6, ring.getPart());
      ring.getPieces().forEach(piece -> assertHolesInSteel(ring, piece));
      assertNoPinCuts(ring);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("units")
  void unitIsOneThingToOrder(Part unit) {
    String ratio = Numbers.plain(unit.rating(Rating.RATIO).orElseThrow());
    Axis axis =
        layOut(
            "rotary axis a { "
                + SWING
                + "stroke 20 deg unit "
                + unit.name()
                + " { ratio "
                + ratio
                + " } }");
    assertEquals(1, axis.getItems().size(), unit.name()::toString);
    assertTrue(axis.getItems().get(0).getOrderCode().startsWith(unit.name().model() + "-" + ratio));
    var ring = (Ring) axis.getMechanism();
    assertTrue(ring.isInUnit());
    assertNoPinCuts(ring);
  }

  /** Lays out the one axis of a text, which must be drawable and have complete order codes. */
  private static Axis layOut(String text) {
    var analysis = ANALYZER.analyze(Path.of("catalogue.axis"), text);
    Axis axis = LayoutBuilder.axis(analysis.sizings().get(0));
    assertTrue(axis.getVerdict() != Verdict.INVALID, () -> text + analysis.diagnostics());
    assertTrue(Drawing.of(axis).isPresent(), text);
    for (BoughtItem item : axis.getItems()) {
      assertTrue(item.getOrderCode().matches("[^{}]+"), text + ": " + item.getOrderCode());
    }
    return axis;
  }

  private static double length(Track track) {
    return track.getPieces().stream().mapToDouble(Piece::getSize).sum();
  }

  private static void assertHolesInSteel(Ring ring, Piece piece) {
    assertFalse(piece.getHoles().isEmpty(), ring.getPart());
    for (Hole hole : piece.getHoles()) {
      var centre = new Point(hole.getX(), hole.getY());
      assertTrue(
          2 * centre.radius() - hole.getDiameter() > ring.getInnerDiameter(), ring.getPart());
      assertTrue(
          2 * centre.radius() + hole.getDiameter() < ring.getOuterDiameter(), ring.getPart());
      double middle = piece.getStart() + piece.getSize() / 2;
      double aside = Math.abs(Math.IEEEremainder(Math.toDegrees(centre.angle()) - middle, 360));
      double clearance = Math.toRadians(piece.getSize() / 2 - aside) * centre.radius();
      assertTrue(piece.getSize() == 360 || clearance > hole.getDiameter() / 2, ring.getPart());
    }
  }

  /** With the catalogue's own centre distance and tip circle, the pins touch but never cut in. */
  private static void assertNoPinCuts(Ring ring) {
    var pinion = (RollerPinion) ring.getPinion();
    var circle =
        PitchCurve.Circle.ofRing(
            ring.getCentreDistance(), ring.getTeeth(), pinion.getTeeth(), ring.isInternal());
    assertEquals(ring.getPitchDiameter(), 2 * circle.radius(), 0.002, ring.getPart());
    double tips = (ring.isInternal() ? ring.getInnerDiameter() : ring.getOuterDiameter()) / 2;
    double radius = circle.radius() * pinion.getTeeth() / ring.getTeeth();
    var teeth =
        new RollerTeeth(
            circle,
            pinion.getTeeth(),
            radius,
            pinion.getPinCircleDiameter() / 2,
            pinion.getPinDiameter() / 2,
            circle.heightOf(tips));
    ToothProfile profile = teeth.profile(TOLERANCE);
    assertEquals(circle.heightOf(tips), profile.tip(), 1e-6, ring.getPart() + " is pointed");
    List<Point> outline = profile.row(-4 * profile.pitch(), 9);
    for (int step = 0; step < 7; step++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (Point pin : teeth.pinCentres(profile.pitch() * step / 7, 0)) {
        for (int i = 1; i < outline.size(); i++) {
          nearest = Math.min(nearest, pin.distanceTo(outline.get(i - 1), outline.get(i)));
        }
      }
      assertEquals(teeth.pinRadius(), nearest, TOLERANCE, ring.getPart());
    }
  }
}
