package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.Units;

/** Says why a token does not fit where it stands. */
final class TokenErrors {
  private TokenErrors() {}

  static Rejection at(Region region, String message) {
    return new Rejection(region, Code.SYNTAX, message);
  }

  /** Explains a token by its own fault if it has one, and else by what was expected. */
  static Rejection unexpected(Lexeme token, String expectation) {
    if (token.isUnreadable()) {
      return unreadable(token);
    }
    int point = token.isCatalogueName() ? token.plain().indexOf('.') : -1;
    return point < 0
        ? at(token.region(), token.quoted() + " does not belong here. " + expectation)
        : at(new Region(token.offset() + point, 1), "'.' does not belong here. " + expectation);
  }

  static Rejection needless(Lexeme token, String message) {
    return replace(token.region(), "", "Remove " + token.quoted(), message);
  }

  static Rejection replace(Region region, String replacement, String title, String message) {
    Fix fix = Fix.of(Fix.Kind.PUNCTUATION, title, region, replacement);
    return new Rejection(region, Code.SYNTAX, message, List.of(fix));
  }

  static Rejection tooDeep(Lexeme token) {
    return new Rejection(
        token.region(),
        Code.NESTING_TOO_DEEP,
        "This is nested more than " + Limits.DEPTH + " levels deep, which is the limit.");
  }

  /** Refuses a number that is malformed, or that is followed by a unit of a data sheet's. */
  static Optional<Rejection> inNumber(Lexeme number) {
    String typed = number.plain();
    Lexeme next = number.next();
    if (typed.indexOf(',') >= 0) {
      return Optional.of(comma(number));
    }
    if (number.getType() == InternalAxisParser.RULE_SEXAGESIMAL) {
      return Optional.of(at(number.region(), "The minutes and seconds of an angle stay below 60."))
          .filter(refusal -> Double.isNaN(DataSheetUnits.degrees(typed)));
    }
    if (typed.indexOf('.') != typed.lastIndexOf('.')) {
      return Optional.of(
          at(number.region(), number.quoted() + " has more than one decimal point."));
    }
    if (next.startsLine()) {
      return Optional.empty();
    }
    String message =
        next.next().is("/") && next.ahead(2).isNumber()
            ? "A whole number and a fraction are added, as in (1 + 1/4) in."
            : "Two numbers follow each other. Group digits with '_', as in 20_000, not with a space.";
    return dataSheetUnit(next)
        .or(
            () ->
                next.isNumber()
                    ? Optional.of(at(number.through(next), message))
                    : Optional.empty());
  }

  /** Such a unit would otherwise read as a faulty sum or quotient. */
  private static Optional<Rejection> dataSheetUnit(Lexeme first) {
    boolean three = first.next().isJoined() && first.ahead(2).isJoined() && first.ahead(2).isWord();
    Lexeme last = three && !first.plain().contains(".") ? first.ahead(2) : first;
    String typed =
        last == first ? first.plain() : first.plain() + first.next().plain() + last.plain();
    Region region = first.through(last);
    return Units.fromDataSheet(typed)
        .map(
            meant ->
                new Rejection(
                    region,
                    Code.UNKNOWN_UNIT,
                    quote(typed) + " is not a unit here. Write " + quote(meant) + ".",
                    Fix.spellings(region, List.of(meant))));
  }

  /** Refuses a word, and offers those that it may have been meant to be, or else a hint. */
  static Rejection unknown(Lexeme word, Code code, String fault, List<String> meant, String hint) {
    return Rejection.unknown(word.region(), code, word.quoted() + fault, meant, hint);
  }

  /** Explains a number with a comma. One that may mark decimals or thousands gets no fix. */
  private static Rejection comma(Lexeme number) {
    String typed = number.plain();
    String point = typed.replace(".", "").replace(',', '.');
    String grouped = typed.replace(",", "");
    boolean thousands = typed.matches("[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d+)?");
    boolean decimal =
        typed.indexOf(',') == typed.lastIndexOf(',')
            && !typed.matches(".*,.*\\..*")
            && !(thousands && typed.endsWith(",000"));
    String advice;
    if (thousands && typed.indexOf(',') == typed.lastIndexOf(',')) {
      advice =
          " holds a comma. Write "
              + quote(grouped)
              + " if it marks thousands, and use a point if it marks decimals.";
    } else if (decimal) {
      advice = " has a decimal comma. Write " + quote(point) + ".";
    } else {
      advice = " holds a comma. Use a point for decimals and nothing, or '_', between thousands.";
    }
    String meant = decimal ? point : grouped;
    List<Fix> fixes =
        decimal == thousands
            ? List.of()
            : List.of(Fix.of(Fix.Kind.DECIMAL_COMMA, "Change to " + meant, number.region(), meant));
    return new Rejection(number.region(), Code.DECIMAL_COMMA, quote(typed) + advice, fixes);
  }

  private static Rejection unreadable(Lexeme token) {
    int first = token.plain().codePointAt(0);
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
