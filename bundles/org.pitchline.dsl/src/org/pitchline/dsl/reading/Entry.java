package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Phrases;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Name;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.axis.Text;
import org.pitchline.dsl.axis.Value;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.scope.Namespace;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.ValueType;

/**
 * A statement that its block takes. Each way to read its value gives nothing where the value is
 * wrong, once the reason has been reported.
 */
record Entry(Statement syntax, Property property, Declared<?> owner) {
  String key() {
    return property.key();
  }

  Problems problems() {
    return owner.problems();
  }

  boolean hasValue() {
    return !syntax.getValues().isEmpty();
  }

  boolean hasBlock() {
    return syntax.getBlock() != null;
  }

  /** Returns the statements in its block; none if it has no block. */
  Entries block() {
    return new Entries(
        syntax.getBlock(), property.block().orElseThrow(), owner, () -> Regions.head(syntax));
  }

  /** Returns the kinds of quantity that it takes. */
  List<QuantityKind> kinds() {
    return ((ValueType.Amount) property.value()).kinds();
  }

  OptionalDouble amount() {
    Optional<Quantity> quantity = quantity(kinds());
    return quantity.isPresent()
        ? OptionalDouble.of(quantity.get().value())
        : OptionalDouble.empty();
  }

  Optional<Quantity> quantity(List<QuantityKind> kinds) {
    Optional<Expression> expression = value(Expression.class);
    if (expression.isEmpty()) {
      String nouns = Phrases.either(kinds.stream().map(QuantityKind::noun).toList());
      reportWrongValue(hasValue() ? nouns : "a value: " + nouns);
      return Optional.empty();
    }
    ValueType.Amount type = (ValueType.Amount) property.value();
    return new Expectation(key(), kinds, type.range()).read(expression.get(), owner);
  }

  Optional<String> word() {
    List<String> words = ((ValueType.Choice) property.value()).words();
    Optional<String> word = value(Name.class).map(Name::getName);
    if (word.filter(words::contains).isPresent()) {
      return word;
    }
    String typed = word.or(() -> value(Text.class).map(Text::getText)).orElse("");
    List<String> meant = typed.isEmpty() ? List.of() : problems().nearest(typed, words);
    String message = quote(key()) + " takes " + Phrases.either(words) + ".";
    problems().reportUnknown(Regions.values(syntax), Code.WRONG_VALUE, message, meant, "");
    return Optional.empty();
  }

  <E extends Enum<E>> Optional<E> choice(Class<E> type) {
    return word().map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
  }

  Optional<String> text() {
    Optional<String> text =
        value(Text.class).map(Text::getText).filter(content -> !content.isBlank());
    if (text.isEmpty()) {
      reportWrongValue("a text in double quotes");
    }
    return text;
  }

  <T> Optional<T> named(Namespace<T> names) {
    Optional<Name> name = value(Name.class);
    if (name.isEmpty()) {
      reportWrongValue("the name of one " + names.kind().noun());
    }
    return name.flatMap(use -> names.resolve(use.getName(), use, problems()));
  }

  /** Returns its value if it has exactly one, of the given form. This reports nothing. */
  <V extends Value> Optional<V> value(Class<V> form) {
    List<Value> values = syntax.getValues();
    return values.size() == 1 && form.isInstance(values.get(0))
        ? Optional.of(form.cast(values.get(0)))
        : Optional.empty();
  }

  void reportWrongValue(String wanted) {
    String message = quote(key()) + (hasValue() ? " takes " : " needs ") + wanted;
    if (syntax.getValues().size() > 1) {
      message += property.repeats() ? ". Write it again for each further one" : ", and only one";
    }
    problems().report(Regions.values(syntax), Code.WRONG_VALUE, message + ".");
  }

  void report(Code code, String message) {
    problems().report(Regions.head(syntax), code, message);
  }
}
