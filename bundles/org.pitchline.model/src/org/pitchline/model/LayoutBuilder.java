package org.pitchline.model;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.DialTable;
import org.pitchline.core.arrangement.MeshPair;
import org.pitchline.core.arrangement.RackLine;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Body;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.AxisKind;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Category;
import org.pitchline.model.layout.Dial;
import org.pitchline.model.layout.LayoutFactory;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Mechanism;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.Track;
import org.pitchline.model.layout.Verdict;

/** Makes the layout of sized axes. It takes time linear in their holes, on any thread. */
public final class LayoutBuilder {
  private static final LayoutFactory FACTORY = LayoutFactory.eINSTANCE;
  private static final int MOTION_STEPS = 32;

  private LayoutBuilder() {}

  /** Returns the layout of a machine, with an axis for each sizing. */
  public static Machine build(String machineName, List<Sizing> sizings) {
    Machine machine = FACTORY.createMachine();
    machine.setName(Values.text(machineName));
    sizings.forEach(sizing -> machine.getAxes().add(axis(sizing)));
    return machine;
  }

  /** Returns the layout of one axis. */
  public static Axis axis(Sizing sizing) {
    var faults = new FailingParts(sizing);
    Axis axis = FACTORY.createAxis();
    axis.setName(Values.text(sizing.name()));
    axis.setKind(AxisKind.get(sizing.kind().id()));
    axis.setVerdict(Verdict.get(sizing.status().id()));
    axis.getFailures().addAll(faults.messages());
    axis.setDrives(sizing.arrangement().orElse(null) instanceof RackLine line ? line.drives() : 1);
    sizing.arrangement().map(each -> mechanism(each, faults)).ifPresent(axis::setMechanism);

    sizing.purchases().forEach(purchase -> axis.getItems().add(item(purchase, faults)));
    return axis;
  }

  private static Mechanism mechanism(Arrangement arrangement, FailingParts faults) {
    Mechanism mechanism;
    if (arrangement instanceof RackLine line) {
      mechanism = TrackBuilder.rackRun(line);
    } else if (arrangement instanceof RingLine line) {
      mechanism = TrackBuilder.ring(line);
    } else if (arrangement instanceof MeshPair pair) {
      mechanism = mesh(pair);
    } else {
      mechanism = dial((DialTable) arrangement);
    }
    mechanism.setFailing(faults.inMechanism());
    if (mechanism instanceof Track track) {
      track.setTooShort(faults.inLength());
    }
    return mechanism;
  }

  private static Mesh mesh(MeshPair pair) {
    Mesh mesh = FACTORY.createMesh();
    mesh.setPinion(Pinions.involute(pair.pinion()));
    pair.faceWidth().ifPresent(width -> mesh.setFaceWidth(Values.millimetres(width)));
    if (pair.rackHeight().isPresent()) {
      double height = pair.rackHeight().getAsDouble();
      mesh.setRackHeight(Values.millimetres(height));
      mesh.setMountingDistance(Values.millimetres(pair.pinion().mountingDistance(height)));
    }
    return mesh;
  }

  private static Dial dial(DialTable table) {
    Dial dial = FACTORY.createDial();
    table.unit().ifPresent(unit -> dial.setPart(Values.text(unit.toString())));
    dial.setStations(table.stations());
    dial.setDiameter(Values.millimetres(table.diameter()));
    // The stations are where the bodies ride that there is one of, or several, for each.
    OptionalDouble radius =
        table.bodies().stream()
            .filter(body -> body.speedRatio() == 1 && body.count() % table.stations() == 0)
            .mapToDouble(Body::radius)
            .max();
    dial.setStationDiameter(2 * Values.millimetres(radius));
    dial.setCycleTime(Values.clean(table.cycleTime()));
    dial.setIndexTime(Values.clean(table.indexTime()));
    dial.setLaw(Values.word(table.law()));
    for (int step = 0; step <= MOTION_STEPS; step++) {
      dial.getMotion().add(Values.clean(table.law().position((double) step / MOTION_STEPS)));
    }
    return dial;
  }

  private static BoughtItem item(Purchase purchase, FailingParts faults) {
    BoughtItem item = FACTORY.createBoughtItem();
    item.setCategory(Category.get(purchase.category().id()));
    item.setVendor(Values.text(purchase.vendor()));
    item.setOrderCode(Values.text(purchase.orderCode()));
    item.setDescription(Values.text(purchase.description()));
    item.setQuantity(purchase.quantity());
    item.setMass(Values.orNull(purchase.mass()));
    item.setPrice(Values.orNull(purchase.price()));
    item.setFailing(faults.in(purchase.category()));
    item.setNote(Values.text(purchase.note()));
    return item;
  }
}
