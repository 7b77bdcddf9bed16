package org.pitchline.dsl.ide.headroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.pitchline.core.Sizer;
import org.pitchline.core.optimize.AxisFamily;
import org.pitchline.core.optimize.Optimizer;
import org.pitchline.core.optimize.Optimum;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Setting;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.syntax.Clause;

/** Finds the headroom of one axis of an analysed file. */
public final class HeadroomFinder {
  private final Analysis analysis;
  private final String name;
  private final Optimizer optimizer;

  /** Prepares a search that ends with a {@code CancellationException} once it is cancelled. */
  public HeadroomFinder(Analysis analysis, String axis, BooleanSupplier cancelled) {
    this.analysis = analysis;
    this.name = axis;
    this.optimizer = new Optimizer(new Sizer(analysis.catalog()), cancelled);
  }

  /** Returns the optimum with its edits, or the reason that there is none. */
  public Headroom find(Goal goal) {
    // An axis that cannot be read may share the duty or carry this one.
    if (analysis.hasWrongInput()) {
      return refusal("Nothing is optimised while the input of this file is wrong.");
    }
    Optional<SizedClause> design = SizedClause.named(analysis, name);
    if (!(design.flatMap(SizedClause::spec).orElse(null) instanceof AxisSpec axis)) {
      return refusal("Only a linear or rotary axis can be optimised, and " + name + " is neither.");
    }
    Headroom found =
        switch (goal) {
          case CYCLE -> shortestCycle(design.get(), axis);
          case PAYLOAD -> mostMass(design.get(), axis);
        };
    return found.edits().isEmpty() ? found : withNotesOnOthers(found);
  }

  private Headroom shortestCycle(SizedClause design, AxisSpec axis) {
    var duty = new DutyText(design, axis);
    Optimum optimum = optimizer.shortestCycle(family(axis, duty.users()), duty);
    return optimum instanceof Optimum.Fastest fastest
        ? duty.write(fastest)
        : Headroom.none(name, (Optimum.None) optimum);
  }

  private Headroom mostMass(SizedClause design, AxisSpec axis) {
    Optional<Clause> statement = design.clause().child(Key.MASS);
    WrittenUnit unit =
        axis instanceof LinearSpec linear && statement.isPresent()
            ? WrittenUnit.of(
                ((Setting) statement.get().element()).getValue(),
                DisplayUnit.KG.show(linear.load().mass().orElseThrow()))
            : WrittenUnit.of(DisplayUnit.KG);
    Optimum optimum = optimizer.mostMass(family(axis, Set.of()), unit.si());
    if (!(optimum instanceof Optimum.Heaviest heaviest)) {
      return Headroom.none(name, (Optimum.None) optimum);
    }
    var change =
        new FigureEdits.Change(
            statement.orElseThrow(), heaviest.massBefore(), heaviest.mass(), unit);
    var edits = new FigureEdits(design.tree(), List.of(change), true);
    return new Headroom(name, heaviest, edits.edits(), edits.notes());
  }

  private AxisFamily family(AxisSpec axis, Set<String> sharingDuty) {
    List<AxisSpec> others =
        analysis.axes().stream()
            .flatMap(other -> other.spec().stream())
            .filter(spec -> spec instanceof AxisSpec && !spec.name().equals(name))
            .map(AxisSpec.class::cast)
            .toList();
    return new AxisFamily(axis, others, sharingDuty);
  }

  private Headroom withNotesOnOthers(Headroom found) {
    var notes = new ArrayList<String>(found.notes());
    List<Sizing> sizings = found.optimum().sizings();
    List<String> others = sizings.stream().skip(1).map(Sizing::name).toList();
    if (!others.isEmpty()) {
      notes.add("The change reaches " + English.all(others) + " too, and was checked there.");
    }
    for (Sizing after : sizings) {
      List<String> chosen = new ArrayList<>(partsOf(after));
      chosen.removeAll(partsOf(SizedClause.named(analysis, after.name()).orElseThrow().sizing()));
      if (!chosen.isEmpty()) {
        notes.add(
            "With these figures, auto gives " + after.name() + " " + English.all(chosen) + ".");
      }
      if (after.status() == Status.UNKNOWN) {
        notes.add(after.name() + " still has an unknown check, which may set a lower limit.");
      }
    }
    return new Headroom(name, found.optimum(), found.edits(), notes);
  }

  private static List<String> partsOf(Sizing sizing) {
    return sizing.parts().stream()
        .map(part -> Verdicts.withRatio(part.name(), part.rating(Rating.RATIO)))
        .toList();
  }

  private Headroom refusal(String reason) {
    return Headroom.none(name, Optimum.None.unsuited(reason));
  }
}
