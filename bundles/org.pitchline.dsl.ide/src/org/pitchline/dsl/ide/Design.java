package org.pitchline.dsl.ide;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.spec.Spec;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.vocabulary.Property;

/** An axis, an indexer or a mesh: its statements in the text, and what the core made of them. */
record Design(Tree tree, Node node, Optional<Spec> spec, Sizing sizing) {
  String name() {
    return node.name().orElseThrow().text();
  }

  /** The statement that names the rack, the ring or the unit. */
  Optional<Node> track() {
    return node.child("rack", "ring", "unit");
  }

  /** The kind of part that a key chooses in a declaration, if it takes that key. */
  static Optional<PartKind> partKind(Node declaration, String key) {
    return declaration
        .blockType()
        .flatMap(type -> type.property(key))
        .flatMap(Property::block)
        .flatMap(block -> block.partKinds().stream().findFirst());
  }

  /** The catalogue part that a statement names, once for each ratio. */
  static List<Part> variants(Node statement, Catalog catalog) {
    if (statement.isDeclaration() || statement.words().isEmpty()) {
      return List.of();
    }
    return partKind(statement.declaration(), statement.key())
        .flatMap(
            kind ->
                catalog
                    .resolve(kind, statement.words().get(0).text())
                    .map(name -> catalog.variants(kind, name)))
        .orElse(List.of());
  }

  /** The kind of spec that a declaration describes. */
  static Optional<SpecKind> specKind(Node declaration) {
    return Arrays.stream(SpecKind.values())
        .filter(kind -> kind.id().equals(declaration.key()))
        .findFirst();
  }
}
