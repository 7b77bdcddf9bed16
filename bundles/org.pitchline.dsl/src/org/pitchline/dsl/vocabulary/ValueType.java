package org.pitchline.dsl.vocabulary;

import java.util.List;
import org.pitchline.core.result.English;

/** What stands between a property's key and its block. */
public sealed interface ValueType {
  /** Returns the words that complete "takes". */
  String description();

  /** Nothing: the key is a flag, or has only a block. */
  record None() implements ValueType {
    @Override
    public String description() {
      return "a block";
    }
  }

  /** An expression of one of some kinds, the usual one first. */
  record Amount(List<QuantityKind> kinds, Range range) implements ValueType {
    @Override
    public String description() {
      return English.either(kinds.stream().map(QuantityKind::noun).toList());
    }
  }

  /** Positive amounts with commas between them; if counted, each may read {@code 5 of 992 mm}. */
  record Amounts(QuantityKind kind, boolean counted) implements ValueType {
    @Override
    public String description() {
      return "sizes with commas between them";
    }
  }

  /** One of a few words. */
  record Choice(List<String> words) implements ValueType {
    @Override
    public String description() {
      return English.either(words);
    }
  }

  /** A text in quotes. */
  record Quoted() implements ValueType {
    @Override
    public String description() {
      return "a text in double quotes";
    }
  }

  /** A column of a trace. */
  record Column() implements ValueType {
    @Override
    public String description() {
      return "a heading in double quotes, or a column's number from 1";
    }
  }

  /** The name of a declaration. */
  record Named(NameKind kind) implements ValueType {
    @Override
    public String description() {
      return "the name of one " + kind.noun();
    }
  }

  /** A catalogue part, the name of the user's own, {@code auto}, or nothing before a block. */
  record PartChoice() implements ValueType {
    @Override
    public String description() {
      return "a part or auto";
    }
  }

  /** A result, {@code >=} or {@code <=}, and a limit. */
  record Requirement() implements ValueType {
    @Override
    public String description() {
      return "a result and its limit";
    }
  }
}
