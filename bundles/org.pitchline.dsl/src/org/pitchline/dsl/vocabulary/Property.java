package org.pitchline.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.English;

/**
 * One statement that a block takes.
 *
 * @param block the block that may follow the value
 * @param repeats whether the statement may be given more than once
 * @param fallback what holds when it is left out, in words; empty if nothing does
 * @param meaning one sentence for hover and completion
 */
public record Property(
    String key,
    ValueType value,
    Optional<BlockType> block,
    boolean repeats,
    String fallback,
    String meaning) {

  /** Returns whether the key stands alone, with neither a value nor a block. */
  public boolean isFlag() {
    return value instanceof ValueType.None && block.isEmpty();
  }

  /** Returns what it takes in full, for one who has given it something else. */
  public String takes() {
    if (value instanceof ValueType.None) {
      return block
          .map(type -> "a block in braces, which may hold " + English.all(type.keys()))
          .orElse("no value");
    }
    return value instanceof ValueType.PartChoice
        ? "a part's name without quotes, 'auto', or a block of ratings"
        : value.description();
  }

  static Property of(String key, ValueType value, String meaning) {
    return new Property(key, value, Optional.empty(), false, "", meaning);
  }

  static Property amount(String key, QuantityKind kind, Range range, String meaning) {
    return amount(key, List.of(kind), range, meaning);
  }

  static Property amount(String key, List<QuantityKind> kinds, Range range, String meaning) {
    return of(key, new ValueType.Amount(kinds, range), meaning);
  }

  static Property positive(String key, QuantityKind kind, String meaning) {
    return amount(key, kind, Range.POSITIVE, meaning);
  }

  static Property notNegative(String key, QuantityKind kind, String meaning) {
    return amount(key, kind, Range.NOT_NEGATIVE, meaning);
  }

  static Property count(String key, String meaning) {
    return amount(key, QuantityKind.NUMBER, Range.COUNT, meaning);
  }

  static Property choice(String key, String meaning, String... words) {
    return of(key, new ValueType.Choice(List.of(words)), meaning);
  }

  static Property flag(String key, String meaning) {
    return of(key, new ValueType.None(), meaning);
  }

  static Property group(String key, BlockType block, String meaning) {
    return flag(key, meaning).with(block);
  }

  static Property quoted(String key, String meaning) {
    return of(key, new ValueType.Quoted(), meaning);
  }

  static Property named(String key, NameKind kind, String meaning) {
    return of(key, new ValueType.Named(kind), meaning);
  }

  static Property part(String key, BlockType block, String meaning) {
    return of(key, new ValueType.PartChoice(), meaning).with(block);
  }

  Property with(BlockType inner) {
    return new Property(key, value, Optional.of(inner), repeats, fallback, meaning);
  }

  Property repeating() {
    return new Property(key, value, block, true, fallback, meaning);
  }

  Property orElse(String words) {
    return new Property(key, value, block, repeats, words, meaning);
  }
}
