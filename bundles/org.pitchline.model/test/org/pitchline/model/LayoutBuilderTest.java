package org.pitchline.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Dial;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.Joint;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Mechanism;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.Mounting;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.RollerPinion;
import org.pitchline.model.layout.Segment;
import org.pitchline.model.layout.Tolerance;
import org.pitchline.model.layout.Track;
import org.pitchline.model.layout.Verdict;

class LayoutBuilderTest {
  private static Mechanism mechanism(Arrangement arrangement, Check... failed) {
    return LayoutBuilder.axis(Sizings.of(arrangement, failed)).getMechanism();
  }

  @Test
  void rackPiecesLieEndToEndInWholeMillimetres() {
    var run = (RackRun) mechanism(Sizings.rack(5));
    assertEquals(
        List.of(0.0, 992.0, 1984.0, 2976.0, 3968.0, 4960.0),
        run.getPieces().stream().map(Piece::getStart).toList());
    assertEquals(
        List.of(992.0, 1984.0, 2976.0, 3968.0, 4960.0),
        run.getJoints().stream().map(Joint::getPosition).toList());
    Piece last = run.getPieces().get(5);
    assertTrue(last.isCut());
    assertEquals(
        List.of(4976.0, 5072.0, 5168.0), last.getHoles().stream().map(Hole::getX).toList());
    assertEquals(7, last.getHoles().get(0).getY());
    assertEquals(48, run.getCentreDistance());
    assertEquals(33.5, run.getStrokeStart());
    assertEquals(47.5, ((RollerPinion) run.getPinion()).getPinCircleDiameter());
  }

  @Test
  void mountingKeepsOnlyTheLimitsThatArePublished() {
    Mounting mounting = ((Track) mechanism(Sizings.rack(1))).getMounting();
    assertEquals(
        Map.of(
            "parallelism",
            0.05,
            "side_parallelism",
            0.6,
            "side_parallelism_per_piece",
            0.2,
            "runout",
            0.03),
        mounting.getTolerances().stream()
            .collect(Collectors.toMap(Tolerance::getName, Tolerance::getLimit)));
    assertEquals("cast_iron", mounting.getBase());
    assertEquals(10.5, mounting.getBolts().get(0).getTorque());
  }

  @Test
  void openArcIsCentredOnTheYAxisWithItsK2Clockwise() {
    var ring = (Ring) mechanism(Sizings.arc());
    assertEquals(
        List.of(-45.0, -9.0, 27.0), ring.getPieces().stream().map(Piece::getStart).toList());
    assertEquals("K2", ((Segment) ring.getPieces().get(2)).getDesignation());
    assertFalse(ring.getPieces().get(2).isCut());
    assertEquals(2, ring.getJoints().size());
    assertEquals(-40, ring.getStrokeStart());
    assertEquals(-44.1, ring.getUsableStart());
    // The first hole of the K2 lies 3° into it, at 30° from the y axis.
    Hole hole = ring.getPieces().get(2).getHoles().get(0);
    assertEquals(465, hole.getX(), 1e-6);
    assertEquals(465 * Math.sqrt(3), hole.getY(), 1e-6);
  }

  @Test
  void closedRingHasAsManyJointsAsPiecesUnlessItIsOnePiece() {
    var ring = (Ring) mechanism(Sizings.closedRing(18));
    assertEquals(18, ring.getJoints().size());
    assertEquals(1, ring.getJoints().get(17).getAfter());
    assertEquals(List.of(), ((Ring) mechanism(Sizings.closedRing(1))).getJoints());
  }

  @Test
  void meshAndDialKeepTheirMainSizes() {
    assertEquals(55.72789, ((Mesh) mechanism(Sizings.mesh())).getMountingDistance(), 2e-5);
    var dial = (Dial) mechanism(Sizings.dial());
    assertEquals(500, dial.getStationDiameter());
    // A cycloidal move has done 1/4 − 1/2π of its way at a quarter of its time.
    assertEquals(
        0.25 - 0.5 / Math.PI, dial.getMotion().get((dial.getMotion().size() - 1) / 4), 1e-8);
  }

  @Test
  void aFailureMarksOnlyThePartThatItIsAbout() {
    Axis overloaded =
        LayoutBuilder.axis(
            Sizings.of(Sizings.rack(1), Sizings.failed(ResultKind.PEAK_FORCE, Topic.RACK)));
    assertTrue(overloaded.getMechanism().isFailing());
    assertFalse(overloaded.getItems().get(0).isFailing());
    assertEquals(List.of("peak_force is over its limit."), overloaded.getFailures());

    Axis weak =
        LayoutBuilder.axis(
            Sizings.of(
                Sizings.rack(1), Sizings.failed(ResultKind.GEARBOX_PEAK_TORQUE, Topic.GEARBOX)));
    assertFalse(weak.getMechanism().isFailing());
    assertTrue(weak.getItems().get(0).isFailing());

    var tooShort =
        (Track) mechanism(Sizings.rack(1), Sizings.failed(ResultKind.RACK_LENGTH, Topic.RACK));
    assertTrue(tooShort.isTooShort());
    assertFalse(tooShort.isFailing());
  }

  @Test
  void layoutIsValidAndHoldsNoTextThatXmlCannot() {
    Machine machine =
        LayoutBuilder.build(
            "a\nb\ud800 𠮷",
            List.of(Sizings.of(Sizings.arc()), Sizing.invalid("y", SpecKind.ROTARY, List.of())));
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(machine).getSeverity());
    assertEquals("a b  𠮷", machine.getName());
    BoughtItem item = machine.getAxes().get(0).getItems().get(0);
    assertEquals("齒輪 廠", item.getVendor());
    assertNull(item.getPrice());
    assertEquals(Verdict.INVALID, machine.getAxes().get(1).getVerdict());
    assertNull(machine.getAxes().get(1).getMechanism());
  }
}
