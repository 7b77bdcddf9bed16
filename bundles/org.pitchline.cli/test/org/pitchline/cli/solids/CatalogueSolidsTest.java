package org.pitchline.cli.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.cli.solids.OpenCascade.ReadPart;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.export.solid.MachineSolids;
import org.pitchline.export.solid.Product;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Track;

/**
 * Makes a solid of one piece of every rack and ring in the catalogue, and weighs it. A mass that is
 * far from the vendor's would show a dimension letter that was misread.
 */
class CatalogueSolidsTest {
  private static final double STEEL_KG_PER_MM3 = 7.85e-6;

  /** Their printed 0.6 kg is that of the bar before it has teeth and holes, 0.58 kg. */
  private static final Set<String> PRINTED_AS_BLANKS =
      Set.of("Kamo.CRA1010A", "Kamo.CRA1210A", "RAS.CRA1010A");

  @TempDir Path folder;

  @Test
  void everyRackAndRingIsAValidSolidOfThePublishedMass() throws Exception {
    Machine machine = SampleAxes.layOut(everyTrack());
    List<Optional<Double>> masses =
        machine.getAxes().stream().map(CatalogueSolidsTest::massOfFirstPiece).toList();
    for (Axis axis : machine.getAxes()) {
      var track = (Track) axis.getMechanism();
      track.getPieces().retainAll(List.of(track.getPieces().get(0)));
      track.getJoints().clear();
      // Under one code, the families that share a shape share a solid, which is read only once.
      track.getPieces().get(0).setOrderCode("Piece");
    }
    var assembly = new MachineSolids(machine, false);
    Map<String, ReadPart> parts =
        OpenCascade.read(assembly, folder).parts().stream()
            .collect(Collectors.toMap(ReadPart::name, Function.identity()));

    assertEquals(
        List.of(), assembly.omissions().stream().filter(line -> !line.contains("pinion")).toList());
    assertEquals(List.of(), parts.values().stream().filter(part -> !part.valid()).toList());
    Set<String> astray = new TreeSet<>();
    for (int i = 0; i < masses.size(); i++) {
      var axis = (Product.Group) assembly.root().members().get(i).product();
      double weighed =
          parts.get(axis.members().get(0).product().name()).volume() * STEEL_KG_PER_MM3;
      if (masses.get(i).filter(mass -> Math.abs(weighed / mass - 1) > 0.1).isPresent()) {
        astray.add(machine.getAxes().get(i).getMechanism().getPart());
      }
    }
    assertTrue(masses.stream().filter(Optional::isPresent).count() > 100);
    assertEquals(PRINTED_AS_BLANKS, astray);
  }

  private static Optional<Double> massOfFirstPiece(Axis axis) {
    String code = ((Track) axis.getMechanism()).getPieces().get(0).getOrderCode();
    return axis.getItems().stream()
        .filter(item -> item.getOrderCode().equals(code))
        .findFirst()
        .map(BoughtItem::getMass);
  }

  private static String everyTrack() {
    List<String> axes = new ArrayList<>();
    for (Part part : SampleAxes.ANALYZER.catalog().parts(PartKind.RACK)) {
      var rack = (Rack) part;
      // The shortest standard piece, since those that are cut have their masses to one digit.
      long length =
          rack.lengths().stream()
              .filter(each -> each.supply() == Rack.Supply.STANDARD)
              .mapToLong(each -> Math.round(1000 * each.size()))
              .min()
              .orElseThrow();
      String start = "rack " + rack.name() + " { pieces " + length + " mm";
      axes.add(SampleAxes.linear("a" + axes.size(), 100, start + " }"));
      if (rack.taps().isPresent()) {
        axes.add(SampleAxes.linear("a" + axes.size(), 100, start + " holes bottom }"));
      }
    }
    for (Part ring : SampleAxes.ANALYZER.catalog().parts(PartKind.RING)) {
      axes.add(SampleAxes.rotary("a" + axes.size(), 360, "ring " + ring.name()));
    }
    return String.join("", axes);
  }
}
