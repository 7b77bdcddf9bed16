package org.pitchline.core.selection;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.drive.AxisPlots;
import org.pitchline.core.drive.DriveBill;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.MotorChecks;
import org.pitchline.core.drive.Output;
import org.pitchline.core.load.DutyInputs;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.RotarySpec;

/** Sizes one linear or rotary axis, choosing the parts that are left to {@code auto}. */
public final class AxisSizer {
  private final Catalog catalog;
  private final AxisSpec spec;
  private final Mechanism mechanism;
  private final StageSizer stages;
  private final Slots slots;
  private final Selection selection;

  /** Chooses the parts of an axis, and refuses one that cannot be made of what the user wrote. */
  public AxisSizer(Catalog catalog, AxisSpec spec) {
    this.catalog = catalog;
    this.spec = spec;
    mechanism = spec.accept(new Mechanisms(catalog));
    stages = new StageSizer(spec, mechanism);
    slots =
        new Slots(
            slot(mechanism.kind(), mechanism.part()),
            slot(PartKind.GEARBOX, spec.drive().gearbox()),
            slot(PartKind.MOTOR, spec.drive().motor()));
    selection = Selection.of(stages, slots);
  }

  private Slot slot(PartKind kind, Optional<PartSpec> part) {
    return Slot.of(catalog, kind, part, spec.name(), mechanism);
  }

  /** Returns the sizing with the chosen parts. */
  public Sizing sizing() {
    Picks picks = selection.picks();
    Sheet sheet = stages.wholeSheet(picks);
    if (sheet.status() == Status.INVALID) {
      return sheet.toSizing(
          spec.name(), Optional.empty(), Plots.NONE, Carried.unknown(spec.name(), spec.name()));
    }
    explain(sheet, picks);
    Output output = stages.output(picks).value().orElseThrow();
    DutyInputs.write(sheet, output.demand().cycle(), spec.kind());
    int drives = spec instanceof LinearSpec linear ? linear.load().drives() : 1;
    new DriveBill(catalog, sheet, drives)
        .buy(output, picks.gearbox().as(Gearbox.class), stages.fittedMotor(picks));
    return sheet.toSizing(
        spec.name(),
        output.arrangement(),
        new AxisPlots(spec.kind(), output.demand().load(), stages.motor(picks)),
        withDrive(output.asCarried(), picks));
  }

  /** Sizes a variant of the axis on the chosen parts, for its results and checks alone. */
  public Sizing sizingOf(AxisSpec variant) {
    Picks picks = selection.picks();
    var varied = new StageSizer(variant, variant.accept(new Mechanisms(catalog)));
    Carried asCarried =
        varied
            .output(picks)
            .value()
            .map(output -> withDrive(output.asCarried(), picks))
            .orElseGet(() -> Carried.unknown(spec.name(), spec.name()));
    return varied.wholeSheet(picks).toSizing(spec.name(), Optional.empty(), Plots.NONE, asCarried);
  }

  /** Tries every catalogue part in one slot, after the parts that are chosen before it. */
  public List<Candidate> candidates(PartKind kind) {
    return new Ranking(catalog, mechanism, stages, slots, selection.picks()).of(kind);
  }

  /** Returns the best whole drives for the axis, whichever parts it names. */
  public List<WholeDrive> drives() {
    return new DriveComparison(catalog, mechanism, stages, slots, selection.picks()).drives();
  }

  /** Adds the notes on what {@code auto} did, and advice on each named part that fails. */
  private void explain(Sheet sheet, Picks picks) {
    var notes = new ChoiceNotes(catalog, mechanism, stages, slots, picks);
    selection.miss().map(notes::failure).ifPresent(sheet::report);
    for (Stage stage : Stage.values()) {
      Sheet own = stages.sheet(stage, picks);
      Slot slot = slots.at(stage);
      if (slot.auto()) {
        sheet.ledger().useWhole(Topic.of(slot.kind()).place());
        if (selection.miss().isPresent()) {
          sheet.withdraw(own.obstacles());
        } else {
          sheet.report(notes.choice(stage));
        }
      } else if (own.status() == Status.FAIL) {
        new OverloadAdvice(catalog, mechanism, stages, picks).add(sheet, own, stage, slot);
      }
    }
    if (slots.motor().auto() && selection.miss().isEmpty()) {
      stages.motor(picks).ifPresent(checks -> warnIfProvisional(sheet, checks));
    }
  }

  private static void warnIfProvisional(Sheet sheet, MotorChecks checks) {
    checks
        .duty()
        .doubt()
        .ifPresent(
            doubt ->
                sheet.report(
                    FindingCode.PROVISIONAL_MOTOR.at(
                        Topic.MOTOR.place(),
                        "The choice of "
                            + checks.motor().name().model()
                            + " is provisional: "
                            + doubt.reason())));
  }

  /** The mass of a linear axis holds its gearbox and motor already. That of a table does not. */
  private Carried withDrive(Carried table, Picks picks) {
    Carried carried = table;
    if (spec instanceof RotarySpec) {
      for (Part part :
          Stream.concat(picks.gearbox().part().stream(), stages.fittedMotor(picks).stream())
              .toList()) {
        carried = carried.with(part.rating(Rating.MASS), "the " + part.kind().keyword());
      }
    }
    return carried;
  }
}
