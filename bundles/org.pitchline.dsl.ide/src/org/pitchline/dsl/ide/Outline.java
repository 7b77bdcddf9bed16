package org.pitchline.dsl.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.Property;

/** Lists the declarations, and under each its steps, bodies, parts and requirements. */
final class Outline {
  private Outline() {}

  /** Makes the outline, in which an axis shows its verdict. */
  static List<Symbol> of(Tree tree, List<InlineVerdict> verdicts) {
    Map<Region, String> remarks = new HashMap<>();
    verdicts.forEach(verdict -> remarks.put(verdict.region(), verdict.text()));
    return tree.declarations().stream().map(node -> declaration(tree, node, remarks)).toList();
  }

  private static Symbol declaration(Tree tree, Node node, Map<Region, String> remarks) {
    Token name = node.name().or(() -> node.words().stream().findFirst()).orElse(node.head());
    List<Token> words = node.words();
    int at = words.indexOf(name);
    String detail =
        "let".equals(node.key())
            ? tree.oneLine(words.subList(Math.min(at + 2, words.size()), words.size()))
            : (node.key() + " " + tree.oneLine(words.subList(0, Math.max(0, at)))).strip();
    if (remarks.containsKey(name.region())) {
      detail += ": " + remarks.get(name.region());
    }
    return new Symbol(
        label(name), detail, kind(node), node.region(), name.region(), statements(tree, node));
  }

  private static String label(Token name) {
    String text = name.text();
    boolean quoted =
        name.kind() == Token.Kind.STRING && !text.substring(1, text.length() - 1).isBlank();
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private static List<Symbol> statements(Tree tree, Node parent) {
    return parent.children().stream()
        .filter(node -> node.property().filter(Outline::isLandmark).isPresent())
        .map(
            node ->
                new Symbol(
                    node.key(),
                    tree.oneLine(node.words()),
                    Symbol.Kind.STATEMENT,
                    node.region(),
                    node.head().region(),
                    statements(tree, node)))
        .toList();
  }

  private static boolean isLandmark(Property property) {
    return property.block().isPresent() || property.repeats();
  }

  private static Symbol.Kind kind(Node node) {
    return switch (node.key()) {
      case "machine" -> Symbol.Kind.MACHINE;
      case "import" -> Symbol.Kind.IMPORT;
      case "let" -> Symbol.Kind.LET;
      case "duty" -> Symbol.Kind.DUTY;
      case "part" -> Symbol.Kind.PART;
      case "indexer" -> Symbol.Kind.INDEXER;
      case "mesh" -> Symbol.Kind.MESH;
      default -> Symbol.Kind.AXIS;
    };
  }
}
