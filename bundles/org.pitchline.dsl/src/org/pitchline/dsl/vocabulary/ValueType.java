package org.pitchline.dsl.vocabulary;

import java.util.List;
import org.pitchline.core.result.English;

/** What stands between a property's key and its block. */
public sealed interface ValueType {
  /** Returns the words that complete "takes". */
  String description();

  /** A value that is told by its form alone. */
  enum Plain implements ValueType {
    /** The key is a flag, or has only a block. */
    NOTHING("a block"),
    TEXT("a text in double quotes"),
    COLUMN("a heading in double quotes, or a column's number from 1"),
    /** A catalogue part, the name of the user's own, {@code auto}, or nothing before a block. */
    PART("a part or auto"),
    REQUIREMENT("a result and its limit");

    private final String description;

    Plain(String description) {
      this.description = description;
    }

    @Override
    public String description() {
      return description;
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

  /** The name of a declaration. */
  record Named(NameKind kind) implements ValueType {
    @Override
    public String description() {
      return "the name of one " + kind.noun();
    }
  }
}
