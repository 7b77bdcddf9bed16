package org.pitchline.dsl.ide.headroom;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchline.core.motion.Step;
import org.pitchline.core.optimize.MoveFigure;
import org.pitchline.core.optimize.Optimum;
import org.pitchline.core.optimize.WrittenUnits;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.Setting;
import org.pitchline.dsl.diagnostic.Quoting;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.NameKind;

/** The text of an axis's duty, which is in the axis, under a name, or in an imported file. */
final class DutyText implements WrittenUnits {
  private final SpecTree tree;
  private final AxisSpec axis;
  private final Clause duty;
  private final List<Clause> steps;

  /** The statements by which axes of this file use the duty, this axis among them. */
  private final List<Clause> uses;

  DutyText(SizedClause design, AxisSpec axis) {
    this.tree = design.tree();
    this.axis = axis;
    Clause use = design.clause().child(DutyUse.class).orElseThrow();
    duty = SizedClause.stepsOf(use);
    steps = duty.children();
    uses =
        tree.declarations().stream()
            .flatMap(declaration -> declaration.child(DutyUse.class).stream())
            .filter(other -> SizedClause.stepsOf(other).equals(duty))
            .toList();
  }

  /** The names of the axes that go through this duty. */
  Set<String> users() {
    return uses.stream()
        .map(use -> ((Named) use.declaration().element()).getName())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public double of(int step, MoveFigure figure) {
    return unit(step, figure).si();
  }

  /** A ramp that is not written takes the unit of the figure that it follows from. */
  private WrittenUnit unit(int step, MoveFigure figure) {
    Optional<Clause> statement = steps.get(step).child(figure.keyword());
    if (statement.isPresent()) {
      return WrittenUnit.of(
          ((Setting) statement.get().element()).getValue(), written(step).get(figure));
    }
    return switch (figure) {
      case DECEL -> unit(step, MoveFigure.ACCEL);
      case ACCEL -> unit(step, MoveFigure.TIME);
      case SPEED, TIME -> WrittenUnit.of(DisplayUnit.NONE);
    };
  }

  private Map<MoveFigure, Measure> written(int step) {
    return MoveFigure.of(((Step.Move) axis.service().duty().get(step)).profile(), axis.kind());
  }

  /** Returns the optimum with the edits that write it. */
  Headroom write(Optimum.Fastest fastest) {
    SpecTree home = duty.tree();
    boolean imported = home.resource() != tree.resource();
    var changes = new ArrayList<FigureEdits.Change>();
    var edits = new ArrayList<TextEdit>();
    for (Optimum.Move move : fastest.moves()) {
      Map<MoveFigure, Measure> before = written(move.step());
      var added = new ArrayList<String>();
      move.figures()
          .forEach(
              (figure, value) -> {
                WrittenUnit unit = unit(move.step(), figure);
                Optional<Clause> statement = steps.get(move.step()).child(figure.keyword());
                if (statement.isPresent()) {
                  changes.add(
                      new FigureEdits.Change(
                          statement.get(), before.get(figure).si(), value.si(), unit));
                } else if (!followsAccel(move, figure)) {
                  added.add(figure.keyword() + " " + unit.literal(value.si()));
                }
              });
      if (!added.isEmpty()) {
        edits.add(new ClauseEdits(home).add(steps.get(move.step()), added));
      }
    }
    var figures = new FigureEdits(home, changes, !imported);
    edits.addAll(figures.edits());
    return imported && !edits.isEmpty()
        ? inACopy(fastest, home, edits)
        : new Headroom(axis.name(), fastest, edits, figures.notes());
  }

  private static boolean followsAccel(Optimum.Move move, MoveFigure figure) {
    return figure == MoveFigure.DECEL
        && FigureEdits.same(
            move.figures().get(figure).si(), move.figures().get(MoveFigure.ACCEL).si());
  }

  /** Machines that we cannot see may import the duty too, so this file gets a copy of its own. */
  private Headroom inACopy(Optimum.Fastest fastest, SpecTree home, List<TextEdit> changes) {
    String name = ((Named) duty.element()).getName();
    String copyName = FileScopes.of(tree.root()).freeName(NameKind.DUTY, name + "_optimised");
    var renamed = new ArrayList<TextEdit>(changes);
    renamed.add(new TextEdit(duty.name().orElseThrow().region(), copyName));
    String upToItsEnd = home.source().text().substring(0, duty.region().end());
    String copy = TextEdit.apply(upToItsEnd, renamed).substring(duty.region().offset());
    var editor = new ClauseEdits(tree);
    var edits = new ArrayList<TextEdit>();
    uses.forEach(use -> edits.addAll(editor.setValue(use, copyName)));
    edits.add(editor.declare(copy.lines().toList()));
    String note =
        "The duty %s is imported from %s, which stays as it is. This file gets a copy, %s."
            .formatted(
                Quoting.quote(name), home.source().file().getFileName(), Quoting.quote(copyName));
    return new Headroom(axis.name(), fastest, edits, List.of(note));
  }
}
