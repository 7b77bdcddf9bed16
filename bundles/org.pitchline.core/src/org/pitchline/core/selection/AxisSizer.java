package org.pitchline.core.selection;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.drive.AxisPlots;
import org.pitchline.core.drive.DriveBill;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.drive.Output;
import org.pitchline.core.load.DutyInputs;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.rack.LinearMechanism;
import org.pitchline.core.result.Candidate;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.ring.DirectMechanism;
import org.pitchline.core.ring.RingMechanism;
import org.pitchline.core.ring.UnitMechanism;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;

/** Sizes one linear or rotary axis, choosing the parts that are left to {@code auto}. */
public final class AxisSizer {
  private final Catalog catalog;
  private final AxisSpec spec;
  private final Mechanism mechanism;
  private final Trials trials;
  private final Map<Stage, Slot> slots = new EnumMap<>(Stage.class);
  private final Choice choice;

  /** Chooses the parts of an axis, and refuses one that cannot be made of what the user wrote. */
  public AxisSizer(Catalog catalog, AxisSpec spec) {
    this.catalog = catalog;
    this.spec = spec;
    mechanism = mechanism(catalog, spec);
    trials = new Trials(spec, mechanism);
    slots.put(
        Stage.TRACK, Slot.of(catalog, mechanism.kind(), mechanism.part(), spec.name(), mechanism));
    slots.put(
        Stage.GEARBOX,
        Slot.of(catalog, PartKind.GEARBOX, spec.drive().gearbox(), spec.name(), mechanism));
    slots.put(
        Stage.MOTOR,
        Slot.of(catalog, PartKind.MOTOR, spec.drive().motor(), spec.name(), mechanism));
    choice = Choice.of(trials, slots);
  }

  /** Returns the sizing with the chosen parts. */
  public Sizing sizing() {
    Picks picks = choice.picks();
    var sheet = new Sheet(spec.kind());
    var own = new EnumMap<Stage, Sheet>(Stage.class);
    for (Stage stage : Stage.values()) {
      own.put(stage, trials.sheet(stage, picks));
      sheet.include(own.get(stage));
    }
    if (sheet.status() == Status.INVALID) {
      return sheet.toSizing(
          spec.name(), Optional.empty(), Plots.NONE, Carried.unknown(spec.name(), spec.name()));
    }
    for (Stage stage : Stage.values()) {
      if (slots.get(stage).auto()) {
        sheet.ledger().useWhole(Topic.of(slots.get(stage).kind()).place());
      }
      if (choice.failures().containsKey(stage)) {
        sheet.report(choice.failures().get(stage));
      } else if (slots.get(stage).auto()) {
        announce(sheet, picks.at(stage).part().orElseThrow());
      } else if (own.get(stage).status() == Status.FAIL) {
        new Advice(catalog, mechanism, trials, picks)
            .add(sheet, own.get(stage), stage, slots.get(stage));
      }
    }
    Output output = trials.output(picks).value().orElseThrow();
    DutyInputs.write(sheet, output.demand().cycle(), spec.kind());
    int drives = spec instanceof LinearSpec linear ? linear.load().drives() : 1;
    new DriveBill(catalog, sheet, drives)
        .buy(output, picks.gearbox().as(Gearbox.class), trials.fittedMotor(picks));
    return sheet.toSizing(
        spec.name(),
        output.arrangement(),
        new AxisPlots(spec.kind(), output.demand().load(), trials.motor(picks)),
        withDrive(output.asCarried(), picks));
  }

  /** Sizes a variant of the axis on the chosen parts, for its results and checks alone. */
  public Sizing sizingOf(AxisSpec variant) {
    Picks picks = choice.picks();
    var varied = new Trials(variant, mechanism(catalog, variant));
    var sheet = new Sheet(spec.kind());
    for (Stage stage : Stage.values()) {
      sheet.include(varied.sheet(stage, picks));
    }
    Carried asCarried =
        varied
            .output(picks)
            .value()
            .map(output -> withDrive(output.asCarried(), picks))
            .orElseGet(() -> Carried.unknown(spec.name(), spec.name()));
    return sheet.toSizing(spec.name(), Optional.empty(), Plots.NONE, asCarried);
  }

  /** The mass of a linear axis holds its gearbox and motor already. That of a table does not. */
  private Carried withDrive(Carried table, Picks picks) {
    Carried carried = table;
    if (spec instanceof RotarySpec) {
      for (Part part :
          Stream.concat(picks.gearbox().part().stream(), trials.fittedMotor(picks).stream())
              .toList()) {
        carried = carried.with(part.rating(Rating.MASS), "the " + part.kind().keyword());
      }
    }
    return carried;
  }

  /** Tries every catalogue part in one slot, after the parts that are chosen before it. */
  public List<Candidate> candidates(PartKind kind) {
    Stage stage = Stage.of(kind);
    Slot slot = slots.get(stage);
    if (slot.kind() != kind || kind == PartKind.GEARBOX && mechanism.kind() == PartKind.RING_UNIT) {
      return List.of();
    }
    Option chosen = choice.picks().at(stage);
    List<Option> options =
        slot.auto()
            ? slot.options()
            : slot.trials(catalog, mechanism).stream()
                .map(option -> option.isVariantOf(chosen) ? chosen : option)
                .toList();
    return options.stream().map(option -> candidate(stage, option)).toList();
  }

  private static Mechanism mechanism(Catalog catalog, AxisSpec spec) {
    if (spec instanceof LinearSpec linear) {
      return new LinearMechanism(catalog, linear);
    }
    var rotary = (RotarySpec) spec;
    if (rotary.output() instanceof RotaryDrive.ByRing ring) {
      return new RingMechanism(catalog, rotary, ring);
    }
    return rotary.output() instanceof RotaryDrive.ByUnit unit
        ? new UnitMechanism(rotary, unit)
        : new DirectMechanism(rotary);
  }

  private void announce(Sheet sheet, Part part) {
    Place place = Topic.of(part.kind()).place();
    sheet.report(
        FindingCode.AUTO_CHOICE.at(
            place,
            "auto chose " + Advice.withRatio(catalog, part.name().toString(), part) + ".",
            Advice.use(catalog, part)));
    if (part instanceof Motor) {
      trials
          .motor(choice.picks())
          .flatMap(checks -> checks.duty().doubt())
          .ifPresent(
              doubt ->
                  sheet.report(
                      FindingCode.PROVISIONAL_MOTOR.at(
                          place,
                          "The choice of "
                              + part.name().model()
                              + " is provisional: "
                              + doubt.reason())));
    }
  }

  /** Every rack has the same speed limit, which would hide how they differ in strength. */
  private static List<Check> telling(List<Check> checks) {
    return checks.stream()
        .filter(check -> check.result() != ResultKind.PEAK_SPEED || check.status() != Status.PASS)
        .toList();
  }

  private Candidate candidate(Stage stage, Option option) {
    var pinned = new EnumMap<Stage, Slot>(slots);
    for (Stage earlier : EnumSet.range(Stage.TRACK, stage)) {
      pinned.put(earlier, slots.get(earlier).pinned(choice.picks().at(earlier)));
    }
    pinned.put(stage, new Slot(slots.get(stage).kind(), true, List.of(option)));
    Search search = Choice.search(trials, pinned, stage, choice.strictness());
    Optional<Picks> found = search.first();
    Picks picks = found.orElseGet(() -> search.nearest().picks()).with(stage, option);
    Sheet sheet = trials.sheet(stage, picks);
    Optional<String> rejection =
        found.isPresent() ? Optional.empty() : Optional.of(search.obstacle().finding().message());
    Part part = option.part().orElseThrow();
    return new Candidate(
        part,
        PartOrder.openRatio(catalog, part),
        sheet.status(),
        Utilisation.highest(telling(sheet.checks())),
        trials
            .output(picks)
            .sheet()
            .shortestLife()
            .filter(life -> stage == Stage.TRACK)
            .map(Result::value),
        rejection,
        option == choice.picks().at(stage));
  }
}
