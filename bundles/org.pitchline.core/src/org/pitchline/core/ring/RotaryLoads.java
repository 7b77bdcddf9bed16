package org.pitchline.core.ring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadModel;
import org.pitchline.core.load.LoadResults;
import org.pitchline.core.load.TableLoad;
import org.pitchline.core.load.TableResults;
import org.pitchline.core.load.TraceResults;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotaryLoad;
import org.pitchline.core.spec.RotarySpec;
import org.pitchline.core.spec.Service;

/** Works out the torque on a rotary axis, whatever turns it. */
final class RotaryLoads {
  private final RotarySpec spec;
  private Optional<Cycle> cycle = Optional.empty();
  private final Map<Double, Demand> demands = new HashMap<>();

  RotaryLoads(RotarySpec spec) {
    this.spec = spec;
  }

  Cycle cycle() {
    if (cycle.isEmpty()) {
      cycle = Optional.of(Cycle.of(spec.service().duty()));
    }
    return cycle.get();
  }

  TableLoad table() {
    return new TableLoad(
        TraceResults.withBearingLoads(spec.load(), spec.service().duty()),
        cycle().heaviestPayload() > 0);
  }

  /** Writes the inputs and the motion, and returns the load factors. */
  Factors describe(Sheet sheet) {
    RotaryLoad load = spec.load();
    Factors factors = Factors.of(spec.service(), sheet);
    new TableResults(sheet, table()).write();
    sheet.input("Tb", "Bias", spec.service().bias(), DisplayUnit.NM);
    LoadResults.motion(sheet, cycle(), spec.service());
    if (load.supported() || spec.output() instanceof RotaryDrive.ByRing) {
      TraceResults.warnOfUncheckedBearing(sheet, spec.service().duty());
    }
    if (cycle().phased()) {
      sheet.assume("each phase states the whole load, and nothing is added to it");
    } else if (load.frictions().isEmpty() && load.torque() == 0) {
      sheet.assume("no friction and no resisting torque");
    }
    return factors;
  }

  /** Writes T = (J + Jd)·α + sgn(ω)·(Tc + friction) + bias, where Jd is the drive's own inertia. */
  Demand loads(Sheet sheet, Factors factors, double driveInertia) {
    RotaryLoad load = spec.load();
    Service service = spec.service();
    Demand demand =
        demands.computeIfAbsent(
            driveInertia,
            own ->
                Demand.of(
                    cycle(),
                    List.of(
                        new LoadModel(
                            load.hasInertia() ? load.totalInertia() + own : 0,
                            service.bias(),
                            load.torque() + load.frictionTorque(),
                            table().gravityTorque(),
                            1,
                            0,
                            0)),
                    service.emergencyStop(),
                    0));
    if (demand.countsDrag()) {
      new TableResults(sheet, table()).useResistance();
    }
    sheet.ledger().explain(Topic.TORQUE.place(), "each phase states the whole load");
    LoadResults.ROTARY.loads(
        sheet,
        demand,
        factors,
        table().gravityTorque() == 0 && service.bias() == 0
            ? Source.of(Method.ROLLER_SELECTION)
            : Source.PITCHLINE,
        service);
    if (spec.drive().motor().isEmpty()) {
      demand.power().write(sheet, "at the load");
    }
    return demand;
  }

  /** Checks the stroke and the duty against what an arc can turn. A full circle sets no limit. */
  void checkAngle(Sheet sheet, double usable, OptionalDouble stroke, Place place) {
    Measure available = DisplayUnit.DEG.show(usable);
    boolean circle = Bound.AT_LEAST.holds(usable, Quantity.TURN);
    double wanted = Math.min(Quantity.TURN, stroke.orElse(0));
    sheet.ledger().use(Topic.STROKE);
    if (!circle && stroke.isPresent()) {
      sheet
          .compare(
              ResultKind.USABLE_ANGLE,
              Bound.AT_LEAST,
              wanted,
              place,
              () ->
                  "The usable angle of "
                      + available
                      + " is too short for the stroke of "
                      + DisplayUnit.DEG.show(wanted)
                      + ".")
          .ifPresent(finding -> sheet.block(Obstacle.Kind.FAILED, finding, wanted / usable));
    }
    if (stroke.isPresent() && !Bound.AT_LEAST.holds(wanted, Quantity.TURN) && wanted <= usable) {
      LoadResults.range(sheet, wanted, Topic.STROKE.place(), "the stroke");
    } else if (!circle) {
      LoadResults.range(sheet, usable, place, "the open arc's usable angle")
          .ifPresent(
              finding -> sheet.block(Obstacle.Kind.FAILED, finding, cycle().range() / usable));
    }
  }

  /** Says why what is stated about mounting a ring and a pinion is of no use. */
  void explainWithoutTeeth(Sheet sheet, String reason) {
    for (Topic topic : List.of(Topic.MOUNTING, Topic.BASE, Topic.PINION)) {
      sheet.ledger().explain(topic.place(), reason);
    }
  }

  /** Says why loads on a bearing that is the designer's own are of no use. */
  void explainOwnBearing(Sheet sheet) {
    for (Topic topic : List.of(Topic.RADIAL_LOAD, Topic.AXIAL_LOAD)) {
      sheet
          .ledger()
          .explain(
              topic.place(),
              "it goes into the table's own bearing, which is not checked. It counts on a unit, or on a gearbox that carries the table");
    }
  }

  /** Returns what the table adds to an axis that carries this one. */
  Carried carried() {
    return table().asCarried(spec.name());
  }
}
