package org.pitchline.core.rack;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.Output;
import org.pitchline.core.drive.Shaft;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadResults;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.Service;

/** Sizes the rack of a linear axis. */
public final class LinearMechanism implements Mechanism {
  private final Catalog catalog;
  private final LinearSpec spec;
  private final Optional<LinearDrive.ByRack> options;
  private final Map<OptionalDouble, Demand> demands = new HashMap<>();

  /** Prepares to try racks on one axis, which may have none yet. */
  public LinearMechanism(Catalog catalog, LinearSpec spec, Optional<LinearDrive.ByRack> options) {
    this.catalog = catalog;
    this.spec = spec;
    this.options = options;
  }

  @Override
  public PartKind kind() {
    return PartKind.RACK;
  }

  @Override
  public Optional<PartSpec> part() {
    return options.map(LinearDrive.ByRack::part);
  }

  @Override
  public boolean takesPinionFromGearbox(Part part) {
    return ((Rack) part).gearing().pinion().isEmpty();
  }

  @Override
  public Output size(Sheet sheet, Optional<Part> part, Optional<Gearbox> gearbox, boolean trial) {
    Optional<RackDrive> drive = part.map(rack -> RackDrive.of((Rack) rack, gearbox));
    Service service = spec.service();
    Demand demand = demand(drive.map(RackDrive::radius).orElse(OptionalDouble.empty()));
    Cycle cycle = demand.cycle();
    Factors factors = Factors.of(service, sheet);
    LinearLoads.describe(sheet, spec.load(), service.bias(), demand);
    LoadResults.motion(sheet, cycle, service);
    service
        .stroke()
        .ifPresent(stroke -> LoadResults.range(sheet, stroke, Topic.STROKE.place(), "the stroke"));
    spec.load()
        .mass()
        .ifPresent(
            mass ->
                sheet.put(
                    ResultKind.LOAD_MASS,
                    mass + cycle.heaviestPayload() + LinearLoads.carried(spec.load()),
                    Source.MECHANICS,
                    "m + mp + my",
                    Term.of("m", "Mass", mass, DisplayUnit.KG),
                    Term.of("mp", "Heaviest payload", cycle.heaviestPayload(), DisplayUnit.KG),
                    Term.of(
                        "my", "Carried axes", LinearLoads.carried(spec.load()), DisplayUnit.KG)));
    LoadResults.LINEAR.loads(
        sheet, demand, factors, LinearLoads.source(spec.load(), service.bias()), service);
    if (spec.drive().motor().isEmpty()) {
      demand.power().write(sheet, "at the load");
    }
    Carried carried = LinearLoads.asCarried(spec, cycle);
    if (drive.isEmpty()) {
      sheet.unknown(
          ResultKind.PEAK_FORCE,
          Topic.AXIS.place(),
          "Nothing is checked, because the axis has no rack. Name one, or add rack auto.");
      return new Output(demand, factors, Optional.empty(), Optional.empty(), carried);
    }
    var sizing = new RackSizing(catalog, spec, sheet, drive.get(), options(part.get(), trial));
    Optional<Shaft> shaft = sizing.size(demand, factors);
    OptionalDouble rackMass =
        sizing.mass().stream().map(one -> one * spec.load().drives()).findFirst();
    return new Output(
        demand, factors, shaft, sizing.arrangement(), carried.with(rackMass, "the rack"));
  }

  /** On trial, a rack takes the place of the user's and is laid out afresh. */
  private LinearDrive.ByRack options(Part rack, boolean trial) {
    return options
        .map(given -> trial ? given.withoutPieces() : given)
        .orElseGet(
            () ->
                LinearDrive.ByRack.plain(
                    new PartSpec(new PartChoice.Catalogued(rack.name()), PartFigures.NONE)));
  }

  /** The duty is the same for every rack, unless its phases are stated at the pinion. */
  private Demand demand(OptionalDouble radius) {
    Service service = spec.service();
    OptionalDouble key =
        service.duty().stream().anyMatch(LinearLoads::atPinion) ? radius : OptionalDouble.empty();
    return demands.computeIfAbsent(
        key,
        known ->
            Demand.of(
                Cycle.of(LinearLoads.alongRack(service.duty(), known)),
                LinearLoads.states(spec.load(), service.bias()),
                service.emergencyStop(),
                LinearLoads.thrust(spec.load()).stopping()));
  }
}
