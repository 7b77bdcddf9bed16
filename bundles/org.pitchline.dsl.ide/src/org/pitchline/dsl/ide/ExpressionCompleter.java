package org.pitchline.dsl.ide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.ide.Completion.Kind;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Scopes;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Characters;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Units;

/** Proposes the names that can start an operand, and the units that can follow a number. */
final class ExpressionCompleter {
  /** Where the lets and their values come from. */
  record Lets(Scopes scopes, Trials trials) {}

  private static final Pattern UNIT_SO_FAR =
      Pattern.compile("[ \\t]*+((?:[\\p{L}%°][\\p{L}\\d*/^]*+)?)");
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "^", "(", ",", "=", ">=", "<=", "of");

  private final Caret caret;
  private final Node statement;
  private final List<Dimension> wanted;
  private final Proposals proposals;
  private final Lets lets;

  /** With no dimension wanted, any will do. */
  ExpressionCompleter(
      Caret caret, Node statement, List<Dimension> wanted, Proposals proposals, Lets lets) {
    this.caret = caret;
    this.statement = statement;
    this.wanted = wanted;
    this.proposals = proposals;
    this.lets = lets;
  }

  static boolean wantsOperand(Token last) {
    return OPERATORS.contains(last.text());
  }

  static boolean endsWithNumber(List<Token> tokens) {
    return !tokens.isEmpty() && isNumber(tokens.get(tokens.size() - 1));
  }

  /** Proposes what follows the tokens so far, and tells whether the value is still unfinished. */
  boolean propose(List<Token> soFar) {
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
    List<Token> words = statement.words();
    for (int at = words.size() - 1; at >= 0; at--) {
      Token token = words.get(at);
      if (token.end() <= caret.offset()
          && isNumber(token)
          && (at == 0 || !words.get(at - 1).is("^"))) {
        String after =
            Characters.plain(
                caret.tree().source().text(Region.between(token.end(), caret.offset())));
        Matcher unit = UNIT_SO_FAR.matcher(after);
        return unit.matches()
            ? Optional.of(caret.from(token.end() + unit.start(1)))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private void proposeUnits(Caret unit) {
    boolean joined =
        unit.word().length() == 0
            && unit.before().filter(number -> number.token().end() == unit.offset()).isPresent();
    List<Dimension> dimensions =
        wanted.isEmpty()
            ? Arrays.stream(QuantityKind.values()).skip(1).map(QuantityKind::dimension).toList()
            : wanted;
    for (Dimension dimension : dimensions) {
      for (String symbol : Amounts.units(dimension)) {
        proposals.add(
            unit, Kind.UNIT, symbol, Amounts.noun(dimension), "", joined ? " " + symbol : symbol);
      }
    }
  }

  /** At the start of a value, the lets that fit the property come first. */
  private void proposeNames(boolean first) {
    List<Scopes.Declared> visible =
        lets.scopes()
            .visible(caret.tree(), NameKind.LET)
            .filter(
                declared ->
                    declared.node() != statement
                        && Proposals.matches(caret, declared.name().text()))
            .toList();
    if (!visible.isEmpty()) {
      Map<String, Quantity> values =
          Snapshot.letValues(lets.trials().analyze(caret.tree(), List.of()));
      Predicate<String> fits =
          name -> values.containsKey(name) && wanted.contains(values.get(name).dimension());
      visible.stream()
          .map(declared -> declared.name().text())
          .sorted(Comparator.comparing((String name) -> first && !fits.test(name)))
          .forEach(
              name ->
                  proposals.add(
                      caret,
                      Kind.NAME,
                      name,
                      values.containsKey(name) ? Amounts.text(values.get(name)) : ""));
    }
    proposals.add(caret, Kind.KEYWORD, "pi", Numbers.format(Math.PI, 6));
    proposals.add(caret, Kind.KEYWORD, "sqrt", "square root", "", "sqrt(" + Proposals.CARET + ")");
    if (!first) {
      proposals.add(caret, Kind.UNIT, Units.GRAVITY, "standard gravity");
    }
  }

  private static boolean isNumber(Token token) {
    return token.text().matches("\\.?\\d.*");
  }
}
