package org.pitchline.dsl.ide.completion;

import static org.pitchline.dsl.ide.completion.Proposals.CARET;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.PartDeclaration;
import org.pitchline.dsl.axis.PartTable;
import org.pitchline.dsl.axis.RotaryAxis;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.hover.Descriptions;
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
  private final Proposals proposals;

  /** What the statement at the caret has between its key and the caret's word. */
  private final List<Word> soFar;

  public Completer(Caret caret, WhatIf trials) {
    this.caret = caret;
    this.trials = trials;
    this.proposals = new Proposals(caret);
    this.soFar = caret.valueSoFar();
  }

  public List<Completion> complete() {
    if (!caret.isInComment() && !FileCompleter.propose(caret, proposals) && !proposeValue()) {
      proposals.moveTo(caret);
      caret.block().ifPresentOrElse(this::proposeProperties, this::proposeDeclarations);
    }
    return proposals.inOrder();
  }

  /** Proposes what continues the statement before the caret, and tells whether that is all. */
  private boolean proposeValue() {
    Clause clause = caret.statement().orElse(null);
    if (clause == null
        || soFar.isEmpty() && (clause.is(PartDeclaration.class) || clause.is(PartTable.class))) {
      boolean wantsKind = !caret.startsLine() && caret.follows("part", "catalog");
      if (wantsKind) {
        Vocabulary.PART_KEYS.forEach(kind -> proposals.keyword(kind, "", kind));
      }
      return wantsKind;
    } else if (caret.startsLine()
        && (soFar.isEmpty() || !ExpressionCompleter.wantsOperand(soFar))) {
      return false;
    } else if (clause.is(Let.class) && soFar.size() >= 2) {
      proposeExpression(clause, List.of(), 2);
    } else if (soFar.isEmpty() && clause.form().filter(DeclarationForm::isAxis).isPresent()) {
      proposals.keyword("axis", "", "axis");
    }
    return clause.isDeclaration()
        || clause.property().filter(property -> proposeFor(clause, property)).isPresent();
  }

  private boolean proposeFor(Clause clause, Property property) {
    ValueType value = property.value();
    var parts = new PartCompleter(caret, trials, proposals);
    parts.proposeOffers(clause);
    if (value instanceof ValueType.Amount amount) {
      return proposeExpression(clause, dimensions(clause, amount.kinds()), 0);
    } else if (value instanceof ValueType.Amounts amounts) {
      boolean startsItem =
          soFar.size() == 1 || soFar.size() > 1 && soFar.get(soFar.size() - 2).is(",");
      if (amounts.counted()
          && startsItem
          && ExpressionCompleter.isNumber(soFar.get(soFar.size() - 1))) {
        proposals.keyword("of", "counts equal pieces", "of ");
      }
      return proposeExpression(clause, List.of(amounts.kind().dimension()), 0);
    } else if (value == Plain.PART) {
      return parts.propose(clause);
    } else if (value == Plain.REQUIREMENT) {
      return proposeRequirement(clause);
    } else if (soFar.isEmpty() && value instanceof ValueType.Choice choice) {
      for (String word : choice.words()) {
        proposals.choice(word, word.equals(property.fallback()) ? "the default" : "");
      }
    } else if (soFar.isEmpty() && value instanceof ValueType.Named named) {
      for (Named other : caret.visible(named.kind())) {
        if (other != clause.declaration().element()) {
          proposals.add(CompletionItemKind.Variable, other.getName(), named.kind().noun());
        }
      }
    }
    return soFar.isEmpty() && !property.isFlag();
  }

  private boolean proposeRequirement(Clause clause) {
    SpecKind kind = DeclarationReader.kindOf((Sizable) clause.declaration().element());
    if (soFar.size() > 1) {
      Stream<ResultKind> named = ResultKind.byId(soFar.get(0).text()).stream();
      return proposeExpression(clause, named.map(one -> one.unit(kind).dimension()).toList(), 2);
    } else if (soFar.size() == 1) {
      for (Bound bound : Bound.values()) {
        proposals.keyword(bound.symbol(), "", bound.symbol() + " ");
      }
      return true;
    }
    List<Result> known =
        trials.without(clause).map(axis -> axis.sizing().results()).orElse(List.of());
    for (Result result : known) {
      String id = result.kind().id();
      proposals.add(CompletionItemKind.Field, id, result.text(), Descriptions.of(result), id);
    }
    for (ResultKind result : ResultKind.values()) {
      if (known.isEmpty() && result.geometric() == (kind == SpecKind.MESH)) {
        proposals.add(CompletionItemKind.Field, result.id(), result.unit(kind).symbol());
      }
    }
    return true;
  }

  /** {@code start} counts the words between the statement's key and the expression. */
  private boolean proposeExpression(Clause clause, List<Dimension> wanted, int start) {
    return new ExpressionCompleter(caret, clause, wanted, proposals)
        .propose(soFar.subList(start, soFar.size()));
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
    List<String> given =
        block.children().stream()
            .filter(child -> child.head().offset() != caret.word().offset())
            .map(Clause::keyword)
            .toList();
    for (Property property : block.blockType().map(BlockType::properties).orElse(List.of())) {
      String key = property.key();
      if (property.repeats() || !given.contains(key)) {
        String takes = property.isFlag() ? "" : property.value().description();
        String text = key + (caret.isFollowed() ? "" : opening(property));
        proposals.add(CompletionItemKind.Property, key, takes, Descriptions.of(property), text);
      }
    }
  }

  private static String opening(Property property) {
    if (property.value() == Plain.NOTHING) {
      return property.isFlag() ? "" : " { " + CARET + " }";
    }
    return property.value() == Plain.TEXT ? " \"" + CARET + "\"" : " ";
  }

  private void proposeDeclarations() {
    String block = "{" + caret.tree().source().lineEnd() + "}";
    for (DeclarationForm form : DeclarationForm.values()) {
      String rest =
          caret.isFollowed() ? "" : form.template().replace("%", CARET).replace("{}", block);
      proposals.add(
          CompletionItemKind.Keyword, form.words(), "", form.meaning(), form.words() + rest);
    }
  }
}
