package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.Units;

/** Says why a token does not fit where it stands. */
final class TokenErrors {
  private TokenErrors() {}

  /** Explains a token by its own fault if it has one, and else by what was expected. */
  static Rejection unexpected(Lexeme token, String expectation) {
    if (token.isUnreadable()) {
      return unreadable(token);
    }
    int point = token.isCatalogueName() ? token.plain().indexOf('.') : -1;
    String message = "%s does not belong here. " + expectation;
    return point < 0
        ? token.error(message)
        : Code.SYNTAX.at(new Region(token.offset() + point, 1), message.formatted("'.'"));
  }

  static Rejection needless(Lexeme token, String message) {
    return token.error(message).replacing("", "Remove " + token.quoted());
  }

  static Rejection tooDeep(Lexeme token) {
    String message = "This is nested more than " + Limits.DEPTH + " levels deep";
    return Code.NESTING_TOO_DEEP.at(token.region(), message + ", which is the limit.");
  }

  /** Refuses a number that is malformed, or that is followed by a unit of a data sheet's. */
  static Optional<Rejection> inNumber(Lexeme number) {
    String typed = number.plain();
    Lexeme next = number.next();
    if (typed.contains(",")) {
      return Optional.of(comma(number));
    } else if (typed.contains("°")) {
      return Optional.of(number.error("The minutes and seconds of an angle stay below 60."))
          .filter(refusal -> Double.isNaN(DataSheetUnits.degrees(typed)));
    } else if (typed.indexOf('.') != typed.lastIndexOf('.')) {
      return Optional.of(number.error("%s has more than one decimal point."));
    } else if (next.startsLine()) {
      return Optional.empty();
    }
    Optional<Rejection> unit = dataSheetUnit(next);
    String message =
        next.next().is("/") && next.ahead(2).isNumber()
            ? "A whole number and a fraction are added, as in (1 + 1/4) in."
            : "Two numbers follow each other. Group digits with '_', as in 20_000, not with a space.";
    return unit.isEmpty() && next.isNumber()
        ? Optional.of(Code.SYNTAX.at(number.through(next), message))
        : unit;
  }

  /** Such a unit would otherwise read as a faulty sum or quotient. */
  private static Optional<Rejection> dataSheetUnit(Lexeme first) {
    boolean three = first.next().isJoined() && first.ahead(2).isJoined() && first.ahead(2).isWord();
    Lexeme last = three && !first.plain().contains(".") ? first.ahead(2) : first;
    String typed =
        last == first ? first.plain() : first.plain() + first.next().plain() + last.plain();
    Optional<String> meant = Units.fromDataSheet(typed);
    if (meant.isEmpty()) {
      return Optional.empty();
    }
    String message = quote(typed) + " is not a unit here. Write " + quote(meant.get()) + ".";
    List<Fix> fixes = Fix.spellings(first.through(last), List.of(meant.get()));
    return Optional.of(Code.UNKNOWN_UNIT.at(first.through(last), message).with(fixes));
  }

  /** Explains a number with a comma. One that may mark decimals or thousands gets no fix. */
  private static Rejection comma(Lexeme number) {
    String typed = number.plain();
    String point = typed.replace(".", "").replace(',', '.');
    String grouped = typed.replace(",", "");
    boolean single = typed.indexOf(',') == typed.lastIndexOf(',');
    boolean thousands = typed.matches("[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d+)?");
    boolean decimal =
        single && !typed.matches(".*,.*\\..*") && !(thousands && typed.endsWith(",000"));
    String advice =
        "holds a comma. Use a point for decimals and nothing, or '_', between thousands.";
    if (thousands && single) {
      advice = "holds a comma. Write " + quote(grouped) + " if it marks thousands,";
      advice += " and use a point if it marks decimals.";
    } else if (decimal) {
      advice = "has a decimal comma. Write " + quote(point) + ".";
    }
    String meant = decimal ? point : grouped;
    Fix fix = Fix.of(Fix.Kind.DECIMAL_COMMA, "Change to " + meant, number.region(), meant);
    return Code.DECIMAL_COMMA
        .at(number.region(), quote(typed) + " " + advice)
        .with(decimal == thousands ? List.of() : List.of(fix));
  }

  private static Rejection unreadable(Lexeme token) {
    int first = token.plain().codePointAt(0);
    return switch (first) {
      case '"' -> token.error("This text has no closing quote on its line.");
      case '/' ->
          Code.SYNTAX.at(new Region(token.offset(), 2), "This comment is never closed with '*/'.");
      case '#' ->
          Code.SYNTAX
              .at(new Region(token.offset(), 1), "A comment starts with '//'.")
              .replacing("//", "Change to //");
      case '\'', '‘', '’' -> token.error("A text stands in double quotes.");
      case '[', ']', '【', '】' ->
          token.error("A block stands in { }, and a sum in ( ). Square brackets have no use.");
      default -> token.error("The character " + name(first) + " has no meaning here.");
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
