package org.pitchline.core.result;

import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;

/**
 * A statement of a spec, or a word in its block. Where the text has no such statement, the nearest
 * enclosing one stands in.
 *
 * @param property a word in the statement's block, such as {@code ratio} or {@code pieces}
 * @param index from 0: which of several like statements, step of the duty or entry of {@code
 *     pieces}
 */
public record Place(Topic topic, Optional<String> property, OptionalInt index) {
  /** Returns the place of one entry here. */
  public Place at(int entry) {
    return new Place(topic, property, OptionalInt.of(entry));
  }

  /** Returns the place of a rating in the block of the statement that names a part. */
  public static Place of(Part part, Rating rating) {
    return Topic.of(part.kind()).place(rating);
  }

  /** Returns the statement whose block holds this word; itself if it is such a statement. */
  public Place statement() {
    return property.isEmpty() ? this : new Place(topic, Optional.empty(), index);
  }

  /** Returns the word that stands at this place. */
  public String keyword() {
    return property.orElse(topic.keyword());
  }
}
