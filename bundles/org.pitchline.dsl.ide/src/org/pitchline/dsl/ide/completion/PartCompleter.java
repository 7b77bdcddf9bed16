package org.pitchline.dsl.ide.completion;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.hover.Descriptions;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;

/**
 * Proposes parts, each with its ratings and how it would do on this axis; the fitting ones first.
 */
final class PartCompleter {
  private final Caret caret;
  private final Clause statement;
  private final Proposals proposals;

  PartCompleter(SpecTree tree, int offset, Clause statement, Proposals proposals) {
    this.caret = Caret.at(tree, offset, ".-");
    this.statement = statement;
    this.proposals = proposals;
  }

  /** Proposes what may follow the statement's key, and tells whether that is all. */
  boolean propose(WhatIf trials) {
    PartKind kind = SizedClause.partKind(statement).orElseThrow();
    Catalog catalog = trials.catalog(caret.tree());
    List<Word> soFar = caret.valueSoFar();
    if (soFar.size() == 1 && soFar.get(0).is("auto")) {
      catalog
          .vendors(kind)
          .forEach(
              vendor ->
                  proposals.add(
                      caret, CompletionItemKind.EnumMember, vendor, "only this vendor's parts"));
    }
    if (!soFar.isEmpty()) {
      return false;
    }
    if (kind != PartKind.INDEX_UNIT) {
      proposals.add(caret, CompletionItemKind.Keyword, "auto", "the smallest part that passes");
    }
    caret
        .visible(NameKind.PART)
        .filter(part -> new Clause(part).words().get(0).is(statement.keyword()))
        .forEach(
            part ->
                proposals.add(
                    caret,
                    CompletionItemKind.Class,
                    part.getName(),
                    "your own " + statement.keyword()));
    // With no word after the key, the next statement would be read as the part's name.
    SpecTree filled = caret.filledWith("auto");
    Clause place = filled.clauseAt(statement.head().offset() + 1).orElseThrow();
    for (Candidate candidate : trials.candidates(filled, place, kind)) {
      add(catalog, candidate.part(), Verdicts.text(candidate), candidate.rejection().orElse(""));
    }
    catalog.parts(kind).forEach(part -> add(catalog, part, "", ""));
    return true;
  }

  /** A reducer is proposed once for each ratio, unless the statement has its own block. */
  private void add(Catalog catalog, Part part, String verdict, String rejection) {
    String name = part.name().toString();
    if (!Proposals.matches(caret, name)) {
      return;
    }
    OptionalDouble ratio = part.rating(Rating.RATIO);
    if (ratio.isPresent()
        && statement.open().isEmpty()
        && catalog.variants(part.kind(), part.name()).size() > 1) {
      name += " { ratio " + Numbers.plain(ratio.getAsDouble()) + " }";
    }
    String detail =
        Stream.of(verdict, Descriptions.headline(part))
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining("; "));
    proposals.add(
        caret,
        CompletionItemKind.Class,
        name,
        detail,
        Descriptions.paragraphs(Descriptions.escaped(rejection), Descriptions.of(part)),
        name);
  }
}
