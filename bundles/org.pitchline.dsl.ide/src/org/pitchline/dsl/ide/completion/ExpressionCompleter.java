package org.pitchline.dsl.ide.completion;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.dsl.ide.text.QuantityText;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.reading.ReadDeclaration;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Units;

/**
 * Proposes the names that can start an operand, and the units that can follow a number.
 *
 * @param wanted the dimensions that the value may have; none if any will do
 */
record ExpressionCompleter(
    Caret caret, Clause statement, List<Dimension> wanted, Proposals proposals) {
  private static final Pattern UNIT_SO_FAR =
      Pattern.compile("[ \\t]*+((?:[\\p{L}%°][\\p{L}\\d*/^]*+)?)");

  static boolean wantsOperand(List<Word> soFar) {
    return soFar.isEmpty() || soFar.get(soFar.size() - 1).text().matches("[-+*/^(,=]|[<>]=|of");
  }

  static boolean isNumber(Word word) {
    return word.text().matches("\\.?\\d.*");
  }

  /** Proposes what follows the words so far, and tells whether the value is still unfinished. */
  boolean propose(List<Word> soFar) {
    Optional<Caret> unit = unitCaret();
    if (unit.isPresent()) {
      proposeUnits(unit.get());
    } else if (wantsOperand(soFar)) {
      proposeNames(soFar.isEmpty());
    }
    return wantsOperand(soFar) || unit.isPresent() && !wanted.contains(Dimension.NONE);
  }

  /** The caret with the whole of a compound unit as its word, if it stands just after a number. */
  private Optional<Caret> unitCaret() {
    List<Word> words = statement.words();
    for (int at = words.size() - 1; at >= 0; at--) {
      int end = words.get(at).end();
      boolean exponent = at > 0 && words.get(at - 1).is("^");
      if (end <= caret.offset() && isNumber(words.get(at)) && !exponent) {
        Matcher unit = UNIT_SO_FAR.matcher(caret.from(end).prefix());
        return unit.matches() ? Optional.of(caret.from(end + unit.start(1))) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private void proposeUnits(Caret unit) {
    boolean touchesNumber = unit.before().filter(word -> word.end() == unit.offset()).isPresent();
    String space = touchesNumber && unit.word().length() == 0 ? " " : "";
    List<Dimension> all =
        EnumSet.complementOf(EnumSet.of(QuantityKind.NUMBER)).stream()
            .map(QuantityKind::dimension)
            .toList();
    proposals.moveTo(unit);
    for (Dimension dimension : wanted.isEmpty() ? all : wanted) {
      String noun = QuantityKind.of(dimension).map(QuantityKind::noun).orElse("");
      for (String symbol : QuantityText.units(dimension)) {
        proposals.add(CompletionItemKind.Unit, symbol, noun, "", space + symbol);
      }
    }
  }

  /** At the start of a value, the lets that fit the property come first. */
  private void proposeNames(boolean first) {
    List<ReadDeclaration> lets =
        caret.visible(NameKind.LET).stream()
            .filter(let -> let != statement.element() && proposals.matches(let.getName()))
            .map(Interpreter::read)
            .sorted(Comparator.comparing(let -> first && !fits(let)))
            .toList();
    for (ReadDeclaration let : lets) {
      String value = let.value().map(QuantityText::text).orElse("");
      proposals.add(CompletionItemKind.Variable, let.name(), value);
    }
    proposals.keyword("pi", Numbers.format(Math.PI, 6), "pi");
    proposals.keyword("sqrt", "square root", "sqrt(" + Proposals.CARET + ")");
    if (!first) {
      proposals.add(CompletionItemKind.Unit, Units.GRAVITY, "standard gravity");
    }
  }

  private boolean fits(ReadDeclaration let) {
    return let.value().filter(value -> wanted.contains(value.dimension())).isPresent();
  }
}
