package org.pitchline.dsl.ide.headroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.Setting;
import org.pitchline.dsl.diagnostic.Quoting;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.scoping.BuiltIns;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * Gives figures new values, and changes nothing else. A let that names only these figures takes the
 * new value. One that has other uses or is imported stays, and the value is written in its place.
 */
final class FigureEdits {
  /** Values that differ by less than this share differ only by the rounding of a unit. */
  private static final double NOISE = 1e-9;

  /** A statement with its value as it is and as it is to be, both in SI units. */
  record Change(Clause statement, double before, double after, WrittenUnit unit) {
    Optional<Let> let() {
      return ((Setting) statement.element()).getValue() instanceof LetUse use
              && !BuiltIns.holds(use.getLet())
          ? Optional.of(use.getLet())
          : Optional.empty();
    }
  }

  private final SpecTree tree;
  private final List<Change> changes;
  private final List<TextEdit> edits = new ArrayList<>();
  private final Set<String> bypassed = new LinkedHashSet<>();

  /**
   * Works out the edits of one file.
   *
   * @param letsMayChange false where the figures are edited in a copy
   */
  FigureEdits(SpecTree tree, List<Change> changes, boolean letsMayChange) {
    this.tree = tree;
    this.changes = changes;
    var editor = new ClauseEdits(tree);
    var newValues = new HashMap<Let, Double>();
    for (Change change : changes) {
      Optional<Let> own = change.let().filter(let -> letsMayChange && namesOnlyChanges(let));
      if (own.isPresent() && newValues.putIfAbsent(own.get(), change.after()) == null) {
        if (!same(change.before(), change.after())) {
          edits.addAll(editor.replace(Region.of(own.get().getValue()), literal(change)));
        }
      } else if (!same(own.map(newValues::get).orElse(change.before()), change.after())) {
        edits.addAll(editor.setValue(change.statement(), literal(change)));
        change.let().filter(let -> own.isEmpty()).ifPresent(let -> bypassed.add(let.getName()));
      }
    }
  }

  static boolean same(double one, double other) {
    return Math.abs(one - other) <= NOISE * Math.abs(other);
  }

  List<TextEdit> edits() {
    return edits;
  }

  List<String> notes() {
    return bypassed.stream()
        .map(
            name ->
                Quoting.quote(name)
                    + " is imported or has other uses, so it keeps its value. The new figure is written in its place.")
        .toList();
  }

  private static String literal(Change change) {
    return change.unit().literal(change.after());
  }

  private boolean namesOnlyChanges(Let let) {
    return let.eResource() == tree.resource()
        && EcoreUtil.UsageCrossReferencer.find(let, tree.root()).size()
            == changes.stream().filter(change -> change.let().equals(Optional.of(let))).count();
  }
}
