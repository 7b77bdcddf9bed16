package org.pitchline.core.result;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where in a spec a finding belongs. Where the text has no such statement, the nearest enclosing
 * one stands in.
 *
 * @param property a word in the statement's block, such as {@code ratio} or {@code pieces}
 * @param index from 0: the step, carried axis, requirement or entry of {@code pieces}
 */
public record Place(Topic topic, Optional<String> property, OptionalInt index) {
  /** Returns the place of one entry here. */
  public Place at(int entry) {
    return new Place(topic, property, OptionalInt.of(entry));
  }
}
