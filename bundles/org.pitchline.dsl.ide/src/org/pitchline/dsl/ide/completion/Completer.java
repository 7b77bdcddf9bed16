package org.pitchline.dsl.ide.completion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.PartDeclaration;
import org.pitchline.dsl.axis.PartTable;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.RotaryAxis;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.editing.LayoutEdits;
import org.pitchline.dsl.ide.hover.Descriptions;
import org.pitchline.dsl.ide.text.QuantityText;
import org.pitchline.dsl.reading.DeclarationReader;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.DeclarationForm;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Travel;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Decides what can be typed at a caret, from the words before it and the vocabulary. */
public final class Completer {
  private final Caret caret;

  private final WhatIf trials;
  private final Proposals proposals = new Proposals();

  public Completer(Caret caret, WhatIf trials) {
    this.caret = caret;

    this.trials = trials;
  }

  public List<Completion> complete() {
    if (!caret.isInComment()
        && !new FileCompleter(caret, proposals).proposeInQuotes()
        && !proposeValue()) {
      caret.block().ifPresentOrElse(this::proposeProperties, this::proposeDeclarations);
    }
    return proposals.inOrder();
  }

  /** Proposes what continues the statement before the caret, and tells whether that is all. */
  private boolean proposeValue() {
    Clause clause = caret.statement().orElse(null);
    if (clause == null
        || (clause.is(PartDeclaration.class) || clause.is(PartTable.class))
            && caret.valueSoFar().isEmpty()) {
      boolean part =
          caret.before().filter(word -> word.is("part") || word.is("catalog")).isPresent()
              && !caret.startsLine();
      if (part) {
        Vocabulary.PART_KEYS.forEach(
            kind -> proposals.add(caret, CompletionItemKind.Keyword, kind, ""));
      }
      return part;
    }
    List<Word> soFar = caret.valueSoFar();
    boolean continued =
        !soFar.isEmpty() && ExpressionCompleter.wantsOperand(soFar.get(soFar.size() - 1));
    if (caret.startsLine() && !continued) {
      return false;
    }
    if (clause.isDeclaration()) {
      return proposeInDeclaration(clause, soFar);
    }
    return clause.property().map(property -> proposeFor(clause, property, soFar)).orElse(false);
  }

  private boolean proposeInDeclaration(Clause clause, List<Word> soFar) {
    if (clause.is(Let.class) && soFar.size() >= 2) {
      expression(clause, List.of()).propose(soFar.subList(2, soFar.size()));
    } else if (soFar.isEmpty() && clause.form().filter(DeclarationForm::isAxis).isPresent()) {
      proposals.add(caret, CompletionItemKind.Keyword, "axis", "");
    }
    return true;
  }

  private boolean proposeFor(Clause clause, Property property, List<Word> soFar) {
    ValueType value = property.value();
    if (soFar.isEmpty() || ExpressionCompleter.wantsOperand(soFar.get(soFar.size() - 1))) {
      proposeOffers(clause, soFar);
    }
    if (value instanceof ValueType.Amount amount) {
      return expression(clause, dimensions(clause, amount.kinds())).propose(soFar);
    }
    if (value instanceof ValueType.Amounts amounts) {
      if (amounts.counted()
          && ExpressionCompleter.endsWithNumber(soFar)
          && (soFar.size() == 1 || soFar.get(soFar.size() - 2).is(","))) {
        proposals.add(caret, CompletionItemKind.Keyword, "of", "counts equal pieces", "", "of ");
      }
      return expression(clause, dimensions(clause, List.of(amounts.kind()))).propose(soFar);
    }
    if (value == Plain.PART) {
      return new PartCompleter(caret.tree(), caret.offset(), clause, proposals).propose(trials);
    }
    if (value == Plain.REQUIREMENT) {
      return proposeRequirement(clause, soFar);
    }
    if (soFar.isEmpty() && value instanceof ValueType.Choice choice) {
      choice
          .words()
          .forEach(
              word ->
                  proposals.add(
                      caret,
                      CompletionItemKind.EnumMember,
                      word,
                      word.equals(property.fallback()) ? "the default" : ""));
    } else if (soFar.isEmpty() && value instanceof ValueType.Named named) {
      caret
          .visible(named.kind())
          .filter(declared -> declared != clause.declaration().element())
          .forEach(
              declared ->
                  proposals.add(
                      caret, CompletionItemKind.Variable, declared.getName(), named.kind().noun()));
    }
    return soFar.isEmpty() && !property.isFlag();
  }

  /** The ratios and the sizes of piece that the part comes in. */
  private void proposeOffers(Clause clause, List<Word> soFar) {
    Clause owner = clause.parent().orElseThrow();
    String last = soFar.isEmpty() ? "," : soFar.get(soFar.size() - 1).text();
    if (clause.is(Key.RATIO) && soFar.isEmpty()) {
      for (Part variant : SizedClause.variants(owner, trials.catalog(caret.tree()))) {
        variant
            .rating(Rating.RATIO)
            .ifPresent(
                ratio ->
                    proposals.add(
                        caret,
                        CompletionItemKind.EnumMember,
                        Numbers.plain(ratio),
                        Descriptions.headline(variant)));
      }
    } else if (clause.is(Pieces.class) && List.of(",", "of").contains(last)) {
      trials.without(caret.tree(), clause).stream()
          .flatMap(design -> new LayoutEdits(design).offeredSizes().stream())
          .forEach(
              size ->
                  proposals.add(
                      caret,
                      CompletionItemKind.EnumMember,
                      QuantityText.literal(size),
                      "on offer"));
    }
  }

  private boolean proposeRequirement(Clause clause, List<Word> soFar) {
    SpecKind kind = DeclarationReader.kindOf((Sizable) clause.declaration().element());
    if (soFar.size() > 1) {
      List<Dimension> wanted =
          ResultKind.byId(soFar.get(0).text()).map(result -> result.unit(kind).dimension()).stream()
              .toList();
      return expression(clause, wanted).propose(soFar.subList(2, soFar.size()));
    }
    if (soFar.size() == 1) {
      Arrays.stream(Bound.values())
          .forEach(
              bound ->
                  proposals.add(
                      caret,
                      CompletionItemKind.Keyword,
                      bound.symbol(),
                      "",
                      "",
                      bound.symbol() + " "));
      return true;
    }
    List<Result> known =
        trials
            .without(caret.tree(), clause)
            .map(design -> design.sizing().results())
            .orElse(List.of());
    for (Result result : known) {
      proposals.add(
          caret,
          CompletionItemKind.Field,
          result.kind().id(),
          result.text(),
          Descriptions.of(result),
          result.kind().id());
    }
    for (ResultKind result : ResultKind.values()) {
      if (known.isEmpty() && result.geometric() == (kind == SpecKind.MESH)) {
        proposals.add(caret, CompletionItemKind.Field, result.id(), result.unit(kind).symbol());
      }
    }
    return true;
  }

  private ExpressionCompleter expression(Clause clause, List<Dimension> wanted) {
    return new ExpressionCompleter(caret, clause, wanted, proposals);
  }

  /** A duty's steps take lengths or angles; inside a rotary axis the angles come first. */
  private static List<Dimension> dimensions(Clause clause, List<QuantityKind> kinds) {
    Travel travel = clause.declaration().is(RotaryAxis.class) ? Travel.ROTARY : Travel.LINEAR;
    return kinds.stream()
        .sorted(Comparator.comparing(kind -> !travel.allows(kind)))
        .map(QuantityKind::dimension)
        .toList();
  }

  private void proposeProperties(Clause block) {
    Set<String> given = new HashSet<>();
    block.children().stream()
        .filter(child -> child.head().offset() != caret.word().offset())
        .forEach(child -> given.add(child.keyword()));
    for (Property property : block.blockType().map(BlockType::properties).orElse(List.of())) {
      if (property.repeats() || !given.contains(property.key())) {
        String text = property.key() + (caret.isFollowed() ? "" : opening(property));
        proposals.add(
            caret,
            CompletionItemKind.Property,
            property.key(),
            property.isFlag() ? "" : property.value().description(),
            Descriptions.of(property),
            text);
      }
    }
  }

  private static String opening(Property property) {
    if (property.value() == Plain.NOTHING) {
      return property.isFlag() ? "" : " { " + Proposals.CARET + " }";
    }
    return property.value() == Plain.TEXT ? " \"" + Proposals.CARET + "\"" : " ";
  }

  private void proposeDeclarations() {
    String lineEnd = caret.tree().source().lineEnd();
    for (DeclarationForm form : DeclarationForm.values()) {
      proposals.add(
          caret,
          CompletionItemKind.Keyword,
          form.words(),
          "",
          form.meaning(),
          caret.isFollowed()
              ? form.words()
              : form.words()
                  + form.template()
                      .replace("%", Proposals.CARET)
                      .replace("{}", "{" + lineEnd + "}"));
    }
  }
}
