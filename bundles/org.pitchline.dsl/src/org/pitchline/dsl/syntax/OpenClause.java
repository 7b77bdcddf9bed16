package org.pitchline.dsl.syntax;

import java.util.Optional;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;

/** A declaration or a statement that the parser is in, as far as the recovery must know it. */
final class OpenClause {
  final Lexeme first;

  /** What the statement takes; empty for a declaration. */
  final Optional<Property> property;

  /** What its own block takes, if it may have one. */
  final Optional<BlockType> block;

  private final ValueType value;
  Lexeme valueStart;
  boolean valueEnded;
  boolean hasBlock;
  Rejection error;

  OpenClause(Lexeme first, Optional<Property> property, Optional<BlockType> block) {
    this.first = first;
    this.property = property;
    this.block = block;
    this.value = property.map(Property::value).orElse(null);
    this.valueStart = first.next();
  }

  boolean takes(Class<? extends ValueType> form) {
    return form.isInstance(value);
  }

  boolean takes(Plain form) {
    return value == form;
  }

  boolean takes(QuantityKind kind) {
    return value instanceof ValueType.Amount amount && amount.kinds().contains(kind);
  }

  boolean hasExpression() {
    boolean amounts = takes(ValueType.Amount.class) || takes(ValueType.Amounts.class);
    return property.isEmpty() || amounts || takes(Plain.COLUMN) || takes(Plain.REQUIREMENT);
  }
}
