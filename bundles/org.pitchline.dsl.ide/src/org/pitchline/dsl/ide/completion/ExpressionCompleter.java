package org.pitchline.dsl.ide.completion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.dsl.ide.text.QuantityText;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.reading.ReadDeclaration;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Units;

/** Proposes the names that can start an operand, and the units that can follow a number. */
final class ExpressionCompleter {

  private static final Pattern UNIT_SO_FAR =
      Pattern.compile("[ \\t]*+((?:[\\p{L}%°][\\p{L}\\d*/^]*+)?)");
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "^", "(", ",", "=", ">=", "<=", "of");

  private final Caret caret;
  private final Clause statement;
  private final List<Dimension> wanted;
  private final Proposals proposals;

  /** With no dimension wanted, any will do. */
  ExpressionCompleter(Caret caret, Clause statement, List<Dimension> wanted, Proposals proposals) {
    this.caret = caret;
    this.statement = statement;
    this.wanted = wanted;
    this.proposals = proposals;
  }

  static boolean wantsOperand(Word last) {
    return OPERATORS.contains(last.text());
  }

  static boolean endsWithNumber(List<Word> words) {
    return !words.isEmpty() && isNumber(words.get(words.size() - 1));
  }

  /** Proposes what follows the words so far, and tells whether the value is still unfinished. */
  boolean propose(List<Word> soFar) {
    Optional<Caret> unit = unitCaret();
    unit.ifPresent(this::proposeUnits);
    if (soFar.isEmpty() || wantsOperand(soFar.get(soFar.size() - 1))) {
      if (unit.isEmpty()) {
        proposeNames(soFar.isEmpty());
      }
      return true;
    }
    boolean plain = wanted.contains(Dimension.NONE);
    return unit.isPresent() && !plain;
  }

  /** The caret with the whole of a compound unit as its word, if it stands just after a number. */
  private Optional<Caret> unitCaret() {
    List<Word> words = statement.words();
    for (int at = words.size() - 1; at >= 0; at--) {
      Word word = words.get(at);
      if (word.end() <= caret.offset()
          && isNumber(word)
          && (at == 0 || !words.get(at - 1).is("^"))) {
        String after =
            PlainText.of(caret.tree().source().text(Region.between(word.end(), caret.offset())));
        Matcher unit = UNIT_SO_FAR.matcher(after);
        return unit.matches()
            ? Optional.of(caret.from(word.end() + unit.start(1)))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private void proposeUnits(Caret unit) {
    boolean joined =
        unit.word().length() == 0
            && unit.before().filter(number -> number.end() == unit.offset()).isPresent();
    List<Dimension> dimensions =
        wanted.isEmpty()
            ? Arrays.stream(QuantityKind.values())
                .filter(kind -> kind != QuantityKind.NUMBER)
                .map(QuantityKind::dimension)
                .toList()
            : wanted;
    for (Dimension dimension : dimensions) {
      for (String symbol : QuantityText.units(dimension)) {
        proposals.add(
            unit,
            CompletionItemKind.Unit,
            symbol,
            QuantityText.noun(dimension),
            "",
            joined ? " " + symbol : symbol);
      }
    }
  }

  /** At the start of a value, the lets that fit the property come first. */
  private void proposeNames(boolean first) {
    caret
        .visible(NameKind.LET)
        .filter(let -> let != statement.element() && Proposals.matches(caret, let.getName()))
        .map(Interpreter::read)
        .sorted(
            Comparator.comparing(
                (ReadDeclaration let) ->
                    first
                        && let.value()
                            .filter(value -> wanted.contains(value.dimension()))
                            .isEmpty()))
        .forEach(
            let ->
                proposals.add(
                    caret,
                    CompletionItemKind.Variable,
                    let.name(),
                    let.value().map(QuantityText::text).orElse("")));
    proposals.add(caret, CompletionItemKind.Keyword, "pi", Numbers.format(Math.PI, 6));
    proposals.add(
        caret,
        CompletionItemKind.Keyword,
        "sqrt",
        "square root",
        "",
        "sqrt(" + Proposals.CARET + ")");
    if (!first) {
      proposals.add(caret, CompletionItemKind.Unit, Units.GRAVITY, "standard gravity");
    }
  }

  private static boolean isNumber(Word word) {
    return word.text().matches("\\.?\\d.*");
  }
}
