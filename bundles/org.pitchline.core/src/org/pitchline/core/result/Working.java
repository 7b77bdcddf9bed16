package org.pitchline.core.result;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a result came about, so that it can be shown without calculating again.
 *
 * @param formula the right-hand side, in the symbols of the terms
 */
public record Working(String formula, List<Term> terms, Source source) {
  private static final Pattern SYMBOL = Pattern.compile("[\\p{L}][\\p{L}\\d_]*");
  private static final int DIGITS = 6;

  /** Returns a working from its terms. */
  public static Working of(Source source, String formula, Term... terms) {
    return new Working(formula, List.of(terms), source);
  }

  /** Returns the formula with the numbers put in. */
  public String substituted() {
    return SYMBOL
        .matcher(formula)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    number(
                        match.group(),
                        formula.startsWith("²", match.end())
                            || formula.startsWith("^", match.end()))));
  }

  private String number(String symbol, boolean raised) {
    for (Term term : terms) {
      if (term.symbol().equals(symbol)) {
        String text = term.value().text(DIGITS);
        return raised || term.value().si() < 0 ? "(" + text + ")" : text;
      }
    }
    return symbol;
  }
}
