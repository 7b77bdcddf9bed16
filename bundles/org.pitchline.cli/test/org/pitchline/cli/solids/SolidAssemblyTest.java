package org.pitchline.cli.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.cli.solids.SampleAxes.linear;
import static org.pitchline.cli.solids.SampleAxes.rotary;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.cli.solids.DxfShapes.Figure;
import org.pitchline.cli.solids.OpenCascade.ReadPart;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.solid.MachineSolids;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Track;

/** The tree of products that a CAD system sees, with its names and its frames. */
class SolidAssemblyTest {
  @TempDir Path folder;

  @Test
  void aLongRackIsTwoPiecesPlacedOften() throws Exception {
    Machine machine = SampleAxes.layOut(linear("x", 100_000, "drives 2 rack Kamo.CRC4012A"));
    OpenCascade found = OpenCascade.read(new MachineSolids(machine, false), folder);
    assertEquals(
        List.of("CRC4012A-2AF-L1000", "CRC4012A-2AF-L520", "CPC4012B-2A"),
        found.parts().stream().map(ReadPart::name).toList());
    assertEquals(Map.of("solids", 1, "x", 2, "x drive", 101 + 1), found.groups());
    assertTrue(Files.size(folder.resolve("export.step")) < 1_000_000);
  }

  @Test
  void axesLieWhereTheDxfHasThemAndShareTheirParts() throws Exception {
    String rack = "rack Kamo.CRA1610A";
    Machine machine =
        SampleAxes.layOut(
            linear("x", 100, rack)
                + rotary("c", 360, "ring Kamo.RGF1610A-C30")
                + linear("y", 100, rack));
    OpenCascade found = OpenCascade.read(new MachineSolids(machine, false), folder, "solids");
    assertEquals(
        List.of("CRA1610A-2AF-L224", "CPA1610B-2A", "RGF1610A-2A-C30"),
        found.parts().stream().map(ReadPart::name).toList());
    List<Point> holes =
        found.solids().stream()
            .flatMap(solid -> solid.cylinders().stream())
            .filter(face -> Math.abs(face.radius() - 3.5) < 1e-6)
            .map(face -> new Point(face.origin().x(), face.origin().y()))
            .toList();
    List<Figure> circles = DxfShapes.of(machine).on("HOLES");
    assertEquals(3 + 6 + 3, holes.size());
    assertEquals(holes.size(), circles.size());
    for (int i = 0; i < holes.size(); i++) {
      assertEquals(0, holes.get(i).distanceTo(circles.get(i).points().get(0)), 1e-5);
    }
  }

  @Test
  void namesComeBackAsTheyWereWritten() throws Exception {
    String hostile = "橫梁 '', ) \\X2\\0041\\X0\\ #1=A(); /* é𠮷";
    Machine machine = SampleAxes.layOut(linear("横轴", 100, "rack Kamo.CRA1610A"));
    machine.setName(hostile);
    ((Track) machine.getAxes().get(0).getMechanism()).getPieces().get(0).setOrderCode("齿条'\n1");
    OpenCascade found = OpenCascade.read(new MachineSolids(machine, true), folder);
    assertEquals(List.of(hostile, "横轴"), List.copyOf(found.groups().keySet()));
    assertEquals("齿条' 1", found.parts().get(0).name());
    assertTrue(
        Files.readString(folder.resolve("export.step")).chars().allMatch(each -> each < 127));
  }

  @Test
  void unlikePartsOfOneOrderCodeKeepApart() throws Exception {
    Machine machine =
        SampleAxes.layOut(
            linear("x", 1100, "rack Kamo.CRE4012A { pieces 1000 mm, 520 mm }")
                + linear("y", 400, "rack Kamo.CRA1010A { finish none }")
                + linear("z", 400, "rack RAS.CRA1010A"));
    assertEquals(
        List.of(
            "CRE4012A-2CF-L1000",
            "CRE4012A-2CF-L1000 cut to 520 mm",
            "CPA4012B-2A",
            "CRA1010A-1AF-L480",
            "CPA1010B-1A",
            "CRA1010A-1AF-L480 (2)",
            "CPA1010B-1A (2)"),
        OpenCascade.read(new MachineSolids(machine, true), folder).parts().stream()
            .map(ReadPart::name)
            .toList());
  }
}
