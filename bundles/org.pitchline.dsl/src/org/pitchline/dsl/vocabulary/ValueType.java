package org.pitchline.dsl.vocabulary;

import java.util.List;

/** What stands between a property's key and its block. */
public sealed interface ValueType {
  /** Nothing: the key is a flag, or has only a block. */
  record None() implements ValueType {}

  /** An expression of one of some kinds, the usual one first. */
  record Amount(List<QuantityKind> kinds, Range range) implements ValueType {}

  /** Positive amounts with commas between them; if counted, each may read {@code 5 of 992 mm}. */
  record Amounts(QuantityKind kind, boolean counted) implements ValueType {}

  /** One of a few words. */
  record Choice(List<String> words) implements ValueType {}

  /** A text in quotes. */
  record Quoted() implements ValueType {}

  /** The name of a declaration. */
  record Named(NameKind kind) implements ValueType {}

  /** A catalogue part, the name of the user's own, {@code auto}, or nothing before a block. */
  record PartChoice() implements ValueType {}

  /** A result, {@code >=} or {@code <=}, and a limit. */
  record Requirement() implements ValueType {}
}
