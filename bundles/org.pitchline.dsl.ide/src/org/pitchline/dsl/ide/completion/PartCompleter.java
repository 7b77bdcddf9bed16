package org.pitchline.dsl.ide.completion;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.editing.LayoutEdits;
import org.pitchline.dsl.ide.editing.PartStatement;
import org.pitchline.dsl.ide.hover.Descriptions;
import org.pitchline.dsl.ide.text.QuantityText;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.NameKind;

/** Proposes parts, each with its ratings and how it would do on this axis; those that fit first. */
record PartCompleter(Caret caret, WhatIf trials, Proposals proposals) {
  /** Proposes the ratios and the sizes of piece that a part comes in. */
  void proposeOffers(Clause statement) {
    boolean empty = caret.valueSoFar().isEmpty();
    if (statement.is(Key.RATIO) && empty) {
      Clause use = statement.parent().orElseThrow();
      for (Part variant : SizedClause.variants(use, trials.catalog(caret.tree()))) {
        OptionalDouble ratio = variant.rating(Rating.RATIO);
        ratio.ifPresent(
            one -> proposals.choice(Numbers.plain(one), Descriptions.headline(variant)));
      }
    } else if (statement.is(Pieces.class) && (empty || caret.follows(",", "of"))) {
      trials.without(statement).stream()
          .flatMap(design -> new LayoutEdits(design).offeredSizes().stream())
          .forEach(size -> proposals.choice(QuantityText.literal(size), "on offer"));
    }
  }

  /** Proposes what may follow a statement's key, and tells whether that is all. */
  boolean propose(Clause statement) {
    Caret name = caret.including(".-");
    proposals.moveTo(name);
    PartKind kind = SizedClause.partKind(statement).orElseThrow();
    Catalog catalog = trials.catalog(caret.tree());
    if (!name.valueSoFar().isEmpty()) {
      if (name.valueSoFar().size() == 1 && name.follows("auto")) {
        catalog.vendors(kind).forEach(one -> proposals.choice(one, "only this vendor's parts"));
      }
      return false;
    } else if (kind != PartKind.INDEX_UNIT) {
      proposals.keyword("auto", "the smallest part that passes", "auto");
    }
    for (Named own : caret.visible(NameKind.PART)) {
      if (new Clause(own).words().get(0).is(statement.keyword())) {
        proposals.add(CompletionItemKind.Class, own.getName(), "your own " + statement.keyword());
      }
    }
    // With no word after the key, the next statement would be read as the part's name.
    Clause filled = name.filledWith("auto").clauseAt(statement.head().offset() + 1).orElseThrow();
    for (Candidate one : trials.candidates(filled, kind)) {
      add(statement, catalog, one.part(), Verdicts.text(one), one.rejection().orElse(""));
    }
    catalog.parts(kind).forEach(part -> add(statement, catalog, part, "", ""));
    return true;
  }

  /** A reducer is proposed once for each ratio, unless the statement has its own block. */
  private void add(Clause statement, Catalog catalog, Part part, String verdict, String rejection) {
    if (proposals.matches(part.name().toString())) {
      boolean open =
          statement.open().isEmpty() && catalog.variants(part.kind(), part.name()).size() > 1;
      OptionalDouble ratio = open ? part.rating(Rating.RATIO) : OptionalDouble.empty();
      String text = PartStatement.text(part.name(), ratio, List.of());
      String detail = Descriptions.joined("; ", verdict, Descriptions.headline(part));
      String data = Descriptions.paragraphs(Descriptions.escaped(rejection), Descriptions.of(part));
      proposals.add(CompletionItemKind.Class, text, detail, data, text);
    }
  }
}
