package org.pitchline.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.junit.jupiter.api.Test;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.services.AxisGrammarAccess;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Holds the grammar, the vocabulary and the core's units together. */
class GrammarTest {
  private static final AxisGrammarAccess GRAMMAR =
      Specs.analyze("").tree().resource().getResourceServiceProvider().get(AxisGrammarAccess.class);

  private static Set<String> keywords(EObject part) {
    Set<String> all = new TreeSet<>();
    EcoreUtil2.getAllContentsOfType(part, Keyword.class).forEach(word -> all.add(word.getValue()));
    return all;
  }

  /** The keywords with which an element of the grammar can start. */
  private static Stream<Keyword> starts(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return Stream.of(keyword);
    } else if (element instanceof EnumLiteralDeclaration key) {
      return Stream.of(key.getLiteral());
    } else if (element instanceof Assignment assigned) {
      return starts(assigned.getTerminal());
    } else if (element instanceof RuleCall call) {
      return starts(call.getRule().getAlternatives());
    } else if (element instanceof Alternatives choice) {
      return choice.getElements().stream().flatMap(GrammarTest::starts);
    }
    return starts(
        ((org.eclipse.xtext.Group) element)
            .getElements().stream()
                .filter(one -> !(one instanceof org.eclipse.xtext.Action))
                .findFirst()
                .orElseThrow());
  }

  /**
   * Compares the keys that the grammar allows after a brace with the vocabulary's, and goes on
   * inside.
   */
  private static void compare(String opening, Set<BlockType> seen) {
    SpecTree tree = AxisLanguage.parse(new SourceText(Path.of("a.axis"), opening));
    Word brace = tree.words().get(tree.words().size() - 1);
    BlockType type = brace.clause().orElseThrow().blockType().orElseThrow();
    assertEquals(Word.Role.SIGN, brace.role(), "The grammar has no block after " + opening);
    List<AbstractElement> group =
        ((org.eclipse.xtext.Group) brace.leaf().getGrammarElement().eContainer()).getElements();
    assertEquals(
        type.keys().stream().sorted().toList(),
        starts(group.get(group.indexOf(brace.leaf().getGrammarElement()) + 1))
            .map(Keyword::getValue)
            .sorted()
            .toList(),
        "The vocabulary (expected) and the grammar differ after " + opening);
    seen.add(type);
    for (Property property : type.properties()) {
      String statement = opening + " " + property.key() + " " + sample(property);
      if (property.value() != Plain.NOTHING || property.isFlag()) {
        String closed =
            statement + " }".repeat((int) statement.chars().filter(c -> c == '{').count());
        assertEquals(
            List.of(),
            AxisLanguage.parse(new SourceText(Path.of("a.axis"), closed)).errors(),
            closed);
      }
      if (property.block().isPresent()) {
        boolean either =
            property.value() instanceof ValueType.Named
                || property.block().get() == BlockType.MOUNTING;
        compare((either ? opening + " " + property.key() : statement) + " {", seen);
      }
    }
  }

  private static String sample(Property property) {
    ValueType value = property.value();
    if (value == Plain.NOTHING) {
      return "";
    } else if (value == Plain.TEXT) {
      return "\"a\"";
    } else if (value == Plain.REQUIREMENT) {
      return "life >= 1";
    }
    boolean word =
        value instanceof ValueType.Named
            || value instanceof ValueType.Choice
            || value == Plain.PART;
    return word ? "a" : "1";
  }

  @Test
  void eachBlockTakesTheSameStatementsInBoth() {
    Set<BlockType> seen = new TreeSet<>();
    List.of("linear axis", "rotary axis", "indexer", "mesh", "duty")
        .forEach(head -> compare(head + " x {", seen));
    Vocabulary.PART_KEYS.forEach(kind -> compare("part " + kind + " x {", seen));
    assertEquals(Set.of(BlockType.values()), seen);
  }

  @Test
  void eachDeclarationHasItsForm() {
    assertEquals(
        Set.copyOf(Vocabulary.DECLARATIONS),
        starts(GRAMMAR.getDeclarationRule().getAlternatives())
            .map(Keyword::getValue)
            .collect(Collectors.toSet()));
  }

  @Test
  void theUnitsAreThoseOfTheCore() {
    assertEquals(
        new TreeSet<>(Units.symbols().stream().map(PlainText::of).toList()),
        keywords(GRAMMAR.getSymbolRule()));
  }

  @Test
  void noKeywordTakesANameAway() {
    Set<String> words = new TreeSet<>();
    GRAMMAR.getGrammar().getRules().stream()
        .filter(rule -> !(rule instanceof TerminalRule))
        .forEach(rule -> words.addAll(keywords(rule)));
    words.removeIf(word -> !PlainText.isName(word));
    words.removeAll(keywords(GRAMMAR.getWordRule()));
    words.removeAll(keywords(GRAMMAR.getSymbolRule()));
    assertEquals(
        Set.of("auto", "sqrt"), words, "Each other keyword must be listed in the rule Word");
  }
}
