package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.ValueType;

/**
 * A statement with the property that it states. Each way to read its value gives nothing where the
 * value is wrong, once the reason has been reported.
 */
record Entry(Clause clause, Property property, ReadDeclaration owner) {
  String key() {
    return property.key();
  }

  EObject syntax() {
    return clause.element();
  }

  /** Returns the statements in its block; none if it has no block. */
  Entries block() {
    return new Entries(clause, property.block().orElseThrow(), owner);
  }

  /** Returns the kinds of quantity that it takes. */
  List<QuantityKind> kinds() {
    return ((ValueType.Amount) property.value()).kinds();
  }

  OptionalDouble amount() {
    return quantity().stream().mapToDouble(Quantity::value).findFirst();
  }

  Optional<Quantity> quantity(List<QuantityKind> kinds) {
    Range range = ((ValueType.Amount) property.value()).range();
    return isWhole()
        ? read(expressions().get(0), new Expectation(key(), kinds, range))
        : Optional.empty();
  }

  Optional<Quantity> quantity() {
    return quantity(kinds());
  }

  Optional<Quantity> read(Expression expression, Expectation expected) {
    return owner.evaluate(expression, Optional.of(expected));
  }

  /** Returns its value, or the items of its list; none if it has a syntax error. */
  List<Expression> expressions() {
    return isWhole() ? EcoreUtil2.typeSelect(syntax().eContents(), Expression.class) : List.of();
  }

  Optional<String> word() {
    if (!isWhole()) {
      return Optional.empty();
    }
    List<String> words = ((ValueType.Choice) property.value()).words();
    String typed = clause.words().get(0).text();
    if (!words.contains(typed)) {
      reportUnknown(wrongValue(), typed, words, "");
    }
    return Optional.of(typed).filter(words::contains);
  }

  <E extends Enum<E>> Optional<E> choice(Class<E> type) {
    return word().map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
  }

  Optional<String> text() {
    Optional<String> text =
        isWhole() ? Optional.of(clause.words().get(0).unquoted()) : Optional.empty();
    text.filter(String::isBlank).ifPresent(blank -> report(wrongValue()));
    return text.filter(given -> !given.isBlank());
  }

  /** Returns what the declaration that it refers to has been read as. */
  <T> Optional<T> named(Class<T> meaning) {
    return isWhole()
        ? owner.resolve(syntax(), (Named) syntax().eCrossReferences().get(0), meaning)
        : Optional.empty();
  }

  /** Returns whether the parser has read its value without an error. */
  boolean isWhole() {
    return !clause.tree().isExplained(clause);
  }

  void report(Code code, String message) {
    report(code.at(clause.heading(), message));
  }

  void report(Rejection fault) {
    owner.report(fault);
  }

  /** Reports a word that is not known, with the nearest known ones or else a hint. */
  void reportUnknown(Rejection fault, String typed, Collection<String> known, String hint) {
    report(fault.suggesting(FileScopes.of(syntax()).spelling().nearest(typed, known), hint));
  }

  private Rejection wrongValue() {
    return Code.WRONG_VALUE.at(clause.value(), quote(key()) + " takes " + property.takes() + ".");
  }
}
