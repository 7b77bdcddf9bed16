package org.pitchline.core.ring;

import java.util.Optional;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.Output;
import org.pitchline.core.drive.Shaft;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.RotarySpec;

/** A rotary axis whose gearbox or motor turns the load directly. */
public final class DirectMechanism implements Mechanism {
  private final RotarySpec spec;
  private final RotaryLoads loads;

  /** Prepares one axis. */
  public DirectMechanism(RotarySpec spec) {
    this.spec = spec;
    this.loads = new RotaryLoads(spec);
  }

  @Override
  public PartKind kind() {
    return PartKind.RING;
  }

  @Override
  public Optional<PartSpec> part() {
    return Optional.empty();
  }

  @Override
  public Output size(Sheet sheet, Optional<Part> part, Optional<Gearbox> gearbox, boolean trial) {
    Factors factors = loads.describe(sheet);
    loads.explainWithoutTeeth(sheet, "the axis has no ring");
    loads.explainOwnBearing(sheet);
    Demand demand = loads.loads(sheet, factors, 0);
    loads.checkAngle(sheet, Quantity.TURN, spec.service().stroke(), Topic.AXIS.place());
    if (spec.drive().gearbox().isEmpty() && spec.drive().motor().isEmpty()) {
      sheet.unknown(
          ResultKind.PEAK_TORQUE,
          Topic.AXIS.place(),
          "Nothing is checked, because the axis has no ring, unit, gearbox or motor. Name one, or add ring auto.");
    }
    var shaft = new Shaft.ToLoad(loads.table());
    return new Output(demand, factors, Optional.of(shaft), Optional.empty(), loads.carried());
  }
}
