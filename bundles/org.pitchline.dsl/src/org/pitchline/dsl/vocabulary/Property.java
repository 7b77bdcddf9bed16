package org.pitchline.dsl.vocabulary;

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
    return value == ValueType.Plain.NOTHING && block.isEmpty();
  }

  /** Returns what it takes in full, for one who has given it something else. */
  public String takes() {
    if (value == ValueType.Plain.NOTHING) {
      return block
          .map(type -> "a block in braces, which may hold " + English.all(type.keys()))
          .orElse("no value");
    }
    return value == ValueType.Plain.PART
        ? "a part's name without quotes, 'auto', or a block of ratings"
        : value.description();
  }
}
