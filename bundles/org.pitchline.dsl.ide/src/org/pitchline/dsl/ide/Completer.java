package org.pitchline.dsl.ide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.ide.Completion.Kind;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Scopes;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Travel;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Decides what can be typed at a caret, from the tokens before it and the vocabulary. */
final class Completer {
  private final Caret caret;
  private final Scopes scopes;
  private final Trials trials;
  private final Proposals proposals = new Proposals();

  Completer(Caret caret, Scopes scopes, Trials trials) {
    this.caret = caret;
    this.scopes = scopes;
    this.trials = trials;
  }

  List<Completion> complete() {
    if (!caret.isInComment()
        && !new FileCompleter(caret, proposals).proposeInQuotes()
        && !proposeValue()) {
      caret.block().ifPresentOrElse(this::proposeProperties, this::proposeDeclarations);
    }
    return proposals.inOrder();
  }

  /** Proposes what continues the statement before the caret, and tells whether that is all. */
  private boolean proposeValue() {
    Node node = caret.statement().orElse(null);
    if (node == null) {
      return false;
    }
    List<Token> soFar = caret.valueSoFar();
    boolean continued =
        !soFar.isEmpty() && ExpressionCompleter.wantsOperand(soFar.get(soFar.size() - 1));
    if (caret.startsLine() && !continued) {
      return false;
    }
    if (node.isDeclaration()) {
      return proposeInDeclaration(node, soFar);
    }
    return node.property().map(property -> proposeFor(node, property, soFar)).orElse(false);
  }

  private boolean proposeInDeclaration(Node node, List<Token> soFar) {
    if ("let".equals(node.key()) && soFar.size() >= 2) {
      expression(node, List.of()).propose(soFar.subList(2, soFar.size()));
    } else if (soFar.isEmpty() && "part".equals(node.key())) {
      Vocabulary.PART_KEYS.forEach(kind -> proposals.add(caret, Kind.KEYWORD, kind, ""));
    } else if (soFar.isEmpty() && List.of("linear", "rotary").contains(node.key())) {
      proposals.add(caret, Kind.KEYWORD, "axis", "");
    }
    return true;
  }

  private boolean proposeFor(Node node, Property property, List<Token> soFar) {
    ValueType value = property.value();
    if (soFar.isEmpty() || ExpressionCompleter.wantsOperand(soFar.get(soFar.size() - 1))) {
      proposeOffers(node, soFar);
    }
    if (value instanceof ValueType.Amount amount) {
      return expression(node, dimensions(node, amount.kinds())).propose(soFar);
    }
    if (value instanceof ValueType.Amounts amounts) {
      if (amounts.counted()
          && ExpressionCompleter.endsWithNumber(soFar)
          && (soFar.size() == 1 || soFar.get(soFar.size() - 2).is(","))) {
        proposals.add(caret, Kind.KEYWORD, "of", "counts equal pieces", "", "of ");
      }
      return expression(node, dimensions(node, List.of(amounts.kind()))).propose(soFar);
    }
    if (value instanceof ValueType.PartChoice) {
      return new PartCompleter(caret.tree(), caret.offset(), node, proposals)
          .propose(scopes, trials);
    }
    if (value instanceof ValueType.Requirement) {
      return proposeRequirement(node, soFar);
    }
    if (soFar.isEmpty() && value instanceof ValueType.Choice choice) {
      choice
          .words()
          .forEach(
              word ->
                  proposals.add(
                      caret,
                      Kind.CHOICE,
                      word,
                      word.equals(property.fallback()) ? "the default" : ""));
    } else if (soFar.isEmpty() && value instanceof ValueType.Named named) {
      scopes
          .visible(caret.tree(), named.kind())
          .filter(declared -> declared.node() != node.declaration())
          .forEach(
              declared ->
                  proposals.add(caret, Kind.NAME, declared.name().text(), named.kind().noun()));
    }
    return soFar.isEmpty() && !property.isFlag();
  }

  /** The ratios and the sizes of piece that the part comes in. */
  private void proposeOffers(Node node, List<Token> soFar) {
    Node owner = node.parent().orElseThrow();
    String last = soFar.isEmpty() ? "," : soFar.get(soFar.size() - 1).text();
    if ("ratio".equals(node.key()) && soFar.isEmpty()) {
      for (Part variant : Design.variants(owner, trials.catalog())) {
        variant
            .rating(Rating.RATIO)
            .ifPresent(
                ratio ->
                    proposals.add(
                        caret, Kind.CHOICE, Numbers.plain(ratio), Descriptions.headline(variant)));
      }
    } else if ("pieces".equals(node.key()) && List.of(",", "of").contains(last)) {
      trials.without(caret.tree(), node).stream()
          .flatMap(design -> new LayoutEdits(design).offeredSizes().stream())
          .forEach(size -> proposals.add(caret, Kind.CHOICE, Amounts.literal(size), "on offer"));
    }
  }

  private boolean proposeRequirement(Node node, List<Token> soFar) {
    SpecKind kind = Design.specKind(node.declaration()).orElseThrow();
    if (soFar.size() > 1) {
      List<Dimension> wanted =
          ResultKind.byId(soFar.get(0).text()).map(result -> result.unit(kind).dimension()).stream()
              .toList();
      return expression(node, wanted).propose(soFar.subList(2, soFar.size()));
    }
    if (soFar.size() == 1) {
      Arrays.stream(Bound.values())
          .forEach(
              bound ->
                  proposals.add(caret, Kind.KEYWORD, bound.symbol(), "", "", bound.symbol() + " "));
      return true;
    }
    List<Result> known =
        trials
            .without(caret.tree(), node)
            .map(design -> design.sizing().results())
            .orElse(List.of());
    for (Result result : known) {
      proposals.add(
          caret,
          Kind.RESULT,
          result.kind().id(),
          result.text(),
          Descriptions.of(result),
          result.kind().id());
    }
    for (ResultKind result : ResultKind.values()) {
      if (known.isEmpty() && result.geometric() == (kind == SpecKind.MESH)) {
        proposals.add(caret, Kind.RESULT, result.id(), result.unit(kind).symbol());
      }
    }
    return true;
  }

  private ExpressionCompleter expression(Node node, List<Dimension> wanted) {
    return new ExpressionCompleter(
        caret, node, wanted, proposals, new ExpressionCompleter.Lets(scopes, trials));
  }

  /** A duty's steps take lengths or angles; inside a rotary axis the angles come first. */
  private static List<Dimension> dimensions(Node node, List<QuantityKind> kinds) {
    Travel travel = "rotary".equals(node.declaration().key()) ? Travel.ROTARY : Travel.LINEAR;
    return kinds.stream()
        .sorted(Comparator.comparing(kind -> !travel.allows(kind)))
        .map(QuantityKind::dimension)
        .toList();
  }

  private void proposeProperties(Node block) {
    Set<String> given = new HashSet<>();
    block.children().stream()
        .filter(child -> child.head().offset() != caret.word().offset())
        .forEach(child -> given.add(child.key()));
    for (Property property : block.blockType().map(BlockType::properties).orElse(List.of())) {
      if (property.repeats() || !given.contains(property.key())) {
        String text = property.key() + (caret.isFollowed() ? "" : opening(property));
        proposals.add(
            caret,
            Kind.PROPERTY,
            property.key(),
            Descriptions.takes(property),
            Descriptions.of(property),
            text);
      }
    }
  }

  private static String opening(Property property) {
    if (property.value() instanceof ValueType.None) {
      return property.isFlag() ? "" : " { " + Proposals.CARET + " }";
    }
    return property.value() instanceof ValueType.Quoted ? " \"" + Proposals.CARET + "\"" : " ";
  }

  private void proposeDeclarations() {
    String lineEnd = caret.tree().source().lineEnd();
    for (Declarations form : Declarations.values()) {
      proposals.add(
          caret,
          Kind.KEYWORD,
          form.words(),
          "",
          form.meaning(),
          caret.isFollowed() ? form.words() : form.template(lineEnd));
    }
  }
}
