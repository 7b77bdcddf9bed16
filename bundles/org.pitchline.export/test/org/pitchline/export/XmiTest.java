package org.pitchline.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Dial;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.RollerPinion;
import org.pitchline.model.layout.Segment;

class XmiTest {
  @Test
  void aFileOfTheFirstReleaseStillLoadsWithItsMeaning() throws IOException {
    List<Axis> axes = Stored.only("x", "arc", "replacement", "dial").getAxes();
    var run = (RackRun) axes.get(0).getMechanism();
    assertEquals(48, run.getCentreDistance());
    assertEquals(4976, run.getPieces().get(5).getHoles().get(0).getX());
    assertEquals(8, ((RollerPinion) run.getPinion()).getPinDiameter());
    assertEquals(2.2, axes.get(0).getItems().get(0).getMass());
    var ring = (Ring) axes.get(1).getMechanism();
    assertEquals(995, ring.getCentreDistance());
    assertEquals("K2", ((Segment) ring.getPieces().get(2)).getDesignation());
    assertEquals(55.72789, ((Mesh) axes.get(2).getMechanism()).getMountingDistance(), 1e-5);
    assertEquals(6, ((Dial) axes.get(3).getMechanism()).getStations());
  }

  @Test
  void whatIsWrittenLoadsAgainWithPlainEmf() throws IOException {
    for (Machine machine : List.of(Stored.machine(), Stored.hostile())) {
      byte[] file = Stored.bytes(out -> DrawingFormat.XMI.write(machine, out));
      assertTrue(EcoreUtil.equals(machine, Stored.load(new ByteArrayInputStream(file))));
    }
  }
}
