package org.pitchline.export.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.export.Stored;
import org.pitchline.export.brep.Edge;
import org.pitchline.export.brep.EdgeLoop;
import org.pitchline.export.brep.Face;
import org.pitchline.export.brep.Solid;
import org.pitchline.export.brep.Vector3;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Mesh;

/**
 * Every shell is closed and faces one way as it is written. A CAD kernel mends such faults as it
 * reads, so reading back would not show them.
 */
class ClosedShellTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLayoutOfTheFirstReleaseGivesClosedSolids(boolean plain)
      throws IOException, SolidsException {
    Product.Group root = new MachineSolids(Stored.machine(), plain).root();
    assertTrue(root.members().size() >= 7);
    assertClosed(root);
  }

  @Property(tries = 40, seed = "7")
  void anyMeshGivesClosedSolids(
      @ForAll @IntRange(min = 5, max = 60) int teeth,
      @ForAll @DoubleRange(min = 0.3, max = 12) double module,
      @ForAll @IntRange(max = 45) int helix,
      @ForAll @IntRange(min = 14, max = 35) int pressureAngle,
      @ForAll @DoubleRange(min = -0.5, max = 1) double shift)
      throws IOException, SolidsException {
    Machine machine = Stored.only("replacement");
    var mesh = (Mesh) machine.getAxes().get(0).getMechanism();
    InvolutePinion pinion = mesh.getPinion();
    double diameter = teeth * module / Math.cos(Math.toRadians(helix));
    pinion.setTeeth(teeth);
    pinion.setNormalModule(module);
    pinion.setHelixAngle(helix);
    pinion.setPressureAngle(pressureAngle);
    pinion.setShift(shift);
    pinion.setPitchDiameter(diameter);
    pinion.setOuterDiameter(diameter + 2 * (1 + shift) * module);
    mesh.setRackHeight(10 * module);
    mesh.setFaceWidth(10 * module);
    mesh.setMountingDistance((9 + shift) * module + diameter / 2);
    assertClosed(new MachineSolids(machine, false).root());
  }

  private static void assertClosed(Product product) {
    if (product instanceof Product.Group group) {
      group.members().stream()
          .map(Product.Occurrence::product)
          .distinct()
          .forEach(ClosedShellTest::assertClosed);
    } else {
      List<Solid> solids = ((Product.Component) product).blueprint().solids();
      assertFalse(solids.isEmpty(), product.name());
      solids.forEach(ClosedShellTest::assertClosed);
    }
  }

  /** Each loop is unbroken, and each edge is run through once in each direction. */
  private static void assertClosed(Solid solid) {
    Set<EdgeLoop.Use> all = new HashSet<>();
    for (Face face : solid.faces()) {
      for (EdgeLoop loop : face.loops()) {
        Vector3 at = end(loop.uses().get(loop.uses().size() - 1));
        for (EdgeLoop.Use use : loop.uses()) {
          assertEquals(at, end(opposite(use)));
          at = end(use);
          assertTrue(all.add(use), use::toString);
          double length = use.edge().to().minus(use.edge().from()).length();
          assertTrue(
              length > 0.001 || length == 0 && use.edge() instanceof Edge.Circular, use::toString);
        }
      }
    }
    all.forEach(use -> assertTrue(all.contains(opposite(use)), use::toString));
  }

  private static EdgeLoop.Use opposite(EdgeLoop.Use use) {
    return new EdgeLoop.Use(use.edge(), !use.forward());
  }

  private static Vector3 end(EdgeLoop.Use use) {
    return use.forward() ? use.edge().to() : use.edge().from();
  }
}
