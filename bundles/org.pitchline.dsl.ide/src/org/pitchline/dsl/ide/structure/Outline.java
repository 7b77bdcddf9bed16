package org.pitchline.dsl.ide.structure;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolMapper;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.text.Positions;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.DeclarationForm;

/** Lists the declarations, and under each its steps, bodies, parts and requirements. */
public final class Outline extends DocumentSymbolMapper {
  /** Xtext leaves out an element for which this gives null. */
  @Override
  public DocumentSymbol toDocumentSymbol(EObject element) {
    return Clause.of(element)
        .filter(Outline::isLandmark)
        .map(
            clause ->
                clause.isDeclaration()
                    ? declaration(clause)
                    : symbol(clause, clause.head(), SpecTree.oneLine(clause.words())))
        .orElse(null);
  }

  private static boolean isLandmark(Clause clause) {
    return clause.isDeclaration()
        || clause.property().filter(key -> key.block().isPresent() || key.repeats()).isPresent();
  }

  /** An axis shows its verdict, and a let its value. */
  private static DocumentSymbol declaration(Clause clause) {
    List<Word> words = clause.words();
    Word name = clause.name().or(() -> words.stream().findFirst()).orElse(clause.head());
    int at = words.indexOf(name);
    String detail =
        clause.is(Let.class)
            ? SpecTree.oneLine(words.subList(Math.min(at + 2, words.size()), words.size()))
            : clause.keyword() + " " + SpecTree.oneLine(words.subList(0, Math.max(0, at)));
    String verdict = SizedClause.around(clause).map(axis -> ": " + Verdicts.text(axis)).orElse("");
    return symbol(clause, name, detail.strip() + verdict);
  }

  private static DocumentSymbol symbol(Clause clause, Word name, String detail) {
    SourceText source = clause.tree().source();
    boolean quoted = name.role() == Word.Role.STRING && !name.unquoted().isBlank();
    return new DocumentSymbol(
        quoted ? name.unquoted() : name.text(),
        clause.form().map(Outline::kind).orElse(SymbolKind.Property),
        Positions.range(source, clause.region()),
        Positions.range(source, name.region()),
        detail,
        new ArrayList<>());
  }

  private static SymbolKind kind(DeclarationForm form) {
    return switch (form) {
      case MACHINE -> SymbolKind.Namespace;
      case IMPORT, CATALOG -> SymbolKind.File;
      case LET -> SymbolKind.Constant;
      case DUTY -> SymbolKind.Function;
      case PART -> SymbolKind.Struct;
      case LINEAR_AXIS, ROTARY_AXIS, INDEXER, MESH -> SymbolKind.Class;
    };
  }
}
