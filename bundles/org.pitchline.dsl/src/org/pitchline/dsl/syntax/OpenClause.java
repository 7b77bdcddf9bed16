package org.pitchline.dsl.syntax;

import java.util.Optional;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;

/** A declaration or a statement that the parser is in, as far as the recovery must know it. */
final class OpenClause {
  final Lexeme first;

  /** What the statement takes; empty for a declaration. */
  final Optional<Property> property;

  /** What its own block takes, if it may have one. */
  final Optional<BlockType> block;

  Lexeme valueStart;
  boolean valueEnded;
  boolean hasBlock;
  Rejection error;

  OpenClause(Lexeme first, Optional<Property> property, Optional<BlockType> block) {
    this.first = first;
    this.property = property;
    this.block = block;
    this.valueStart = first.next();
  }

  boolean takes(Class<? extends ValueType> form) {
    return property.map(Property::value).filter(form::isInstance).isPresent();
  }

  boolean takes(Plain form) {
    return property.map(Property::value).equals(Optional.of(form));
  }

  boolean hasExpression() {
    return property.isEmpty()
        || takes(ValueType.Amount.class)
        || takes(ValueType.Amounts.class)
        || takes(Plain.COLUMN)
        || takes(Plain.REQUIREMENT);
  }
}
