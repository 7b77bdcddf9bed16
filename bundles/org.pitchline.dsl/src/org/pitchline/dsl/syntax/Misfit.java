package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Locale;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Token.Kind;

/** Says why a token does not fit where it stands. */
final class Misfit {
  private Misfit() {}

  static Rejection at(Region region, String message) {
    return new Rejection(region, Code.SYNTAX, message);
  }

  /** Explains a token by its own fault if it has one, and else by what was expected. */
  static Rejection unexpected(Token token, String expectation) {
    if (token.kind() == Kind.SKIPPED) {
      return unreadable(token);
    }
    return at(token.region(), quote(token.text()) + " does not belong here. " + expectation);
  }

  static Rejection needless(Token token, String message) {
    return replace(token.region(), "", "Remove " + quote(token.text()), message);
  }

  static Rejection replace(Region region, String replacement, String title, String message) {
    Fix fix = Fix.of(Fix.Kind.PUNCTUATION, title, region, replacement);
    return new Rejection(region, Code.SYNTAX, message, List.of(fix));
  }

  static Rejection tooDeep(Token token) {
    return new Rejection(
        token.region(),
        Code.NESTING_TOO_DEEP,
        "This is nested more than " + Limits.DEPTH + " levels deep, which is the limit.");
  }

  /** Explains a number with a comma, which may mark decimals or thousands. */
  static Rejection comma(Token number) {
    String typed = number.text();
    String point = typed.replace(".", "").replace(',', '.');
    String grouped = typed.replace(",", "");
    boolean thousands = typed.matches("[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d+)?");
    boolean decimal = typed.indexOf(',') == typed.lastIndexOf(',') && !typed.matches(".*,.*\\..*");
    List<String> meant =
        thousands && decimal ? List.of(point, grouped) : List.of(decimal ? point : grouped);
    String advice =
        decimal
            ? " has a decimal comma. Write "
                + quote(point)
                + (thousands ? ", or " + quote(grouped) + " if the comma marks thousands." : ".")
            : " holds a comma. Use a point for decimals and nothing, or '_', between thousands.";
    List<Fix> fixes =
        meant.stream()
            .filter(text -> decimal || thousands)
            .map(text -> Fix.of(Fix.Kind.DECIMAL_COMMA, "Change to " + text, number.region(), text))
            .toList();
    return new Rejection(number.region(), Code.DECIMAL_COMMA, quote(typed) + advice, fixes);
  }

  private static Rejection unreadable(Token token) {
    int first = token.text().codePointAt(0);
    return switch (first) {
      case '"' -> at(token.region(), "This text has no closing quote on its line.");
      case '/' -> at(new Region(token.offset(), 2), "This comment is never closed with '*/'.");
      case '#' ->
          replace(
              new Region(token.offset(), 1), "//", "Change to //", "A comment starts with '//'.");
      case '\'', '‘', '’' -> at(token.region(), "A text stands in double quotes.");
      case '[', ']', '【', '】' ->
          at(
              token.region(),
              "A block stands in { }, and a sum in ( ). Square brackets have no use.");
      default -> at(token.region(), "The character " + name(first) + " has no meaning here.");
    };
  }

  private static String name(int character) {
    String code = String.format(Locale.ROOT, "U+%04X", character);
    return switch (Character.getType(character)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> code;
      default -> quote(Character.toString(character)) + " (" + code + ")";
    };
  }
}
