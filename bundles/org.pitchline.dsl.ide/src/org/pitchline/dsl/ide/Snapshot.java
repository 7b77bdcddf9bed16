package org.pitchline.dsl.ide;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.Sizer;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Status;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.diagnostic.Wording;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;

/** An analysis, together with the statements of its text. */
final class Snapshot {
  private final Analysis analysis;
  private final Tree tree;
  private final Map<Node, Design> designs = new LinkedHashMap<>();

  Snapshot(Analysis analysis, Sizer sizer) {
    this.analysis = analysis;
    this.tree = Tree.of(analysis.source());
    for (AnalyzedAxis axis : analysis.axes()) {
      tree.nodeAt(axis.nameRegion().offset())
          .filter(node -> node.name().isPresent())
          .ifPresent(
              node -> designs.put(node, new Design(tree, node, axis.spec(), sizing(axis, sizer))));
    }
  }

  /** An invalid sizing is not kept by the analysis, but its findings may hold remedies. */
  private static Sizing sizing(AnalyzedAxis axis, Sizer sizer) {
    return axis.sizing()
        .or(() -> axis.spec().map(sizer::size).filter(sizing -> sizing.status() == Status.INVALID))
        .orElseGet(() -> Sizing.invalid(axis.name(), axis.kind(), List.of()));
  }

  /** The values of the lets that the text can use and that have no error, by name. */
  static Map<String, Quantity> letValues(Analysis analysis) {
    Map<String, Quantity> values = new HashMap<>();
    analysis
        .definitions()
        .forEach(let -> let.value().ifPresent(value -> values.putIfAbsent(let.name(), value)));
    return values;
  }

  Analysis analysis() {
    return analysis;
  }

  Tree tree() {
    return tree;
  }

  Collection<Design> designs() {
    return designs.values();
  }

  /** The design that a statement belongs to. */
  Optional<Design> design(Node statement) {
    return Optional.ofNullable(designs.get(statement.declaration()));
  }

  /** The design of a name; an axis before a mesh of the same name. */
  Optional<Design> design(String name) {
    return designs().stream()
        .filter(design -> design.name().equals(name))
        .min(Comparator.comparing(design -> design.sizing().kind() == SpecKind.MESH));
  }

  /** The design that a gesture is about. */
  Design drawn(String name) throws Refusal {
    return design(name)
        .filter(design -> design.sizing().arrangement().isPresent() && design.track().isPresent())
        .orElseThrow(
            () ->
                new Refusal(
                    Wording.quote(name)
                        + " has no layout as the text stands. Mend the text first."));
  }
}
