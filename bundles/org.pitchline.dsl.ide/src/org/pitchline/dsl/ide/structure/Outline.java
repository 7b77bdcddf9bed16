package org.pitchline.dsl.ide.structure;

import java.util.List;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.Property;

/** Lists the declarations, and under each its steps, bodies, parts and requirements. */
public final class Outline {
  private Outline() {}

  /** Makes the outline, in which an axis shows its verdict. */
  public static List<OutlineEntry> of(SpecTree tree) {
    return tree.declarations().stream().map(Outline::declaration).toList();
  }

  private static OutlineEntry declaration(Clause clause) {
    Word name = clause.name().or(() -> clause.words().stream().findFirst()).orElse(clause.head());
    List<Word> words = clause.words();
    int at = words.indexOf(name);
    String detail =
        clause.is(Let.class)
            ? SpecTree.oneLine(words.subList(Math.min(at + 2, words.size()), words.size()))
            : (clause.keyword() + " " + SpecTree.oneLine(words.subList(0, Math.max(0, at))))
                .strip();
    detail += SizedClause.around(clause).map(design -> ": " + Verdicts.text(design)).orElse("");
    return new OutlineEntry(
        label(name), detail, kind(clause), clause.region(), name.region(), statements(clause));
  }

  private static String label(Word name) {
    return name.role() == Word.Role.STRING && !name.unquoted().isBlank()
        ? name.unquoted()
        : name.text();
  }

  private static List<OutlineEntry> statements(Clause parent) {
    return parent.children().stream()
        .filter(clause -> clause.property().filter(Outline::isLandmark).isPresent())
        .map(
            clause ->
                new OutlineEntry(
                    clause.keyword(),
                    SpecTree.oneLine(clause.words()),
                    OutlineEntry.Kind.STATEMENT,
                    clause.region(),
                    clause.head().region(),
                    statements(clause)))
        .toList();
  }

  private static boolean isLandmark(Property property) {
    return property.block().isPresent() || property.repeats();
  }

  private static OutlineEntry.Kind kind(Clause clause) {
    return switch (clause.form().orElseThrow()) {
      case MACHINE -> OutlineEntry.Kind.MACHINE;
      case IMPORT, CATALOG -> OutlineEntry.Kind.IMPORT;
      case LET -> OutlineEntry.Kind.LET;
      case DUTY -> OutlineEntry.Kind.DUTY;
      case PART -> OutlineEntry.Kind.PART;
      case INDEXER -> OutlineEntry.Kind.INDEXER;
      case MESH -> OutlineEntry.Kind.MESH;
      case LINEAR_AXIS, ROTARY_AXIS -> OutlineEntry.Kind.AXIS;
    };
  }
}
