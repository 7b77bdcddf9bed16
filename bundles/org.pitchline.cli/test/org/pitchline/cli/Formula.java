package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Working;

/** Works out a formula as a reader with a calculator would, from its terms in SI units. */
final class Formula {
  private static final Pattern TOKEN =
      Pattern.compile("\\d+( \\d{3})*(\\.\\d+)?|\\p{L}[\\p{L}\\d_]*|\\S");

  private static final Map<String, Double> CONSTANTS =
      Map.of("π", Math.PI, "deg", Math.PI / 180, "rev", 2 * Math.PI, "h", 3600.0, "km", 1000.0);

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "√", Math::sqrt,
          "∛", Math::cbrt,
          "sin", Math::sin,
          "cos", Math::cos,
          "tan", Math::tan,
          "arccos", Math::acos,
          "arctan", Math::atan,
          "inv", angle -> Math.tan(angle) - angle);

  private static final Map<String, Integer> POWERS = Map.of("²", 2, "³", 3, "⁶", 6);

  private final Map<String, Double> terms = new HashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  /** Words after a formula, led by ", with", explain it and are left out. */
  Formula(Working working) {
    working.terms().forEach(term -> terms.put(term.symbol(), si(term)));
    TOKEN
        .matcher(working.formula().replaceFirst(", with .*", ""))
        .results()
        .forEach(token -> tokens.add(token.group()));
  }

  /** Two factors of the tooth strength are plain numbers, whose unit stands in their meaning. */
  private static double si(Term term) {
    double scale =
        term.meaning().endsWith("in √MPa")
            ? 1e3
            : term.meaning().endsWith("in N/(mm·µm)") ? 1e9 : 1;
    return term.value().si() * scale;
  }

  /** Tells whether it has a name that is no term, function or unit. */
  boolean isInWords() {
    return tokens.stream()
        .filter(token -> Character.isLetter(token.charAt(0)) && !"max".equals(token))
        .anyMatch(
            name ->
                !terms.containsKey(name)
                    && !FUNCTIONS.containsKey(name)
                    && !CONSTANTS.containsKey(name));
  }

  double value() {
    double value = sum();
    assertEquals(List.of(), List.copyOf(tokens), "left unread");
    return value;
  }

  private double sum() {
    double sum = take("−") ? -product() : product();
    while (true) {
      if (take("+")) {
        sum += product();
      } else if (take("−")) {
        sum -= product();
      } else {
        return sum;
      }
    }
  }

  private double product() {
    double product = power();
    while (true) {
      if (take("·")) {
        product *= power();
      } else if (take("/")) {
        product /= power();
      } else {
        return product;
      }
    }
  }

  private double power() {
    String first = tokens.pop();
    if (FUNCTIONS.containsKey(first)) {
      double exponent = exponent();
      return Math.pow(FUNCTIONS.get(first).applyAsDouble(power()), exponent);
    }
    double value = Math.pow(operand(first), exponent());
    boolean withUnit =
        Character.isDigit(first.charAt(0))
            && !tokens.isEmpty()
            && CONSTANTS.containsKey(tokens.peek());
    return withUnit ? value * CONSTANTS.get(tokens.pop()) : value;
  }

  private double exponent() {
    if (take("^")) {
      return operand(tokens.pop());
    }
    return !tokens.isEmpty() && POWERS.containsKey(tokens.peek()) ? POWERS.get(tokens.pop()) : 1;
  }

  private double operand(String token) {
    return switch (token) {
      case "(" -> closedBy(")", sum());
      case "|" -> closedBy("|", Math.abs(sum()));
      case "max" -> largest();
      default ->
          Character.isDigit(token.charAt(0))
              ? Double.parseDouble(token.replace(" ", ""))
              : terms.getOrDefault(token, CONSTANTS.get(token));
    };
  }

  private double largest() {
    assertTrue(take("("));
    double largest = sum();
    while (take(",")) {
      largest = Math.max(largest, sum());
    }
    return closedBy(")", largest);
  }

  private double closedBy(String bracket, double value) {
    assertEquals(bracket, tokens.pop());
    return value;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }
}
