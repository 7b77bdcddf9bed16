package org.pitchline.dsl.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.quantity.UnitSpellings;

/** The unit symbols of the language. */
public final class Units {
  /** The symbol of standard gravity. */
  public static final String GRAVITY = "g";

  private Units() {}

  /** Returns whether a word is a unit. */
  public static boolean isSymbol(String word) {
    return find(word).isPresent();
  }

  /** Returns the unit with a symbol, in which the Greek mu stands for the micro sign. */
  public static Optional<Unit> find(String symbol) {
    return Unit.bySymbol(symbol.replace('\u03bc', '\u00b5'));
  }

  /** Returns every symbol. */
  public static List<String> symbols() {
    List<String> symbols = new ArrayList<>();
    for (Unit unit : Unit.values()) {
      symbols.addAll(unit.symbols());
    }
    return symbols;
  }

  /** Returns the unit that a word such as {@code sec} or {@code KG} stands for elsewhere. */
  public static Optional<String> otherSpelling(String word) {
    return UnitSpellings.symbolFor(word);
  }
}
